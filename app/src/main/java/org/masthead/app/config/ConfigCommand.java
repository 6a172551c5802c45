package org.masthead.app.config;

import java.io.PrintWriter;
import java.util.List;
import org.masthead.app.cli.CommandFailure;
import org.masthead.platform.config.Secret;
import org.masthead.platform.config.Setting;
import org.masthead.platform.config.Settings;
import org.masthead.platform.config.SettingsFile;
import org.masthead.platform.text.Suggestions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Shows the settings in force, each as the text that would set it again. */
@Command(name = "config", description = "Show the settings in force.")
public final class ConfigCommand {
    @Spec
    private CommandSpec command;

    static final class Secrets {
        @Option(names = "--show-secrets", description = "Print secrets instead of masking them.")
        private boolean shown;

        boolean hides(Setting<?> setting, Settings settings) {
            return !shown && setting.isSecret(settings.text(setting));
        }

        String text(Setting<?> setting, Settings settings) {
            return hides(setting, settings) ? Secret.MASK : settings.text(setting);
        }
    }

    @Command(name = "list", description = "List every setting with its value.")
    void list(
            @Mixin SettingsOptions options,
            @Mixin Secrets secrets,
            @Option(
                            names = {"-v", "--verbose"},
                            description = "Also say what each is for, and where its value comes from.")
                    boolean verbose) {
        Settings settings = options.load();
        for (Setting<?> setting : AllSettings.list()) {
            if (verbose) {
                out().println("# " + setting.description());
                out().printf(
                                "# %s; %s; from: %s%n",
                                setting.variable(), setting.type().name(), settings.origin(setting));
            }
            out().println(SettingsFile.line(setting.key(), secrets.text(setting, settings)) + (verbose ? "\n" : ""));
        }
    }

    @Command(name = "get", description = "Print the value of one setting.")
    void get(@Parameters(paramLabel = "KEY") String key, @Mixin SettingsOptions options, @Mixin Secrets secrets) {
        List<Setting<?>> all = AllSettings.list();
        Setting<?> setting = all.stream()
                .filter(candidate ->
                        candidate.key().equals(key) || candidate.variable().equals(key))
                .findFirst()
                .orElseThrow(() -> new CommandFailure("There is no setting \"" + key + "\"."
                        + Suggestions.didYouMean(
                                key, all.stream().map(Setting::key).toList())));
        out().println(secrets.text(setting, options.load()));
    }

    @Command(name = "export", description = "Print a settings file that configures another node like this one.")
    void export(
            @Mixin SettingsOptions options,
            @Mixin Secrets secrets,
            @Option(names = "--env", description = "Write shell lines that export MASTHEAD_ variables instead.")
                    boolean forShell) {
        Settings settings = options.load();
        for (Setting<?> setting : AllSettings.list()) {
            String text = secrets.text(setting, settings);
            String line = forShell
                    ? "export " + setting.variable() + "='" + text.replace("'", "'\\''") + "'"
                    : SettingsFile.line(setting.key(), text);
            out().println(secrets.hides(setting, settings) ? "# " + line + " (use --show-secrets)" : line);
        }
    }

    private PrintWriter out() {
        return command.commandLine().getOut();
    }
}
