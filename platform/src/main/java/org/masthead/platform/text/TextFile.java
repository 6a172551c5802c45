package org.masthead.platform.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Turns the bytes of a feed or an uploaded file into text. */
public final class TextFile {
    private static final Pattern CHARSET = Pattern.compile("(?i)charset\\s*=\\s*\"?([\\w.:-]+)");

    private TextFile() {}

    /**
     * The file's own mark or XML declaration counts first, since servers label files without looking at them.
     *
     * @throws IOException if the declared encoding is not known
     */
    public static String decode(byte[] bytes, @Nullable String mediaType) throws IOException {
        Charset charset = declared(bytes);
        if (charset.equals(UTF_8) && new String(bytes, UTF_8).contains("\uFFFD")) {
            charset = labelled(mediaType);
        }
        boolean western = charset.equals(UTF_8) || charset.equals(XmlEncoding.WINDOWS_1252);
        return (western ? mixed(bytes) : new String(bytes, charset)).replace("\uFEFF", "");
    }

    /** Whether an unlabelled file that should be UTF-8 is not, so that Windows-1252 is a guess for part of it. */
    public static boolean isGuessed(byte[] bytes) throws IOException {
        return declared(bytes).equals(UTF_8) && !mixed(bytes).equals(new String(bytes, UTF_8));
    }

    private static Charset declared(byte[] bytes) throws IOException {
        try {
            return XmlEncoding.detect(bytes, bytes.length);
        } catch (IllegalArgumentException unknown) {
            throw new IOException("The file declares the unknown encoding " + unknown.getMessage() + ".", unknown);
        }
    }

    /** Files name one of UTF-8 and Latin-1 and hold the other, or both. What is not UTF-8 is read as Windows-1252. */
    private static String mixed(byte[] bytes) {
        CharsetDecoder decoder = UTF_8.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer out = CharBuffer.allocate(bytes.length);
        while (decoder.decode(in, out, true).isError()) {
            out.put(new String(new byte[] {in.get()}, XmlEncoding.WINDOWS_1252));
        }
        return out.flip().toString();
    }

    private static Charset labelled(@Nullable String mediaType) {
        Matcher label = CHARSET.matcher(requireNonNullElse(mediaType, ""));
        Charset charset = label.find() ? Charset.forName(label.group(1), UTF_8) : UTF_8;
        return charset.name().startsWith("UTF-") || charset.name().equals("US-ASCII") || charset.equals(ISO_8859_1)
                ? UTF_8
                : charset;
    }
}
