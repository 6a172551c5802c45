package org.masthead.platform.identity;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.time.Clock;
import java.time.Duration;
import java.util.Base64;
import java.util.Optional;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.masthead.platform.json.Json;

/** Signs identities for the trip from one service to another, with a secret that all nodes share. */
public final class Signer {
    public static final String HEADER = "Masthead-Identity";
    public static final Duration LIFETIME = Duration.ofSeconds(60);
    private static final String ALGORITHM = "HmacSHA256";

    private final Mac keyed;
    private final Clock clock;

    private record Claim(Identity identity, long expires) {}

    public Signer(String secret, Clock clock) {
        try {
            keyed = Mac.getInstance(ALGORITHM);
            keyed.init(new SecretKeySpec(secret.getBytes(UTF_8), ALGORITHM));
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
        this.clock = clock;
    }

    public String sign(Identity identity) {
        String claim = encode(Json.bytes(new Claim(identity, clock.millis() + LIFETIME.toMillis())));
        return claim + "." + signature(claim);
    }

    /** The identity, unless the header is forged, damaged or expired. */
    public Optional<Identity> verify(String header) {
        String[] parts = header.split("\\.", 2);
        if (parts.length < 2 || !MessageDigest.isEqual(signature(parts[0]).getBytes(UTF_8), parts[1].getBytes(UTF_8))) {
            return Optional.empty();
        }
        Claim claim = Json.read(new String(Base64.getUrlDecoder().decode(parts[0]), UTF_8), Claim.class);
        return clock.millis() < claim.expires() ? Optional.of(claim.identity()) : Optional.empty();
    }

    private String signature(String claim) {
        try {
            return encode(((Mac) keyed.clone()).doFinal(claim.getBytes(UTF_8)));
        } catch (CloneNotSupportedException e) {
            throw new IllegalStateException(e);
        }
    }

    private static String encode(byte[] bytes) {
        return Base64.getUrlEncoder().withoutPadding().encodeToString(bytes);
    }
}
