package org.masthead.platform.themes;

import java.io.IOException;
import java.io.InputStream;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/** Gathers a theme's files from any source, and is the one place that enforces the rules on paths and sizes. */
final class ThemeCollector {
    private static final Set<String> JUNK = Set.of("__MACOSX", "Thumbs.db", "desktop.ini", "node_modules");

    private final SortedMap<String, byte[]> files = new TreeMap<>();
    private long total;

    static boolean isJunk(String name) {
        return name.startsWith(".") || name.endsWith("~") || JUNK.contains(name);
    }

    /** Reads no further than one byte past the limit, whatever size the source claims. */
    void add(String path, InputStream content) throws IOException {
        add(path, content.readNBytes(ThemeFiles.MAX_FILE_BYTES + 1));
    }

    void add(String rawPath, byte[] content) {
        String path = checked(rawPath);
        total += content.length;
        if (content.length > ThemeFiles.MAX_FILE_BYTES) {
            throw new InvalidThemeException("%s is larger than %d MB, the limit for one file of a theme."
                    .formatted(path, ThemeFiles.MAX_FILE_BYTES >> 20));
        }
        if (total > ThemeFiles.MAX_TOTAL_BYTES) {
            throw new InvalidThemeException(
                    "The theme is larger than %d MB unpacked.".formatted(ThemeFiles.MAX_TOTAL_BYTES >> 20));
        }
        if (Arrays.stream(path.split("/")).anyMatch(ThemeCollector::isJunk)) {
            return;
        }
        if (files.put(path, content) != null) {
            throw new InvalidThemeException("The theme holds %s twice.".formatted(path));
        }
        if (files.size() > ThemeFiles.MAX_FILES) {
            throw new InvalidThemeException("The theme has more than %d files.".formatted(ThemeFiles.MAX_FILES));
        }
    }

    SortedMap<String, byte[]> files() {
        if (files.isEmpty()) {
            throw new InvalidThemeException("The theme holds no files.");
        }
        return files;
    }

    private static String checked(String rawPath) {
        // Some Windows archivers write backslashes, and macOS decomposes accents.
        String path = Normalizer.normalize(rawPath.replace('\\', '/'), Normalizer.Form.NFC)
                .replaceFirst("^(\\./)+", "");
        if (path.length() > ThemeFiles.MAX_PATH_LENGTH || path.chars().anyMatch(Character::isISOControl)) {
            throw new InvalidThemeException("A file name is longer than %d characters or holds a control character."
                    .formatted(ThemeFiles.MAX_PATH_LENGTH));
        }
        boolean escapes = path.matches("[A-Za-z]:.*")
                || Arrays.stream(path.split("/", -1)).anyMatch(part -> part.isEmpty() || part.equals(".."));
        if (escapes) {
            throw new InvalidThemeException("The path %s leads outside the theme.".formatted(rawPath));
        }
        return path;
    }
}
