package org.masthead.gateway.origins;

import io.vertx.core.MultiMap;
import java.util.regex.Pattern;
import org.masthead.gateway.GatewaySettings;
import org.masthead.platform.config.Settings;

/** The headers that tell browsers what a response may do. */
public final class SecurityHeaders {
    private static final String POLICY = "Content-Security-Policy";
    private static final Pattern ACTIVE = Pattern.compile("(?i)[^;]*(html|xml).*");

    private final String pagePolicy;
    private final long hstsSeconds;

    public SecurityHeaders(Settings settings) {
        this.pagePolicy = settings.get(GatewaySettings.CONTENT_SECURITY_POLICY);
        this.hstsSeconds = settings.get(GatewaySettings.HSTS).toSeconds();
    }

    /** Adds what every response has, and the pages' policy to HTML that has none of its own. */
    public void addTo(MultiMap headers) {
        headers.set("X-Content-Type-Options", "nosniff").set("Referrer-Policy", "strict-origin-when-cross-origin");
        if (hstsSeconds > 0) {
            headers.set("Strict-Transport-Security", "max-age=" + hstsSeconds);
        }
        boolean html = String.valueOf(headers.get("Content-Type")).startsWith("text/html");
        if (html && !pagePolicy.isEmpty() && !headers.contains(POLICY)) {
            headers.set(POLICY, pagePolicy);
        }
    }

    /** Keeps a response out of search engines. */
    public static MultiMap unlisted(MultiMap headers) {
        return headers.set("X-Robots-Tag", "noindex, nofollow");
    }

    /** For the screens of editors: nothing runs or loads but our own files, and no other site can frame them. */
    public static MultiMap strict(MultiMap headers) {
        return unlisted(headers)
                .set(
                        POLICY,
                        "default-src 'self'; img-src 'self' data: blob:; object-src 'none'; base-uri 'none'; form-action 'self'; frame-ancestors 'self'");
    }

    /** For what did not come from a theme's layouts: HTML, SVG and XML must not run as the site. */
    public static MultiMap confine(MultiMap headers) {
        if (!headers.contains(POLICY)
                && ACTIVE.matcher(String.valueOf(headers.get("Content-Type"))).matches()) {
            headers.set(POLICY, "sandbox");
        }
        return headers;
    }
}
