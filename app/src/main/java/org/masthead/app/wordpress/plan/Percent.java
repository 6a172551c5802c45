package org.masthead.app.wordpress.plan;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.text.Normalizer;
import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Percent-decoding that never fails. */
final class Percent {
    private static final Pattern ESCAPES = Pattern.compile("(?:%[0-9a-fA-F]{2})++");

    private Percent() {}

    /** In NFC. Bytes that are not UTF-8 become U+FFFD, and a lone percent sign stays. */
    static String decode(String text) {
        String decoded = text.indexOf('%') < 0
                ? text
                : ESCAPES.matcher(text).replaceAll(escapes -> {
                    byte[] bytes = HexFormat.of().withPrefix("%").parseHex(escapes.group());
                    return Matcher.quoteReplacement(new String(bytes, UTF_8));
                });
        return Normalizer.normalize(decoded, Normalizer.Form.NFC);
    }
}
