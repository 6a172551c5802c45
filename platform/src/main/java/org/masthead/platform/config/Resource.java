package org.masthead.platform.config;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** Something to read: a file that is shipped with Masthead ({@code resource:/path}) or one on disk. */
public sealed interface Resource {
    String PREFIX = "resource:";

    /** Blocks. */
    InputStream open() throws IOException;

    /** The text that {@link #parse} turns into this. */
    String text();

    /** Blocks, as it checks that there is something to read. */
    static Resource parse(String text) {
        Resource resource = text.startsWith(PREFIX)
                ? new Shipped(text.substring(PREFIX.length()))
                : new OnDisk(SettingTypes.parsePath(text));
        try (var _ = resource.open()) {
            return resource;
        } catch (IOException e) {
            throw new IllegalArgumentException("Expected a readable file, or resource:/path of a shipped one.", e);
        }
    }

    record Shipped(String path) implements Resource {
        @Override
        public InputStream open() throws IOException {
            InputStream in = path.startsWith("/") ? Resource.class.getResourceAsStream(path) : null;
            if (in == null) {
                throw new FileNotFoundException(text());
            }
            return in;
        }

        @Override
        public String text() {
            return PREFIX + path;
        }
    }

    record OnDisk(Path file) implements Resource {
        public OnDisk {
            file = file.toAbsolutePath().normalize();
        }

        @Override
        public InputStream open() throws IOException {
            if (!Files.isRegularFile(file)) {
                throw new FileNotFoundException(text());
            }
            return Files.newInputStream(file);
        }

        @Override
        public String text() {
            return file.toString();
        }
    }
}
