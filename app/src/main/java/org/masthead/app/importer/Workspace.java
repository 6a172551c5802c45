package org.masthead.app.importer;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;
import org.masthead.app.client.ApiClient;
import org.masthead.app.wordpress.MediaFolder;
import org.masthead.app.wordpress.export.BadExportException;
import org.masthead.platform.kit.Upload;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The uploaded files of one import, in a temporary folder that only this user of the machine can read. Methods block.
 *
 * @param name what the export was called by whoever sent it
 */
record Workspace(Path folder, String name) {
    private static final Logger LOG = LoggerFactory.getLogger(Workspace.class);
    private static final int MOST_FILES = 200_000;
    private static final long MOST_BYTES = 4L << 30;
    private static final Pattern NOT_MEDIA = Pattern.compile("(?s)(.*/)?(\\.|__MACOSX/).*|/.*|.*/|.*//.*|.*\\x00.*");

    static Workspace of(Upload export, @Nullable Upload media) throws IOException {
        var files = new Workspace(Files.createTempDirectory("masthead-import"), export.name());
        try {
            copy(export, files.export());
            if (media != null) {
                copy(media, files.zip());
            }
            return files;
        } catch (IOException e) {
            files.delete();
            throw e;
        }
    }

    Path export() {
        return folder.resolve("export");
    }

    /**
     * Null if no media came. Hidden files, and names that would lead out of the folder, are left out.
     *
     * @param beforeEach may throw, to stop
     * @throws BadExportException if it is no ZIP file, or too large
     */
    @Nullable
    MediaFolder unpackMedia(Runnable beforeEach) throws IOException {
        if (!Files.exists(zip())) {
            return null;
        }
        Path media = Files.createDirectories(folder.resolve("media"));
        try (ZipFile zip = open()) {
            if (zip.size() > MOST_FILES) {
                throw tooLarge();
            }
            long room = MOST_BYTES;
            for (ZipEntry entry : Collections.list(zip.entries())) {
                beforeEach.run();
                String path = entry.getName().replace('\\', '/');
                if (!NOT_MEDIA.matcher(path).matches()) {
                    room -= extract(
                            zip,
                            entry,
                            Path.of(URI.create(
                                    media.toUri() + ApiClient.encode(path).replace("%2F", "/"))),
                            room);
                }
            }
        } catch (ZipException | java.io.EOFException e) {
            throw new BadExportException("The media are not a readable ZIP file: " + e.getMessage() + ".", e);
        }
        return new MediaFolder(withinWrappers(media));
    }

    String inUsersTerms(String message) {
        return message.replace(export().toString(), name);
    }

    void delete() {
        try (Stream<Path> all = Files.exists(folder) ? Files.walk(folder) : Stream.empty()) {
            for (Path path : all.sorted(Comparator.reverseOrder()).toList()) {
                Files.deleteIfExists(path);
            }
        } catch (IOException | UncheckedIOException e) {
            LOG.warn("{} could not be removed", folder, e);
        }
    }

    private Path zip() {
        return folder.resolve("media.zip");
    }

    /** Windows writes names in its old code page. */
    private ZipFile open() throws IOException {
        try {
            return new ZipFile(zip().toFile());
        } catch (ZipException e) {
            return new ZipFile(zip().toFile(), Charset.forName("IBM437"));
        }
    }

    /** Counts the bytes itself, since an archive may lie about them. */
    private static long extract(ZipFile zip, ZipEntry entry, Path target, long room) throws IOException {
        Files.createDirectories(requireNonNull(target.getParent()));
        long length = 0;
        try (InputStream in = zip.getInputStream(entry);
                OutputStream out = Files.newOutputStream(target)) {
            byte[] piece = new byte[1 << 16];
            for (int read = in.read(piece); read >= 0; read = in.read(piece)) {
                length += read;
                if (Math.max(length, entry.getSize()) > room) {
                    throw tooLarge();
                }
                out.write(piece, 0, read);
            }
        }
        return length;
    }

    /** People zip the folder, or one around it. A year is part of a file's address, and so is no wrapper. */
    private static Path withinWrappers(Path folder) throws IOException {
        try (Stream<Path> listing = Files.list(folder)) {
            List<Path> inside = listing.limit(2).toList();
            boolean wraps = inside.size() == 1
                    && Files.isDirectory(inside.getFirst())
                    && !String.valueOf(inside.getFirst().getFileName()).matches("[0-9]+");
            return wraps ? withinWrappers(inside.getFirst()) : folder;
        }
    }

    private static void copy(Upload upload, Path target) throws IOException {
        try (InputStream content = upload.content().open()) {
            Files.copy(content, target);
        }
    }

    private static BadExportException tooLarge() {
        return new BadExportException(
                "The media unpack to more than 4 GB or 200,000 files. Use 'masthead import wordpress --media', which has no such limit.");
    }
}
