package org.masthead.platform.themes;

import java.io.IOException;
import java.io.InputStream;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Set;

/** Reads a theme from a folder, on disk or inside a jar. */
final class ThemeFolder extends SimpleFileVisitor<Path> {
    private final Path root;
    private final ThemeCollector collector = new ThemeCollector();

    private ThemeFolder(Path root) {
        this.root = root;
    }

    static ThemeFiles read(Path folder) {
        if (!Files.isDirectory(folder)) {
            throw new InvalidThemeException("%s is not a folder.".formatted(folder));
        }
        try {
            var reader = new ThemeFolder(folder.toRealPath());
            Files.walkFileTree(reader.root, Set.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, reader);
            return new ThemeFiles(reader.collector.files());
        } catch (IOException e) {
            throw new InvalidThemeException("%s cannot be read: %s".formatted(folder, e), e);
        }
    }

    static ThemeFiles readResource(String name) {
        String folder = "/masthead/themes/" + name;
        URL marker = ThemeVersion.isName(name) ? ThemeFolder.class.getResource(folder + "/conf/global.xml") : null;
        if (marker == null) {
            throw new InvalidThemeException("There is no built-in theme called %s.".formatted(name));
        }
        try {
            if (marker.openConnection() instanceof JarURLConnection jar) {
                try (FileSystem files =
                        FileSystems.newFileSystem(Path.of(jar.getJarFileURL().toURI()))) {
                    return read(files.getPath(folder));
                }
            }
            return read(Path.of(marker.toURI().resolve("..")));
        } catch (IOException | URISyntaxException e) {
            throw new InvalidThemeException("The built-in theme %s cannot be read: %s".formatted(name, e), e);
        }
    }

    @Override
    public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) throws IOException {
        if (!folder.equals(root) && isJunk(folder)) {
            return FileVisitResult.SKIP_SUBTREE;
        }
        requireInside(folder);
        return FileVisitResult.CONTINUE;
    }

    @Override
    public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) throws IOException {
        if (attributes.isRegularFile() && !isJunk(file)) {
            requireInside(file);
            try (InputStream content = Files.newInputStream(file)) {
                collector.add(root.relativize(file).toString(), content);
            }
        }
        return FileVisitResult.CONTINUE;
    }

    private static boolean isJunk(Path path) {
        return ThemeCollector.isJunk(String.valueOf(path.getFileName()));
    }

    private void requireInside(Path path) throws IOException {
        if (!path.toRealPath().startsWith(root)) {
            throw new InvalidThemeException(
                    "%s is a link to something outside the theme.".formatted(root.relativize(path)));
        }
    }
}
