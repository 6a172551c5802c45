package org.masthead.app;

import java.security.Security;
import java.util.List;
import org.masthead.app.backup.BackupCommand;
import org.masthead.app.backup.RestoreCommand;
import org.masthead.app.cli.CommandFailure;
import org.masthead.app.client.ApiException;
import org.masthead.app.config.ConfigCommand;
import org.masthead.app.export.ExportCommand;
import org.masthead.app.serve.AdminCommand;
import org.masthead.app.serve.ServeCommand;
import org.masthead.app.status.StatusCommand;
import org.masthead.app.theme.ThemeCommand;
import org.masthead.app.wordpress.command.ImportCommand;
import org.masthead.platform.config.InvalidSettings;
import org.masthead.platform.service.StartFailure;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The {@code masthead} command. It exits with 0 on success, 1 on failure, and 2 when it was called wrongly. */
@Command(
        name = "masthead",
        description = "Web publishing for councils, universities and other public bodies.",
        mixinStandardHelpOptions = true,
        versionProvider = Main.Version.class,
        scope = ScopeType.INHERIT)
public final class Main {
    private static final List<Class<?>> COMMANDS = List.of(
            ServeCommand.class,
            AdminCommand.class,
            BackupCommand.class,
            RestoreCommand.class,
            StatusCommand.class,
            ConfigCommand.class,
            ImportCommand.class,
            ExportCommand.class,
            ThemeCommand.class);

    private Main() {}

    public static void main(String[] args) {
        // Both libraries read these once, when they load. They make a cache hit markedly cheaper.
        System.getProperties().putIfAbsent("vertx.cacheImmutableHttpResponseHeaders", "true");
        System.getProperties().putIfAbsent("io.netty.leakDetection.level", "disabled");
        // Replicas are found by name, and Java would remember each name's addresses for 30 s.
        Security.setProperty("networkaddress.cache.ttl", "1");
        Security.setProperty("networkaddress.cache.negative.ttl", "1");
        // Reading the options of all the other commands would only delay the start.
        boolean serving = args.length > 0 && args[0].equals("serve");
        System.exit(
                commandLine(serving ? List.of(ServeCommand.class) : COMMANDS).execute(args));
    }

    /** The whole command, for a caller that wants to redirect its output. */
    public static CommandLine commandLine() {
        return commandLine(COMMANDS);
    }

    private static CommandLine commandLine(List<Class<?>> commands) {
        var masthead = new CommandLine(new Main());
        commands.forEach(masthead::addSubcommand);
        return masthead.setCaseInsensitiveEnumValuesAllowed(true)
                .setExpandAtFiles(false)
                .setParameterExceptionHandler((wrong, _) -> explain(wrong))
                .setExecutionExceptionHandler((failure, command, _) -> {
                    if (!isExplained(failure)) {
                        throw failure;
                    }
                    command.getErr().println(failure.getMessage());
                    return failure instanceof InvalidSettings ? CommandLine.ExitCode.USAGE : 1;
                });
    }

    /** Whether the message is a sentence for the user, and a stack trace would add nothing. */
    private static boolean isExplained(Exception failure) {
        return failure instanceof CommandFailure
                || failure instanceof InvalidSettings
                || failure instanceof StartFailure
                || failure instanceof ApiException;
    }

    private static int explain(ParameterException wrong) {
        CommandLine command = wrong.getCommandLine();
        var err = command.getErr();
        err.println(wrong.getMessage());
        if (!UnmatchedArgumentException.printSuggestions(wrong, err)) {
            command.usage(err);
        }
        return CommandLine.ExitCode.USAGE;
    }

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            String version = Main.class.getPackage().getImplementationVersion();
            return new String[] {"Masthead " + (version == null ? "(not packaged)" : version)};
        }
    }
}
