package org.masthead.platform.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_32BE;
import static java.nio.charset.StandardCharsets.UTF_32LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Tells the encoding of an XML file from its byte-order mark, its first character or its declaration. */
public final class XmlEncoding {
    public static final Charset WINDOWS_1252 = Charset.forName("windows-1252");

    private static final Pattern DECLARED = Pattern.compile("^\\s*<\\?xml[^>]*encoding\\s*=\\s*[\"']([^\"']+)");

    private XmlEncoding() {}

    /**
     * UTF-8 where nothing says otherwise.
     *
     * @throws IllegalArgumentException whose message is the name of an encoding that is not known
     */
    public static Charset detect(byte[] start, int length) {
        String head = new String(start, 0, Math.min(length, 512), ISO_8859_1);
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
            throw new IllegalArgumentException(name, e);
        }
    }
}
