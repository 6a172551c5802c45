package org.masthead.app.backup;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.sql.SQLException;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipInputStream;
import org.masthead.app.cli.CommandFailure;
import org.masthead.platform.http.Problem;
import org.masthead.platform.json.Input;
import org.masthead.platform.json.Json;

/** An archive that is read once from front to back, so that it can come through a pipe. Each entry has a checksum. */
final class Archive {
    private static final int LARGEST_MANIFEST = 4 << 20;

    private final String name;
    private final InputStream raw;
    private final ZipInputStream zip;
    private final Manifest manifest;

    /** Takes one table, and gives the number of its rows. */
    interface Reader {
        long read(Manifest.Schema schema, Manifest.Table table, InputStream rows) throws IOException, SQLException;
    }

    /**
     * Reads as far as the manifest.
     *
     * @param name what messages call it
     * @throws CommandFailure unless this release can restore it
     */
    Archive(String name, InputStream in) throws IOException {
        this.name = name;
        this.raw = new BufferedInputStream(in, 1 << 16);
        // Any bytes are a name in this encoding, so a damaged name is merely the wrong one.
        this.zip = new ZipInputStream(raw, ISO_8859_1);
        try {
            this.manifest = readManifest();
        } catch (ZipException | EOFException | IllegalArgumentException | IllegalStateException | Problem e) {
            throw damaged("its manifest cannot be read");
        }
        for (Manifest.Schema schema : manifest.schemas()) {
            for (String migration : schema.migrations()) {
                if (Scripts.migration(schema.name(), migration).isEmpty()) {
                    throw newer(
                            manifest.release(), "this one lacks the migration " + migration + " of " + schema.name());
                }
            }
        }
    }

    private Manifest readManifest() throws IOException {
        ZipEntry first = zip.getNextEntry();
        if (first == null || !first.getName().equals(Manifest.ENTRY)) {
            throw new CommandFailure(name + " is not an archive as `masthead backup` writes them.");
        }
        byte[] json = zip.readNBytes(LARGEST_MANIFEST);
        JsonNode tree = Json.read(new String(json, UTF_8), JsonNode.class);
        int format = tree.path("format").asInt();
        if (format > Manifest.FORMAT) {
            throw newer(
                    tree.path("release").asText(),
                    "it has format " + format + ", and this one reads format " + Manifest.FORMAT);
        }
        return Input.json(json, Manifest.class);
    }

    Manifest manifest() {
        return manifest;
    }

    /** Hands over every table in turn. It returns only if the archive was whole. */
    Manifest.End read(Reader reader) throws IOException, SQLException {
        String entry = Manifest.ENTRY;
        try {
            long rows = 0;
            for (Manifest.Schema schema : manifest.schemas()) {
                for (Manifest.Table table : schema.tables()) {
                    entry = schema.entry(table);
                    advanceTo(entry);
                    try {
                        rows += reader.read(schema, table, zip);
                    } catch (SQLException refused) {
                        // Damage shows as a bad row before the checksum at the entry's end can tell of it.
                        zip.closeEntry();
                        throw refused;
                    }
                }
            }
            entry = Manifest.End.ENTRY;
            advanceTo(entry);
            var end = Input.json(zip.readNBytes(LARGEST_MANIFEST), Manifest.End.class);
            if (end.rows() != rows) {
                throw damaged("it should hold " + end.rows() + " rows, and holds " + rows);
            }
            raw.transferTo(OutputStream.nullOutputStream());
            return end;
        } catch (EOFException e) {
            throw damaged("it breaks off in " + entry);
        } catch (ZipException | IllegalArgumentException | Problem e) {
            throw damaged(entry + " is not as it was written");
        }
    }

    /** Reads to the end without a database. */
    Manifest.End check() throws IOException, SQLException {
        var buffer = new byte[1 << 16];
        return read((_, _, rows) -> {
            long lines = 0;
            for (int length = rows.read(buffer); length > 0; length = rows.read(buffer)) {
                for (int i = 0; i < length; i++) {
                    lines += buffer[i] == '\n' ? 1 : 0;
                }
            }
            return lines;
        });
    }

    private void advanceTo(String expected) throws IOException {
        ZipEntry next = zip.getNextEntry();
        if (next == null) {
            throw damaged("it breaks off before " + expected);
        }
        if (!next.getName().equals(expected)) {
            throw damaged(expected + " is missing");
        }
    }

    private CommandFailure damaged(String how) {
        return new CommandFailure(name + " is damaged: " + how + ". Nothing was changed.");
    }

    private CommandFailure newer(String release, String how) {
        return new CommandFailure(name + " was taken by a newer Masthead (" + release + "): " + how
                + ". Restore it with that release or a later one.");
    }
}
