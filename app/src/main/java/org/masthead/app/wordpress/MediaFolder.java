package org.masthead.app.wordpress;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.masthead.app.client.ApiClient;
import org.masthead.app.wordpress.export.BadExportException;

/** A copy of the old site's uploads. An export is not trusted: no path in it reaches a file outside the folder. */
public final class MediaFolder {
    /** The folder may be a whole installation, whose code and settings are nobody's attachment. */
    private static final Pattern NEVER_AN_UPLOAD = Pattern.compile("(?is)\\..*|.*\\.(php[0-9]?|phtml)(\\..*)?");

    private final Path root;

    /** @throws BadExportException if there is no such folder */
    public MediaFolder(Path folder) {
        if (!Files.isDirectory(folder)) {
            throw new BadExportException("There is no folder " + folder + " to take the media from.");
        }
        try {
            root = folder.toRealPath();
        } catch (IOException e) {
            throw new BadExportException("Cannot read the folder " + folder + ": " + e.getMessage(), e);
        }
    }

    /**
     * Finds the file that was at a decoded path of the old site. The folder may stand for any part of that path, such
     * as the site's root or its uploads folder.
     *
     * @param byNameAlone whether a file of that name directly in the folder will do
     */
    Optional<Path> find(String path, boolean byNameAlone) {
        List<String> segments = List.of(path.replaceFirst("^/", "").split("/", -1));
        if (segments.stream()
                .anyMatch(s -> s.isEmpty() || NEVER_AN_UPLOAD.matcher(s).matches())) {
            return Optional.empty();
        }
        for (int first = 0; first < segments.size(); first++) {
            boolean losesItsMonth = first > 0 && segments.get(first - 1).matches("[0-9]{2}|[0-9]{4}");
            boolean isName = first == segments.size() - 1;
            if (!losesItsMonth || (isName && byNameAlone)) {
                List<String> tail = segments.subList(first, segments.size());
                Optional<Path> file = find(tail, Normalizer.Form.NFC).or(() -> find(tail, Normalizer.Form.NFD));
                if (file.isPresent()) {
                    return file;
                }
            }
        }
        return Optional.empty();
    }

    private Optional<Path> find(List<String> segments, Normalizer.Form form) {
        // A URI names the file's bytes, so that this works in a locale that is not UTF-8, too.
        String relative = segments.stream()
                .map(segment -> ApiClient.encode(Normalizer.normalize(segment, form)))
                .collect(Collectors.joining("/"));
        try {
            Path file = Path.of(URI.create(root.toUri() + relative)).toRealPath();
            return Optional.of(file).filter(real -> real.startsWith(root) && Files.isRegularFile(real));
        } catch (IOException | IllegalArgumentException e) {
            return Optional.empty();
        }
    }
}
