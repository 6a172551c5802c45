package org.masthead.gateway.cache;

import com.aayushatharva.brotli4j.Brotli4jLoader;
import com.aayushatharva.brotli4j.encoder.Encoder;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The ways a body can be sent. */
public enum Encoding {
    IDENTITY("identity"),
    GZIP("gzip"),
    BROTLI("br");

    // Higher levels cost several times the CPU, on the visitor's time, for a few per cent.
    private static final int BROTLI_QUALITY = 5;
    private static final boolean HAS_BROTLI = Brotli4jLoader.isAvailable();

    private final String token;

    Encoding(String token) {
        this.token = token;
    }

    /** Its name in HTTP headers. */
    public String token() {
        return token;
    }

    /** The one that an {@code Accept-Encoding} header ranks highest; among equals, the smallest. */
    public static Encoding negotiate(@Nullable String accepted) {
        if (accepted == null) {
            return IDENTITY;
        }
        return switch (accepted) {
            case "gzip", "gzip, deflate" -> GZIP;
            case "gzip, deflate, br", "gzip, deflate, br, zstd" -> HAS_BROTLI ? BROTLI : GZIP;
            default -> weigh(accepted.toLowerCase(Locale.ROOT).replace(" ", "").split(","));
        };
    }

    /** Takes CPU time: not for an event loop. */
    byte[] encode(byte[] plain) {
        try {
            return switch (this) {
                case IDENTITY -> plain;
                case GZIP -> Gzip.compress(plain);
                case BROTLI ->
                    Encoder.compress(
                            plain,
                            new Encoder.Parameters().setQuality(BROTLI_QUALITY).setWindow(20));
            };
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Encoding weigh(String[] offers) {
        double others = weight(offers, "*", 0);
        double gzip = weight(offers, GZIP.token, others);
        double brotli = HAS_BROTLI ? weight(offers, BROTLI.token, others) : 0;
        if (brotli > 0 && brotli >= gzip) {
            return BROTLI;
        }
        return gzip > 0 ? GZIP : IDENTITY;
    }

    private static double weight(String[] offers, String token, double otherwise) {
        for (String offer : offers) {
            if (offer.equals(token)) {
                return 1;
            }
            if (offer.startsWith(token + ";q=")) {
                String weight = offer.substring(token.length() + ";q=".length());
                return weight.matches("[01](\\.\\d*)?") ? Double.parseDouble(weight) : 0;
            }
        }
        return otherwise;
    }
}
