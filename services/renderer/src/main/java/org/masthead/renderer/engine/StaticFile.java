package org.masthead.renderer.engine;

import io.vertx.core.http.MimeMapping;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.zip.CRC32C;
import org.masthead.renderer.theme.ThemeStack;

/** A file of a theme as a browser gets it. */
public record StaticFile(String mediaType, byte[] content) {
    /** The path of the manual. */
    public static final String MANUAL = "doc/";

    private static final Pattern PRIVATE = Pattern.compile("(foundry/)?(conf|templates|texts|user|doc)/.*|.*\\.xsl");
    private static final Pattern TEXT = Pattern.compile("text/.*|application/(javascript|json)");
    private static final Map<String, String> NEWER_TYPES = Map.of(
            "woff",
            "font/woff",
            "woff2",
            "font/woff2",
            "ttf",
            "font/ttf",
            "otf",
            "font/otf",
            "mjs",
            "text/javascript",
            "webp",
            "image/webp",
            "avif",
            "image/avif",
            "less",
            "text/css",
            "map",
            "application/json",
            "webmanifest",
            "application/manifest+json");

    /** An SVG or HTML file that is opened by itself must not run as the site. */
    private static final String POLICY =
            "sandbox; default-src 'none'; style-src 'self' 'unsafe-inline'; img-src 'self' data:; font-src 'self' data:";

    /** From the theme or else its master. Layouts, settings, texts and XSL are not for browsers. */
    public static Optional<StaticFile> find(ThemeStack stack, String path) {
        String inside = ThemeStack.normalize(path);
        return PRIVATE.matcher(inside).matches()
                ? Optional.empty()
                : stack.read(inside).map(content -> new StaticFile(mediaType(inside), content));
    }

    public static StaticFile page(byte[] html) {
        return new StaticFile("text/html; charset=utf-8", html);
    }

    /** All but Cache-Control, which depends on the address. */
    public Map<String, String> headers() {
        var checksum = new CRC32C();
        checksum.update(content);
        Map<String, String> headers = new LinkedHashMap<>();
        headers.put("Content-Type", mediaType);
        headers.put(
                "ETag", "\"%s-%x\"".formatted(HexFormat.of().toHexDigits((int) checksum.getValue()), content.length));
        headers.put("X-Content-Type-Options", "nosniff");
        if (!mediaType.equals("application/pdf")) {
            headers.put("Content-Security-Policy", POLICY);
        }
        return headers;
    }

    private static String mediaType(String path) {
        String extension = path.substring(path.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
        String type = NEWER_TYPES.getOrDefault(
                extension,
                Objects.requireNonNullElse(MimeMapping.mimeTypeForExtension(extension), "application/octet-stream"));
        // A style sheet may declare another encoding, and without a charset here it is read in the page's.
        return TEXT.matcher(type).matches() && !type.equals("text/css") ? type + "; charset=utf-8" : type;
    }
}
