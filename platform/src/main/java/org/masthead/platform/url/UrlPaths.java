package org.masthead.platform.url;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** URL paths in one canonical spelling, so that equal addresses are equal strings. */
public final class UrlPaths {
    private UrlPaths() {}

    /**
     * Respells a path: composed Unicode (NFC), upper-case escapes for all but unreserved characters, no empty or
     * dot segments, a leading slash, and a trailing slash if it had one. An escaped slash stays inside its segment.
     */
    public static String canonical(String path) {
        if (isPlain(path)) {
            return path;
        }
        return of(segments(path), path.endsWith("/") || path.endsWith("/.") || path.endsWith("/.."));
    }

    /** The decoded segments, with dot segments resolved. */
    public static List<String> segments(String path) {
        var segments = new ArrayList<String>();
        for (String raw : path.split("/")) {
            String segment = Normalizer.normalize(Percent.decode(raw), Normalizer.Form.NFC);
            if (segment.equals("..") && !segments.isEmpty()) {
                segments.removeLast();
            } else if (!segment.isEmpty() && !segment.equals(".") && !segment.equals("..")) {
                segments.add(segment);
            }
        }
        return segments;
    }

    /** The canonical path of these decoded segments. */
    public static String of(List<String> segments, boolean trailingSlash) {
        if (segments.isEmpty()) {
            return "/";
        }
        return segments.stream().map(Percent::encode).collect(Collectors.joining("/", "/", trailingSlash ? "/" : ""));
    }

    /** Whether the last segment has a dot, as file names do. */
    public static boolean hasExtension(String path) {
        return path.lastIndexOf('.') > path.lastIndexOf('/') + 1;
    }

    private static boolean isPlain(String path) {
        if (!path.startsWith("/")) {
            return false;
        }
        for (int i = 1; i < path.length(); i++) {
            char c = path.charAt(i);
            boolean opensSegment = path.charAt(i - 1) == '/';
            if ((c == '/' || c == '.') ? opensSegment : !Percent.isUnreserved(c)) {
                return false;
            }
        }
        return true;
    }
}
