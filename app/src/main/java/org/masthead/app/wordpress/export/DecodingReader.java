package org.masthead.app.wordpress.export;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_32BE;
import static java.nio.charset.StandardCharsets.UTF_32LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Turns an export's bytes into text, by its byte-order mark or XML declaration. A database that once was Latin-1 leaves
 * such bytes in a file that says UTF-8, so what does not decode is read as Windows-1252, and counted.
 */
final class DecodingReader extends Reader {
    private static final int BUFFER = 1 << 16;
    private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");
    private static final Pattern DECLARED = Pattern.compile("^\\s*<\\?xml[^>]*encoding\\s*=\\s*[\"']([^\"']+)");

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
        this.decoder = detect(new String(bytes.array(), 0, Math.min(bytes.limit(), 512), ISO_8859_1))
                .newDecoder();
    }

    private static Charset detect(String head) {
        if (head.startsWith("PK\3\4")) {
            throw new BadExportException("The file is a zip archive: unpack it and import each XML file in it.");
        }
        if (head.startsWith("\u00ff\u00fe\0\0") || head.startsWith("<\0\0\0")) {
            return UTF_32LE;
        }
        if (head.startsWith("\0\0\u00fe\u00ff") || head.startsWith("\0\0\0<")) {
            return UTF_32BE;
        }
        if (head.startsWith("\u00ff\u00fe") || head.indexOf('\0') == 1) {
            return UTF_16LE;
        }
        if (head.startsWith("\u00fe\u00ff") || head.indexOf('\0') == 0) {
            return UTF_16BE;
        }
        Matcher declared = DECLARED.matcher(head);
        return declared.find() ? named(declared.group(1)) : UTF_8;
    }

    private static Charset named(String name) {
        try {
            Charset charset = Charset.forName(name);
            // The declaration was legible as single bytes, so a file that claims UTF-16 has been saved anew.
            if (charset.name().startsWith("UTF-") || charset.equals(US_ASCII)) {
                return UTF_8;
            }
            return charset.equals(ISO_8859_1) ? WINDOWS_1252 : charset;
        } catch (IllegalArgumentException e) {
            throw new BadExportException("The file declares the unknown encoding " + name + ": save it as UTF-8.", e);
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
            text.put(new String(stray, WINDOWS_1252));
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
