package org.masthead.app.theme;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.masthead.app.cli.CommandFailure;
import org.masthead.platform.service.Resources;
import org.masthead.platform.themes.ThemeFiles;
import org.masthead.platform.themes.ThemeVersion;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code masthead theme new}. */
@Command(name = "new", description = "Starts a child theme in a new folder, as a copy of the default theme.")
final class NewCommand implements Runnable {
    private static final List<String> ALWAYS = List.of("start.xsl", "user/user.xsl");
    private static final List<String> BARE = List.of("conf/global.xml", "conf/css-files.xml", "styles/site.css");

    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "NAME", description = "The theme's name, or a path that ends in it.")
    private Path folder;

    @Option(names = "--bare", description = "Start with one style sheet, and leave all layouts to the master.")
    private boolean bare;

    @Override
    public void run() {
        String name = String.valueOf(folder.getFileName());
        if (!ThemeVersion.isName(name)) {
            throw new CommandFailure(
                    "A theme's name is made of lower-case letters, digits, - and _, so \"%s\" cannot be one."
                            .formatted(name));
        }
        if (Files.exists(folder)) {
            throw new CommandFailure("%s exists already.".formatted(folder));
        }
        files().forEach(this::write);
        spec.commandLine().getOut().printf("""
                Created the theme %s in %s. Next:
                  masthead theme dev %2$s      see it on a site while you edit
                  masthead theme check %2$s    list its problems
                """, name, folder).flush();
    }

    private Map<String, byte[]> files() {
        Map<String, byte[]> files = new TreeMap<>();
        if (bare) {
            BARE.forEach(path -> files.put(path, starter(path)));
        } else {
            ThemeFiles model = ThemeFiles.fromClassPath(ThemeVersion.DEFAULT);
            model.paths().forEach(path -> files.put(path, model.read(path).orElseThrow()));
        }
        ALWAYS.forEach(path -> files.putIfAbsent(path, starter(path)));
        return files;
    }

    private static byte[] starter(String path) {
        return Resources.bytes("new-theme/" + path);
    }

    private void write(String path, byte[] content) {
        Path file = folder.resolve(path);
        try {
            Files.createDirectories(file.getParent());
            Files.write(file, content);
        } catch (IOException e) {
            throw new CommandFailure("%s cannot be written: %s".formatted(file, e), e);
        }
    }
}
