package org.masthead.gateway.cache;

import io.vertx.core.MultiMap;
import io.vertx.core.buffer.Buffer;
import java.util.Base64;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.masthead.platform.identity.Tokens;

/** A whole body in memory, with the headers that describe it. Each encoding is made once, when first asked for. */
public final class Document implements Outcome {
    private static final int SMALLEST_TO_COMPRESS = 256;
    private static final Pattern COMPRESSIBLE =
            Pattern.compile("text/.*|[^;]*(xml|json|javascript|font/ttf|font/otf|icon)(;.*)?");

    /** Room for the prepared headers of one variant, apart from the list of tags. */
    private static final int VARIANT_BYTES = 2048;

    private final MultiMap headers;
    private final boolean compressible;
    private final Variant plain;
    private volatile @Nullable Variant gzip;
    private volatile @Nullable Variant brotli;

    /** Response headers that are ready to send during one second of the clock. */
    public record Head(long second, MultiMap headers) {}

    /** The body in one encoding. */
    public static final class Variant {
        private final Encoding encoding;
        private final Buffer body;
        private final String etag;
        private volatile @Nullable Head head;

        private Variant(Encoding encoding, byte[] body, String etag) {
            this.encoding = encoding;
            this.body = Buffer.buffer(body);
            this.etag = etag;
        }

        public Encoding encoding() {
            return encoding;
        }

        /** Shared by all responses: never change it. */
        public Buffer body() {
            return body;
        }

        public String etag() {
            return etag;
        }

        public @Nullable Head head() {
            return head;
        }

        public void keep(Head prepared) {
            head = prepared;
        }
    }

    /** @param headers with Content-Type; an ETag among them is kept, and otherwise one is made from the body */
    public Document(MultiMap headers, byte[] body) {
        String given = headers.get("ETag");
        this.headers = headers.copy(true).remove("Content-Length").remove("ETag");
        this.plain = new Variant(Encoding.IDENTITY, body, given != null && given.endsWith("\"") ? given : etagOf(body));
        this.compressible = body.length >= SMALLEST_TO_COMPRESS
                && !headers.contains("Content-Encoding")
                && COMPRESSIBLE
                        .matcher(String.valueOf(headers.get("Content-Type")))
                        .matches();
    }

    /** Shared by all responses: never change them. */
    public MultiMap headers() {
        return headers;
    }

    public boolean isCompressible() {
        return compressible;
    }

    /** The variant to send to a visitor who wants that encoding, or null if it has not been made yet. */
    public @Nullable Variant ready(Encoding wanted) {
        return switch (compressible ? wanted : Encoding.IDENTITY) {
            case IDENTITY -> plain;
            case GZIP -> gzip;
            case BROTLI -> brotli;
        };
    }

    /** As {@link #ready}, but compresses if need be: not for an event loop. */
    public Variant variant(Encoding wanted) {
        Variant made = ready(wanted);
        return made != null ? made : make(wanted);
    }

    /** @param perVariant what each variant's headers hold beyond the usual */
    long weight(long perVariant) {
        long weight = 0;
        for (Variant variant : new @Nullable Variant[] {plain, gzip, brotli}) {
            weight += variant == null ? 0 : variant.body.length() + VARIANT_BYTES + perVariant;
        }
        return weight;
    }

    private synchronized Variant make(Encoding encoding) {
        Variant made = ready(encoding);
        if (made == null) {
            String etag = plain.etag.substring(0, plain.etag.length() - 1) + "-" + encoding.token() + "\"";
            made = new Variant(encoding, encoding.encode(plain.body.getBytes()), etag);
            if (encoding == Encoding.GZIP) {
                gzip = made;
            } else {
                brotli = made;
            }
        }
        return made;
    }

    private static String etagOf(byte[] body) {
        return '"'
                + Base64.getUrlEncoder()
                        .encodeToString(Tokens.sha256().digest(body))
                        .substring(0, 20)
                + '"';
    }
}
