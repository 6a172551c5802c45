package org.masthead.gateway.cache;

import com.fulcrumgenomics.jlibdeflate.LibdeflateCompressor;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.zip.GZIPOutputStream;
import org.slf4j.LoggerFactory;

/** Compresses with libdeflate, or with the JDK's much slower zlib on a machine where that does not load. */
final class Gzip {
    /** Higher levels cost several times the CPU, on the visitor's time, for a few per cent. */
    private static final int LEVEL = 4;

    /** A compressor serves one thread at a time, and nobody waits while holding one, so there are few. */
    private static final Queue<LibdeflateCompressor> IDLE = new ConcurrentLinkedQueue<>();

    private static final boolean HAS_LIBDEFLATE = load();

    private Gzip() {}

    static byte[] compress(byte[] plain) throws IOException {
        if (!HAS_LIBDEFLATE) {
            return withZlib(plain);
        }
        LibdeflateCompressor idle = IDLE.poll();
        LibdeflateCompressor compressor = idle == null ? new LibdeflateCompressor(LEVEL) : idle;
        try {
            return compressor.gzipCompress(plain);
        } finally {
            IDLE.add(compressor);
        }
    }

    static byte[] withZlib(byte[] plain) throws IOException {
        var bytes = new ByteArrayOutputStream(plain.length / 3);
        try (var gzip = new Levelled(bytes)) {
            gzip.write(plain);
        }
        return bytes.toByteArray();
    }

    private static boolean load() {
        try {
            return IDLE.add(new LibdeflateCompressor(LEVEL));
        } catch (LinkageError e) {
            LoggerFactory.getLogger(Gzip.class)
                    .info("Compressing with zlib, as libdeflate did not load: {}", e.toString());
            return false;
        }
    }

    private static final class Levelled extends GZIPOutputStream {
        Levelled(ByteArrayOutputStream bytes) throws IOException {
            super(bytes, 1 << 14);
            def.setLevel(LEVEL);
        }
    }
}
