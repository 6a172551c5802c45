package org.masthead.platform.identity;

import java.time.Duration;
import org.masthead.platform.url.Origin;
import org.masthead.platform.url.Url;

/** The cookies that the accounts role sets. The gateway reads them, and tells that role alone what they hold. */
public enum SignInCookie {
    /** Its header holds only the {@link Tokens#digest}. */
    SESSION("masthead-session", "Masthead-Session"),

    /** Ties the answer of an OpenID Connect provider to the browser that set out for it. */
    ATTEMPT("masthead-sign-in", "Masthead-Sign-In");

    private final String baseName;
    private final String header;

    SignInCookie(String baseName, String header) {
        this.baseName = baseName;
        this.header = header;
    }

    /** The internal header in which it reaches the accounts role. */
    public String header() {
        return header;
    }

    /** A quick look at a {@code Cookie} header, which never misses the cookie. */
    public boolean mayBeIn(String cookies) {
        return cookies.contains(baseName);
    }

    /** The prefix makes browsers refuse a cookie of that name from plain HTTP, or from a neighbouring host. */
    public String nameAt(Origin origin, String contextPath) {
        return isSecure(origin) ? (contextPath.isEmpty() ? "__Host-" : "__Secure-") + baseName : baseName;
    }

    /** A {@code Set-Cookie} value for the site of that address. A life of zero removes the cookie. */
    public String set(Url at, String value, Duration life) {
        return "%s=%s; Path=%s/; Max-Age=%s; HttpOnly; SameSite=Lax%s"
                .formatted(
                        nameAt(at.origin(), at.contextPath()),
                        value,
                        at.contextPath(),
                        life.toSeconds(),
                        isSecure(at.origin()) ? "; Secure" : "");
    }

    private static boolean isSecure(Origin origin) {
        return origin.scheme().equals("https");
    }
}
