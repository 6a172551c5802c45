package org.masthead.app.serve;

import java.io.IOException;
import java.io.PrintWriter;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.net.URI;
import java.time.Clock;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicBoolean;
import org.masthead.accounts.AccountsService;
import org.masthead.accounts.users.FirstAdministrator;
import org.masthead.app.cli.CommandFailure;
import org.masthead.app.config.NodeSettings;
import org.masthead.app.config.Role;
import org.masthead.app.config.SettingsOptions;
import org.masthead.app.demo.Demo;
import org.masthead.platform.config.Secret;
import org.masthead.platform.config.Settings;
import org.masthead.platform.service.PlatformSettings;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Runs the site until the process is told to stop. */
@Command(name = "serve", description = "Run the site, with its own database unless database.url names another.")
public final class ServeCommand implements Callable<Integer> {
    @Spec
    private CommandSpec command;

    @Mixin
    private SettingsOptions options;

    @Option(names = "--demo", description = "Fill a new site with the pages of an invented town council.")
    private boolean demo;

    @Override
    public Integer call() throws InterruptedException {
        Settings settings = options.load();
        boolean allRoles = settings.get(NodeSettings.ROLES).containsAll(List.of(Role.values()));
        if (demo && !allRoles) {
            throw new CommandFailure("--demo needs every role in this process; leave out --role.");
        }
        if (!allRoles && settings.find(PlatformSettings.SIGNING_SECRET).isEmpty()) {
            warn("No other node can call this one until they share a signing-secret.");
        }
        var prepared = new AtomicBoolean();
        Installation installation = Installation.start(settings, Clock.systemUTC(), prepared::get);
        Runtime.getRuntime().addShutdownHook(new Thread(() -> stop(installation), "shutdown"));
        printCredentials(installation);
        if (demo) {
            loadDemo(installation);
        }
        installation.site().ifPresent(this::fetchFrontPage);
        printAddresses(installation);
        prepared.set(true);
        Thread.currentThread().join();
        return 0;
    }

    /** Compiling the theme takes seconds, and they should not be the first visitor's. */
    private void fetchFrontPage(URI site) {
        try {
            var connection = (HttpURLConnection) site.toURL().openConnection(Proxy.NO_PROXY);
            connection.setInstanceFollowRedirects(false);
            connection.setReadTimeout(60_000);
            connection.getResponseCode();
            connection.disconnect();
        } catch (IOException e) {
            warn("The front page did not answer: " + e.getMessage());
        }
    }

    private void printCredentials(Installation installation) {
        installation.node().service(AccountsService.class).ifPresent(accounts -> {
            Secret password = accounts.generated().password();
            Secret token = accounts.generated().token();
            if (password == null && token == null) {
                return;
            }
            out().println("This is a new site. Keep these, as they are shown only once:");
            if (password != null) {
                out().println("  Password for " + FirstAdministrator.NAME + ": " + password.reveal());
            }
            if (token != null) {
                out().println("  For the API and commands: export MASTHEAD_TOKEN=" + token.reveal());
            }
            out().println();
        });
    }

    /** A site without its demo is still worth running. */
    private void loadDemo(Installation installation) {
        try {
            installation.asAdministrator("Loading the demo", Demo::load);
        } catch (RuntimeException e) {
            warn("The demo was not loaded completely: " + e.getMessage());
        }
    }

    private void printAddresses(Installation installation) {
        var text = new StringBuilder("Masthead is running. Stop it with Ctrl-C.\n");
        installation
                .site()
                .ifPresent(site -> text.append("  Site:    " + site + "\n")
                        .append("  Admin:   " + site.resolve("admin/") + "\n")
                        .append("  API:     " + site.resolve("api/v1/openapi.json") + "\n"));
        text.append("  Health:  " + installation.management().resolve("readyz") + "\n")
                .append("  Metrics: " + installation.management().resolve("metrics"));
        out().println(text);
    }

    /** Being told to stop is no failure, but the JVM would exit with the number of the signal. */
    private static void stop(Installation installation) {
        installation.close();
        Runtime.getRuntime().halt(0);
    }

    private PrintWriter out() {
        return command.commandLine().getOut();
    }

    private void warn(String sentence) {
        command.commandLine().getErr().println(sentence);
    }
}
