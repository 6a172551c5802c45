package org.masthead.portal.feeds;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.masthead.platform.text.XmlEncoding;

/** Turns a feed's bytes into text. */
final class FeedText {
    private static final Pattern CHARSET = Pattern.compile("(?i)charset\\s*=\\s*\"?([\\w.:-]+)");

    private FeedText() {}

    /**
     * The file's own mark or declaration counts first, since servers label files without looking at them. What is then
     * taken for UTF-8 and is none is read as the server says, or else as Windows-1252.
     */
    static String decode(byte[] bytes, @Nullable String mediaType) throws IOException {
        Charset declared;
        try {
            declared = XmlEncoding.detect(bytes, bytes.length);
        } catch (IllegalArgumentException unknown) {
            throw new IOException("The feed declares the unknown encoding " + unknown.getMessage() + ".", unknown);
        }
        String text = strictly(bytes, UTF_8)
                .filter(_ -> declared.equals(UTF_8) || declared.equals(XmlEncoding.WINDOWS_1252))
                .orElseGet(() -> new String(bytes, declared.equals(UTF_8) ? labelled(mediaType) : declared));
        return text.replace("\uFEFF", "");
    }

    private static Optional<String> strictly(byte[] bytes, Charset charset) {
        try {
            return Optional.of(
                    charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString());
        } catch (CharacterCodingException other) {
            return Optional.empty();
        }
    }

    private static Charset labelled(@Nullable String mediaType) {
        Matcher label = CHARSET.matcher(requireNonNullElse(mediaType, ""));
        Charset charset = label.find() ? Charset.forName(label.group(1), UTF_8) : UTF_8;
        return charset.name().startsWith("UTF-") || charset.equals(ISO_8859_1) ? XmlEncoding.WINDOWS_1252 : charset;
    }
}
