package org.masthead.app.wordpress.export;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import org.masthead.platform.text.XmlEncoding;

/**
 * Turns an export's bytes into text, by its byte-order mark or XML declaration. A database that once was Latin-1 leaves
 * such bytes in a file that says UTF-8, so what does not decode is read as Windows-1252, and counted.
 */
final class DecodingReader extends Reader {
    private static final int BUFFER = 1 << 16;

    private final InputStream in;
    private final Repairs repairs;
    private final CharsetDecoder decoder;
    private final ByteBuffer bytes = ByteBuffer.allocate(BUFFER).limit(0);
    private final CharBuffer text = CharBuffer.allocate(BUFFER).limit(0);
    private long line = 1;
    private boolean ended;

    DecodingReader(InputStream in, Repairs repairs) throws IOException {
        this.in = in;
        this.repairs = repairs;
        readBytes();
        this.decoder = detect(bytes.array(), bytes.limit()).newDecoder();
    }

    private static Charset detect(byte[] start, int length) {
        if (new String(start, 0, 4, ISO_8859_1).equals("PK\3\4")) {
            throw new BadExportException("The file is a zip archive: unpack it and import each XML file in it.");
        }
        try {
            return XmlEncoding.detect(start, length);
        } catch (IllegalArgumentException e) {
            throw new BadExportException(
                    "The file declares the unknown encoding " + e.getMessage() + ": save it as UTF-8.", e);
        }
    }

    @Override
    public int read(char[] target, int offset, int length) throws IOException {
        while (!text.hasRemaining()) {
            if (ended && !bytes.hasRemaining()) {
                return -1;
            }
            decode();
        }
        int count = Math.min(length, text.remaining());
        text.get(target, offset, count);
        return count;
    }

    private void decode() throws IOException {
        CoderResult result = decoder.decode(bytes, text.clear(), ended);
        for (int i = 0; i < text.position(); i++) {
            line += text.get(i) == '\n' ? 1 : 0;
        }
        if (result.isError() && text.remaining() >= result.length()) {
            byte[] stray = new byte[result.length()];
            bytes.get(stray);
            text.put(new String(stray, XmlEncoding.WINDOWS_1252));
            repairs.note(Repairs.Kind.ENCODING, line);
        } else if (result.isUnderflow() && !ended) {
            readBytes();
        }
        text.flip();
    }

    private void readBytes() throws IOException {
        bytes.compact();
        int count = in.readNBytes(bytes.array(), bytes.position(), bytes.remaining());
        ended = count == 0;
        bytes.position(bytes.position() + count).flip();
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
