package org.masthead.platform.config;

import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.masthead.platform.text.Suggestions;

/** The types a setting can have. */
public final class SettingTypes {
    static final String SECRET_NAME = "secret";

    public static final SettingType<String> TEXT = new SettingType<>("text", text -> text, text -> text);
    public static final SettingType<String> WORD = new SettingType<>("word", SettingTypes::parseWord, text -> text);
    public static final SettingType<Secret> SECRET = secret(_ -> true, "");
    public static final SettingType<Boolean> BOOLEAN =
            new SettingType<>("true or false", SettingTypes::parseBoolean, String::valueOf);

    /** A whole number of {@code ms}, {@code s}, {@code m}, {@code h} or {@code d}. */
    public static final SettingType<Duration> DURATION = new SettingType<>(
            "duration", text -> Duration.ofMillis(Units.TIME.parse(text)), value -> Units.TIME.print(value.toMillis()));

    /** A whole number of {@code B}, {@code KB}, {@code MB} or {@code GB}, each 1024 of the one before. */
    public static final SettingType<Long> BYTES = new SettingType<>("size", Units.SIZE::parse, Units.SIZE::print);

    public static final SettingType<Path> PATH = new SettingType<>("path", SettingTypes::parsePath, Path::toString);

    /** An absolute address, with a scheme. */
    public static final SettingType<URI> ADDRESS = new SettingType<>("URI", SettingTypes::parseUri, URI::toString);

    public static final SettingType<Resource> RESOURCE = new SettingType<>("resource", Resource::parse, Resource::text);

    /** A TCP port; 0 asks the system for a free one. */
    public static final SettingType<Integer> PORT = integer(0, 65_535);

    private SettingTypes() {}

    /** The address of a server, with one of these schemes. */
    public static SettingType<URI> server(String... schemes) {
        return new SettingType<>(
                "URI",
                text -> {
                    URI uri = parseUri(text);
                    if (uri.getHost() == null || !List.of(schemes).contains(uri.getScheme())) {
                        throw new IllegalArgumentException("Expected " + schemes[0] + "://host:port.");
                    }
                    return uri;
                },
                URI::toString);
    }

    /** A secret of a certain form. */
    public static SettingType<Secret> secret(Predicate<String> wellFormed, String expected) {
        return new SettingType<>(
                SECRET_NAME,
                text -> {
                    if (!wellFormed.test(text)) {
                        throw new IllegalArgumentException(expected);
                    }
                    return new Secret(text);
                },
                Secret::reveal);
    }

    public static SettingType<Integer> integer(int least, int most) {
        String expected = "Expected a whole number from " + least + " to " + most + ".";
        return new SettingType<>(
                least + " to " + most,
                text -> {
                    try {
                        int value = Integer.parseInt(text.strip());
                        if (value < least || value > most) {
                            throw new IllegalArgumentException(expected);
                        }
                        return value;
                    } catch (NumberFormatException e) {
                        throw new IllegalArgumentException(expected, e);
                    }
                },
                String::valueOf);
    }

    /** One of an enum's constants, written in lower case with dashes. */
    public static <E extends Enum<E>> SettingType<E> choice(Class<E> type) {
        List<E> constants = Arrays.asList(type.getEnumConstants());
        List<String> words = constants.stream().map(SettingTypes::word).toList();
        return new SettingType<>(
                "one of " + String.join(", ", words),
                text -> {
                    int index = words.indexOf(text.strip().toLowerCase(Locale.ROOT));
                    if (index < 0) {
                        throw new IllegalArgumentException("Expected one of " + String.join(", ", words) + "."
                                + Suggestions.didYouMean(text.strip(), words));
                    }
                    return constants.get(index);
                },
                SettingTypes::word);
    }

    /** Values separated by commas, with spaces around them ignored. {@code \,} is a comma inside a value. */
    public static <T> SettingType<List<T>> list(SettingType<T> element) {
        return new SettingType<>(
                "list (" + element.name() + ")",
                text -> split(text).stream().map(element::parse).toList(),
                values -> values.stream()
                        .map(value -> element.print(value).replace("\\", "\\\\").replace(",", "\\,"))
                        .collect(Collectors.joining(",")));
    }

    private static List<String> split(String text) {
        var parts = new ArrayList<String>();
        var part = new StringBuilder();
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '\\' && (text.startsWith(",", i + 1) || text.startsWith("\\", i + 1))) {
                part.append(text.charAt(++i));
            } else if (c == ',') {
                parts.add(part.toString());
                part.setLength(0);
            } else {
                part.append(c);
            }
        }
        parts.add(part.toString());
        return parts.stream().map(SettingsFile::trim).filter(s -> !s.isEmpty()).toList();
    }

    private static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    private static String parseWord(String text) {
        if (!text.strip().matches("[A-Za-z0-9_-]{1,64}")) {
            throw new IllegalArgumentException("Expected up to 64 letters, digits, dashes and underscores.");
        }
        return text.strip();
    }

    private static Boolean parseBoolean(String text) {
        return switch (text.strip().toLowerCase(Locale.ROOT)) {
            case "true", "yes", "on", "1" -> true;
            case "false", "no", "off", "0" -> false;
            default -> throw new IllegalArgumentException("Expected true or false.");
        };
    }

    static Path parsePath(String text) {
        if (text.isBlank()) {
            throw new IllegalArgumentException("Expected the path of a file or folder.");
        }
        try {
            return Path.of(text);
        } catch (InvalidPathException e) {
            throw new IllegalArgumentException("Expected the path of a file or folder: " + e.getReason() + ".", e);
        }
    }

    private static URI parseUri(String text) {
        String expected = "Expected an address with a scheme, such as https://example.org/.";
        try {
            var uri = new URI(text.strip());
            if (!uri.isAbsolute() || uri.isOpaque()) {
                throw new IllegalArgumentException(expected);
            }
            return uri;
        } catch (URISyntaxException e) {
            throw new IllegalArgumentException(expected, e);
        }
    }
}
