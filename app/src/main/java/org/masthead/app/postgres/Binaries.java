package org.masthead.app.postgres;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Locale;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.io.file.PathUtils;
import org.masthead.app.cli.CommandFailure;
import org.tukaani.xz.XZInputStream;

/** Unpacks the PostgreSQL programs that are shipped for this platform. */
final class Binaries {
    private Binaries() {}

    /** Blocks. Returns the folder that holds {@code bin/}; unpacks only if this build's archive is not there yet. */
    static Path unpackInto(Path parent) throws IOException {
        String name = archiveName();
        var archive = Binaries.class.getResource("/" + name);
        if (archive == null) {
            throw new CommandFailure("This build has no embedded database for your platform (" + name
                    + "); build Masthead on this machine, or set database.url.");
        }
        Path home = parent.resolve(
                name.replace(".txz", "-") + archive.openConnection().getContentLengthLong());
        if (!Files.isDirectory(home)) {
            if (Files.exists(parent)) {
                PathUtils.deleteDirectory(parent);
            }
            Path partial = Files.createDirectories(parent.resolve("partial"));
            try (InputStream in = archive.openStream()) {
                extract(in, partial);
            }
            Files.move(partial, home);
        }
        return home;
    }

    private static void extract(InputStream archive, Path folder) throws IOException {
        try (var tar = new TarArchiveInputStream(new XZInputStream(new BufferedInputStream(archive)))) {
            for (TarArchiveEntry entry = tar.getNextEntry(); entry != null; entry = tar.getNextEntry()) {
                Path target = folder.resolve(entry.getName()).normalize();
                if (entry.isDirectory() || !target.startsWith(folder)) {
                    continue;
                }
                Files.createDirectories(target.getParent());
                if (entry.isSymbolicLink()) {
                    Files.createSymbolicLink(target, Path.of(entry.getLinkName()));
                } else {
                    Files.copy(tar, target);
                    Files.setPosixFilePermissions(target, PosixFilePermissions.fromString("rwxr-xr-x"));
                }
            }
        }
    }

    private static String archiveName() {
        String system = System.getProperty("os.name").toLowerCase(Locale.ROOT).contains("mac") ? "darwin" : "linux";
        String processor = System.getProperty("os.arch").equals("aarch64") ? "arm_64" : "x86_64";
        return "postgres-" + system + "-" + processor + ".txz";
    }
}
