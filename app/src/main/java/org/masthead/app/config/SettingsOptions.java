package org.masthead.app.config;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.masthead.platform.config.Settings;
import org.masthead.platform.config.SettingsLoader;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The flags of every command that reads settings. They are taken as text, so that all faults come in one report. */
public final class SettingsOptions {
    @Spec(Spec.Target.MIXEE)
    private CommandSpec command;

    @Option(
            names = "--settings",
            paramLabel = "FILE",
            description = "A file of key = value lines (default: the one named by MASTHEAD_SETTINGS).")
    private @Nullable Path file;

    @Option(names = "--set", paramLabel = "KEY=VALUE", description = "Any setting; see `masthead config list`.")
    private Map<String, String> assignments = new LinkedHashMap<>();

    @Option(names = "--data", paramLabel = "DIR", description = "The data folder (default: ./data).")
    private @Nullable String data;

    @Option(names = "--host", paramLabel = "ADDRESS", description = "Where visitors connect (default: 127.0.0.1).")
    private @Nullable String host;

    @Option(names = "--port", paramLabel = "PORT", description = "The public port (default: 8080).")
    private @Nullable String port;

    @Option(names = "--management-port", paramLabel = "PORT", description = "Health and metrics (default: 9090).")
    private @Nullable String managementPort;

    @Option(names = "--role", paramLabel = "ROLE,...", description = "The roles to run (default: all).")
    private String @Nullable [] roles;

    /** Blocks. Defaults, then the file, then the environment, then flags. */
    public Settings load() {
        var loader = new SettingsLoader(AllSettings.list());
        String named = System.getenv().getOrDefault("MASTHEAD_SETTINGS", "");
        if (file != null || !named.isEmpty()) {
            loader.file(file != null ? file : Path.of(named));
        }
        loader.environment(System.getenv());
        assignments.forEach((key, text) -> loader.set(key, text, "--set"));
        flag(loader, "--data", "data", data);
        flag(loader, "--host", "host", host);
        flag(loader, "--port", "port", port);
        flag(loader, "--management-port", "management.port", managementPort);
        flag(loader, "--role", "roles", roles == null ? null : String.join(",", roles));
        loader.warnings().forEach(command.commandLine().getErr()::println);
        return loader.load();
    }

    private static void flag(SettingsLoader loader, String flag, String key, @Nullable String text) {
        if (text != null) {
            loader.set(key, text, flag);
        }
    }
}
