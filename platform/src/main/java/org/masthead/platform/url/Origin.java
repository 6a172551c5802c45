package org.masthead.platform.url;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import java.net.URI;
import java.util.Locale;

/** Scheme, host and port. Prints without the port when that is the scheme's default. */
public record Origin(String scheme, String host, int port) {
    public Origin {
        scheme = scheme.toLowerCase(Locale.ROOT);
        host = host.toLowerCase(Locale.ROOT);
        port = port < 0 ? defaultPort(scheme) : port;
    }

    /** @throws IllegalArgumentException unless the text is an HTTP or HTTPS address with no path */
    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    public static Origin parse(String text) {
        if (text.matches("(?i)https?://[^/?#@\\s]+/?")) {
            URI uri = URI.create(text);
            if (uri.getHost() != null) {
                return new Origin(uri.getScheme(), uri.getHost(), uri.getPort());
            }
        }
        throw new IllegalArgumentException("\"" + text + "\" is not an origin such as https://www.example.org.");
    }

    private static int defaultPort(String scheme) {
        return scheme.equals("https") ? 443 : 80;
    }

    @JsonValue
    @Override
    public String toString() {
        return scheme + "://" + host + (port == defaultPort(scheme) ? "" : ":" + port);
    }
}
