package org.masthead.harness;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.apache.commons.io.file.PathUtils;

/** Temporary folders that servers can enter, whichever user they run as. */
public final class Scratch {
    private Scratch() {}

    public static Path folder(String purpose) throws IOException {
        return Files.setPosixFilePermissions(
                Files.createTempDirectory("masthead-" + purpose), PosixFilePermissions.fromString("rwxr-xr-x"));
    }

    public static void remove(Path folder) throws IOException {
        PathUtils.deleteDirectory(folder);
    }
}
