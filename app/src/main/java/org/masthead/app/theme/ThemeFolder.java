package org.masthead.app.theme;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.masthead.app.cli.CommandFailure;
import org.masthead.platform.themes.InvalidThemeException;
import org.masthead.platform.themes.ThemeFiles;
import org.masthead.platform.themes.ThemeVersion;
import org.masthead.renderer.theme.Layer;
import org.masthead.renderer.theme.ThemeStack;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The theme that a command works on. */
final class ThemeFolder {
    @Parameters(index = "0", paramLabel = "THEME_DIR", description = "The theme's folder, or a zip of it.")
    private Path path;

    @Option(
            names = "--master",
            paramLabel = "DIR",
            description = "The theme's master, if it is neither built in nor in a folder of its name beside the theme.")
    private @Nullable Path master;

    Path path() {
        return path;
    }

    /** Reads the theme and its master as they are now. */
    ThemeStack read() {
        ThemeFiles files = files(path);
        String name =
                String.valueOf(path.toAbsolutePath().normalize().getFileName()).replaceFirst("\\.zip$", "");
        return files.masterName()
                .flatMap(masterName -> masterPath(masterName).map(found -> ThemeStack.of(masterName, files(found))))
                .map(masters -> masters.under(new Layer(name, files)))
                .orElseGet(() -> overBuiltIn(name, files));
    }

    /** A word for the user if the master that the theme names is not at hand. */
    Optional<String> substitution(ThemeStack stack) {
        return stack.own()
                .files()
                .masterName()
                .filter(named -> !named.equals(stack.layers().get(1).name()))
                .map(named ->
                        "The master \"%s\" was not found, so the built-in one stands in. Name its folder with --master."
                                .formatted(named));
    }

    private static ThemeStack overBuiltIn(String name, ThemeFiles files) {
        return files.masterName()
                .filter(ThemeVersion.DEFAULT::equals)
                .map(builtIn -> ThemeStack.of(builtIn, ThemeFiles.fromClassPath(builtIn))
                        .under(new Layer(name, files)))
                .orElseGet(() -> ThemeStack.of(name, files));
    }

    /** A folder called foundry beside the theme is most likely the old engine, which is no use here. */
    private Optional<Path> masterPath(String name) {
        if (master != null || name.equals(ThemeVersion.MASTER) || !ThemeVersion.isName(name)) {
            return Optional.ofNullable(master);
        }
        return Optional.of(path.toAbsolutePath().normalize().resolveSibling(name))
                .filter(Files::isDirectory);
    }

    private static ThemeFiles files(Path path) {
        try {
            if (!Files.isRegularFile(path)) {
                return ThemeFiles.fromFolder(path);
            }
            if (Files.size(path) > ThemeFiles.MAX_TOTAL_BYTES) {
                throw new CommandFailure("%s is larger than a theme may be.".formatted(path));
            }
            return ThemeFiles.fromZip(Files.readAllBytes(path));
        } catch (InvalidThemeException e) {
            throw new CommandFailure(String.valueOf(e.getMessage()), e);
        } catch (IOException e) {
            throw new CommandFailure("%s cannot be read: %s".formatted(path, e), e);
        }
    }
}
