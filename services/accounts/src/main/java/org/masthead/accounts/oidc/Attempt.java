package org.masthead.accounts.oidc;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.MessageDigest;
import java.time.Duration;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.masthead.platform.identity.Tokens;
import org.masthead.platform.url.Percent;
import org.masthead.platform.url.Url;

/**
 * One trip to the provider. It lives in the browser's cookie alone: the state, the nonce and the PKCE verifier all
 * derive from its secret, so only the browser that set out can come back.
 *
 * @param returnTo the address at which the excursion began, unchecked
 */
public record Attempt(String secret, String returnTo) {
    public static final Duration LIFE = Duration.ofMinutes(10);
    private static final Pattern COOKIE = Pattern.compile("([A-Za-z0-9_-]{43})\\.(.*)");

    public static Attempt returningTo(Url page) {
        return new Attempt(Tokens.random(), page.toString());
    }

    /** The attempt of that cookie, if the provider's answer belongs to it. */
    public static Optional<Attempt> resume(String cookie, String state) {
        Matcher parts = COOKIE.matcher(cookie);
        return Optional.of(parts)
                .filter(Matcher::matches)
                .map(found -> new Attempt(found.group(1), Percent.decode(found.group(2))))
                .filter(attempt -> MessageDigest.isEqual(attempt.state().getBytes(UTF_8), state.getBytes(UTF_8)));
    }

    public String cookie() {
        return secret + "." + Percent.encode(returnTo);
    }

    String state() {
        return Tokens.digest("state " + secret);
    }

    String nonce() {
        return Tokens.digest("nonce " + secret);
    }

    String verifier() {
        return Tokens.digest("verifier " + secret);
    }
}
