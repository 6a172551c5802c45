package org.masthead.platform.config;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The settings file: lines of {@code key = value}. A {@code #} at the start of a line or after a space begins a comment.
 * A value is taken as it stands, unless it is in double quotes: then it is a JSON string.
 */
public final class SettingsFile {
    private static final int MOST_BYTES = 1 << 20;
    private static final Pattern EDGE_SPACE = Pattern.compile("^[\\h\\v]+|[\\h\\v\\x1a]+$");
    private static final Pattern COMMENT = Pattern.compile("(?s)\\h#.*");
    private static final Pattern QUOTED = Pattern.compile("(?s)(\"(?:[^\"\\\\]|\\\\.)*+\")(\\h+#.*)?");

    record Line(String key, String text, String origin) {}

    private SettingsFile() {}

    /** The line that sets {@code key} to exactly {@code text}. */
    public static String line(String key, String text) {
        boolean plain = text.equals(trim(text))
                && !text.startsWith("\"")
                && !COMMENT.matcher(" " + text).find()
                && text.chars().noneMatch(Character::isISOControl);
        String value =
                plain ? text : '"' + new String(JsonStringEncoder.getInstance().quoteAsString(text)) + '"';
        return value.isEmpty() ? key + " =" : key + " = " + value;
    }

    static void read(Path file, Consumer<Line> settings, Consumer<String> faults) {
        List<String> lines;
        try (var in = Files.newInputStream(file)) {
            byte[] bytes = in.readNBytes(MOST_BYTES + 1);
            if (bytes.length > MOST_BYTES) {
                faults.accept(file + " is over 1 MB, too large for a settings file.");
                return;
            }
            lines = decode(bytes).lines().toList();
        } catch (IOException e) {
            faults.accept("The settings file " + file + (Files.exists(file) ? " cannot be read." : " does not exist."));
            return;
        }
        var firstSeen = new HashMap<String, Integer>();
        for (int number = 1; number <= lines.size(); number++) {
            String line = trim(lines.get(number - 1));
            if (line.isEmpty() || line.startsWith("#")) {
                continue;
            }
            String origin = file + ":" + number;
            try {
                // A password or a path that is guessed wrongly would fail far from its cause.
                if (line.contains("\uFFFD")) {
                    throw new IllegalArgumentException("this line is not UTF-8 or UTF-16 text. Save it as UTF-8.");
                }
                Line parsed = parse(line, origin);
                Integer earlier = firstSeen.putIfAbsent(parsed.key(), number);
                if (earlier != null) {
                    throw new IllegalArgumentException(parsed.key() + " is already set on line " + earlier + ".");
                }
                settings.accept(parsed);
            } catch (IllegalArgumentException e) {
                faults.accept(origin + ": " + e.getMessage());
            }
        }
    }

    private static Line parse(String line, String origin) {
        int equals = line.indexOf('=');
        if (equals < 1) {
            throw new IllegalArgumentException("expected key = value.");
        }
        String rest = line.substring(equals + 1);
        String value = trim(rest).startsWith("\"")
                ? unquote(trim(rest))
                : trim(COMMENT.matcher(rest).replaceFirst(""));
        return new Line(trim(line.substring(0, equals)), value, origin);
    }

    private static String unquote(String value) {
        String expected =
                "a quoted value must end at its closing quote, with \\\\ for a backslash and \\\" for a quote.";
        Matcher quoted = QUOTED.matcher(value);
        if (!quoted.matches()) {
            throw new IllegalArgumentException(expected);
        }
        try (var json = new JsonFactory().createParser(quoted.group(1))) {
            json.nextToken();
            return json.getText();
        } catch (IOException e) {
            throw new IllegalArgumentException(expected, e);
        }
    }

    /** Also takes off no-break spaces, which come with text copied from a web page. */
    static String trim(String text) {
        return EDGE_SPACE.matcher(text).replaceAll("");
    }

    /** A file starts with an ASCII character or a byte-order mark, so its first two bytes tell the encoding. */
    private static String decode(byte[] bytes) {
        Charset charset = StandardCharsets.UTF_8;
        if (bytes.length >= 2 && (bytes[0] == (byte) 0xFF || bytes[1] == 0)) {
            charset = StandardCharsets.UTF_16LE;
        } else if (bytes.length >= 2 && (bytes[0] == (byte) 0xFE || bytes[0] == 0)) {
            charset = StandardCharsets.UTF_16BE;
        }
        String text = new String(bytes, charset);
        return text.startsWith("\uFEFF") ? text.substring(1) : text;
    }
}
