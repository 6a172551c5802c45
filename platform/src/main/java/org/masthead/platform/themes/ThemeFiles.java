package org.masthead.platform.themes;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.LocalDateTime;
import java.util.Collections;
import java.util.HexFormat;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/**
 * The files of one theme, immutable and in memory. Paths are relative, separated by {@code /}, and never leave the
 * theme. Hidden files and what archivers and editors leave behind are not part of a theme.
 *
 * <p>Every factory throws {@link InvalidThemeException} for input that is unreadable or over a limit.
 */
public final class ThemeFiles {
    public static final int MAX_FILES = 5_000;
    public static final int MAX_FILE_BYTES = 16 << 20;
    public static final int MAX_TOTAL_BYTES = 64 << 20;
    public static final int MAX_PATH_LENGTH = 400;

    private static final LocalDateTime ZIP_TIME = LocalDateTime.of(2000, 1, 1, 0, 0);

    private static final Map<String, ThemeFiles> BUILT_IN = new ConcurrentHashMap<>();

    private final SortedMap<String, byte[]> files;
    private final String digest;

    ThemeFiles(SortedMap<String, byte[]> files) {
        this.files = files;
        this.digest = digestOf(files);
    }

    public static ThemeFiles of(Map<String, byte[]> files) {
        var collector = new ThemeCollector();
        files.forEach((path, bytes) -> collector.add(path, bytes.clone()));
        return new ThemeFiles(collector.files());
    }

    /** Reads a folder; blocks. A symbolic link must lead to something inside the folder. */
    public static ThemeFiles fromFolder(Path folder) {
        return ThemeFolder.read(folder);
    }

    /** Unpacks a zip. One folder wrapped around the whole theme is taken off. */
    public static ThemeFiles fromZip(byte[] zip) {
        return ThemeZip.read(zip);
    }

    /** Reads a built-in theme, such as {@code foundry}, from the themes jar; blocks. */
    public static ThemeFiles fromClassPath(String name) {
        return BUILT_IN.computeIfAbsent(name, ThemeFolder::readResource);
    }

    /** SHA-256 over paths and contents, as 64 hex digits: the same however the files were packed. */
    public String digest() {
        return digest;
    }

    public SortedSet<String> paths() {
        return Collections.unmodifiableSortedSet(new TreeSet<>(files.keySet()));
    }

    public boolean contains(String path) {
        return files.containsKey(path);
    }

    /** A copy of one file's content. */
    public Optional<byte[]> read(String path) {
        return Optional.ofNullable(files.get(path)).map(byte[]::clone);
    }

    /** The size of all files together, in bytes. */
    public long size() {
        return files.values().stream().mapToLong(bytes -> bytes.length).sum();
    }

    /**
     * The master that {@code conf/global.xml} names, {@code foundry} if it names none, and empty if this theme is
     * itself a master.
     */
    public Optional<String> masterName() {
        return MasterSetting.read(files.get("conf/global.xml"));
    }

    /** The same bytes for the same files. */
    public byte[] toZip() {
        var bytes = new ByteArrayOutputStream();
        try (var zip = new ZipOutputStream(bytes)) {
            for (var file : files.entrySet()) {
                var entry = new ZipEntry(file.getKey());
                entry.setTimeLocal(ZIP_TIME);
                zip.putNextEntry(entry);
                zip.write(file.getValue());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    private static String digestOf(SortedMap<String, byte[]> files) {
        MessageDigest sha = sha256();
        files.forEach((path, content) -> {
            byte[] name = path.getBytes(StandardCharsets.UTF_8);
            sha.update(ByteBuffer.allocate(8)
                    .putInt(name.length)
                    .putInt(content.length)
                    .array());
            sha.update(name);
            sha.update(content);
        });
        return HexFormat.of().formatHex(sha.digest());
    }

    static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java runtime has SHA-256", e);
        }
    }
}
