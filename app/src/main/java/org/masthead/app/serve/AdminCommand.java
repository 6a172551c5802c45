package org.masthead.app.serve;

import java.time.Clock;
import java.util.List;
import java.util.function.Function;
import org.masthead.accounts.AccountsService;
import org.masthead.accounts.users.FirstAdministrator;
import org.masthead.app.cli.CommandFailure;
import org.masthead.app.config.NodeSettings;
import org.masthead.app.config.Role;
import org.masthead.app.config.SettingsOptions;
import org.masthead.platform.config.Secret;
import org.masthead.platform.config.Settings;
import org.masthead.platform.http.Problem;
import org.masthead.platform.mail.MailSettings;
import org.masthead.platform.service.PlatformSettings;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The way back in for an operator without credentials. It goes to the database, whether or not the site is running. */
@Command(
        name = "admin",
        description = "Get new credentials for the user admin. Needs the site's data folder or database.")
public final class AdminCommand {
    @Spec
    private CommandSpec command;

    @Command(name = "token", description = "Print a new API token. Existing ones keep working.")
    void token(
            @Mixin SettingsOptions options,
            @Option(names = "--name", defaultValue = "Command line", description = "What the token is for.")
                    String name) {
        print(options.load(), administrator -> administrator.issueToken(name, null));
    }

    @Command(name = "password", description = "Replace the password with a generated one, and print it.")
    void password(@Mixin SettingsOptions options) {
        print(options.load(), FirstAdministrator::resetPassword);
    }

    private void print(Settings given, Function<FirstAdministrator, Secret> action) {
        Settings settings = given.find(PlatformSettings.DATABASE_URL).isPresent()
                ? given
                : DataFolder.ofRunningServer(given).orElse(given);
        Settings accountsAlone = settings.with(NodeSettings.ROLES, List.of(Role.ACCOUNTS))
                .with(PlatformSettings.MANAGEMENT_HOST, "127.0.0.1")
                .with(PlatformSettings.MANAGEMENT_PORT, 0)
                .with(PlatformSettings.INTERNAL_HOST, "127.0.0.1")
                .with(PlatformSettings.INTERNAL_PORT, 0)
                .with(MailSettings.SENDING, false);
        try (var installation = Installation.start(accountsAlone, Clock.systemUTC())) {
            var accounts = installation.node().service(AccountsService.class).orElseThrow();
            command.commandLine()
                    .getOut()
                    .println(action.apply(accounts.administrator()).reveal());
        } catch (Problem problem) {
            throw new CommandFailure(problem.detail(), problem);
        }
    }
}
