package org.masthead.app.themestore;

import java.io.IOException;
import java.net.http.HttpRequest;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.masthead.app.cli.CommandFailure;
import org.masthead.app.client.ApiClient;
import org.masthead.platform.themes.InvalidThemeException;
import org.masthead.platform.themes.ThemeFiles;
import org.masthead.platform.themes.ThemeVersion;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "upload", description = "Make a folder or zip the development version of a theme on a running site.")
public final class UploadCommand extends StoreCommand {
    @Parameters(paramLabel = "THEME_DIR|ZIP")
    private Path source;

    @Option(names = "--name", description = "The theme's name (default: that of the folder or zip).")
    private @Nullable String name;

    @Option(names = "--publish", description = "Publish it too.")
    private boolean publish;

    record Report(boolean renders, List<Finding> problems) {}

    @Override
    void run(ApiClient api) {
        String theme = name != null ? name : nameOfSource();
        if (!ThemeVersion.isName(theme)) {
            throw new CommandFailure("\"" + theme
                    + "\" cannot be a theme's name; give one of lower-case letters, digits, - and _ with --name.");
        }
        var zip = HttpRequest.BodyPublishers.ofByteArray(read().toZip());
        Theme uploaded = api.upload("PUT", path(theme) + "/development", "application/zip", zip, Theme.class);
        say("The development version of " + theme + " is now " + brief(uploaded.development()) + ".");
        if (publish) {
            publish(api, theme, "publish", Map.of("digest", uploaded.development()));
            return;
        }
        Report report = api.post(path(theme) + "/check", Map.of(), Report.class);
        list(report.problems());
        if (!report.renders()) {
            throw new CommandFailure("It cannot render, so it cannot be published.");
        }
        say("Look at it with `masthead theme preview " + theme + "`, then `masthead theme publish " + theme + "`.");
    }

    private String nameOfSource() {
        return String.valueOf(source.toAbsolutePath().normalize().getFileName())
                .toLowerCase(Locale.ROOT)
                .replaceFirst("\\.zip$", "");
    }

    private ThemeFiles read() {
        try {
            if (Files.isDirectory(source)) {
                return ThemeFiles.fromFolder(source);
            }
            if (Files.size(source) > ThemeFiles.MAX_TOTAL_BYTES) {
                throw new CommandFailure(source + " is larger than " + (ThemeFiles.MAX_TOTAL_BYTES >> 20) + " MB.");
            }
            return ThemeFiles.fromZip(Files.readAllBytes(source));
        } catch (IOException e) {
            throw new CommandFailure(source + (Files.exists(source) ? " cannot be read." : " does not exist."), e);
        } catch (InvalidThemeException e) {
            throw new CommandFailure(String.valueOf(e.getMessage()), e);
        }
    }
}
