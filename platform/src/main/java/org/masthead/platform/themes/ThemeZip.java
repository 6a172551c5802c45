package org.masthead.platform.themes;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;

/** Unpacks a theme in memory; nothing is written to disk. */
final class ThemeZip {
    private static final Set<String> THEME_FOLDERS =
            Set.of("conf/", "templates/", "texts/", "styles/", "images/", "fonts/", "scripts/", "user/", "doc/");
    private static final String END_RECORD = "PK\005\006";
    private static final int END_RECORD_REACH = 65_557;

    private ThemeZip() {}

    static ThemeFiles read(byte[] zip) {
        int tail = Math.min(zip.length, END_RECORD_REACH);
        // ZipInputStream would take an archive cut between two entries for a complete one.
        if (!new String(zip, zip.length - tail, tail, StandardCharsets.ISO_8859_1).contains(END_RECORD)) {
            throw new InvalidThemeException("The file is not a zip archive, or it is cut short.");
        }
        try {
            return new ThemeFiles(unwrapped(unpack(zip)));
        } catch (IOException e) {
            throw new InvalidThemeException("The zip archive is damaged: %s.".formatted(e.getMessage()), e);
        }
    }

    private static SortedMap<String, byte[]> unpack(byte[] zip) throws IOException {
        try {
            return unpack(zip, StandardCharsets.UTF_8);
        } catch (IOException | IllegalArgumentException perhapsDosNames) {
            try {
                return unpack(zip, Charset.forName("IBM437"));
            } catch (IllegalArgumentException e) {
                throw new IOException("a file name cannot be decoded", e);
            }
        }
    }

    private static SortedMap<String, byte[]> unpack(byte[] zip, Charset names) throws IOException {
        var collector = new ThemeCollector();
        try (var entries = new ZipInputStream(new ByteArrayInputStream(zip), names)) {
            for (ZipEntry entry = entries.getNextEntry(); entry != null; entry = entries.getNextEntry()) {
                if (!entry.isDirectory() && !entry.getName().endsWith("\\")) {
                    collector.add(entry.getName(), entries);
                } else if (entries.read() >= 0) {
                    throw new IOException("the folder " + entry.getName() + " has content of its own");
                }
            }
        }
        return collector.files();
    }

    private static SortedMap<String, byte[]> unwrapped(SortedMap<String, byte[]> files) {
        String folder = files.firstKey().substring(0, files.firstKey().indexOf('/') + 1);
        if (folder.isEmpty()
                || THEME_FOLDERS.contains(folder)
                || !files.lastKey().startsWith(folder)) {
            return files;
        }
        SortedMap<String, byte[]> inner = new TreeMap<>();
        files.forEach((path, content) -> inner.put(path.substring(folder.length()), content));
        return inner;
    }
}
