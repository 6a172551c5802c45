package org.masthead.app.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.masthead.app.cli.CommandFailure;

/** The folder of an export. Files appear whole, and only files that an export wrote are ever removed. */
final class ExportFolder {
    static final String REDIRECTS = ".redirects.map";
    private static final String MANIFEST = ".masthead-export";

    private final Path folder;
    private final Set<String> owned = new HashSet<>();
    private int written;

    ExportFolder(Path folder) throws IOException {
        if (Files.isRegularFile(folder)) {
            throw new CommandFailure(folder + " is a file; name a folder.");
        }
        this.folder = Files.createDirectories(folder).toAbsolutePath().normalize();
        if (has(MANIFEST)) {
            owned.addAll(Files.readAllLines(folder.resolve(MANIFEST)));
            return;
        }
        try (Stream<Path> entries = Files.list(folder)) {
            if (entries.findAny().isPresent()) {
                throw new CommandFailure(
                        folder + " holds files that are not from an export; name an empty or new folder.");
            }
        }
    }

    void begin() {
        written = 0;
    }

    int written() {
        return written;
    }

    boolean has(String file) {
        return Files.isRegularFile(folder.resolve(file));
    }

    void write(String file, String text) throws IOException {
        write(file, new ByteArrayInputStream(text.getBytes(UTF_8)));
    }

    /** Leaves a file that is the same untouched, so that its time of change stays true. */
    void write(String file, InputStream content) throws IOException {
        Path target = resolve(file);
        // Noted before it is written, so that even an export that is killed leaves nothing behind for good.
        if (owned.add(file)) {
            Files.writeString(
                    folder.resolve(MANIFEST), file + "\n", StandardOpenOption.CREATE, StandardOpenOption.APPEND);
        }
        Path partial = folder.resolve(".partial");
        Files.copy(content, partial, StandardCopyOption.REPLACE_EXISTING);
        if (has(file) && Files.mismatch(partial, target) < 0) {
            Files.delete(partial);
            return;
        }
        Files.createDirectories(target.getParent());
        Files.move(partial, target, StandardCopyOption.ATOMIC_MOVE);
        written++;
    }

    /** Removes the files of earlier runs that are not among these, if asked to, and says how many. */
    int finish(Set<String> current, boolean removeOthers) throws IOException {
        List<String> gone = owned.stream()
                .filter(file -> removeOthers && !current.contains(file))
                .toList();
        for (String file : gone) {
            remove(resolve(file));
            owned.remove(file);
        }
        Path partial = Files.write(folder.resolve(".partial"), new TreeSet<>(owned));
        Files.move(partial, folder.resolve(MANIFEST), StandardCopyOption.ATOMIC_MOVE);
        return gone.size();
    }

    private void remove(Path file) throws IOException {
        try {
            for (Path path = file; path != null && !path.equals(folder); path = path.getParent()) {
                Files.deleteIfExists(path);
            }
        } catch (DirectoryNotEmptyException stillInUse) {
            return;
        }
    }

    private Path resolve(String file) throws IOException {
        if (file.matches("(?s).*\\p{Cntrl}.*")
                || !folder.resolve(file).normalize().startsWith(folder)
                || file.equals(MANIFEST)) {
            throw new IOException("it cannot be the name of a file");
        }
        return folder.resolve(file).normalize();
    }
}
