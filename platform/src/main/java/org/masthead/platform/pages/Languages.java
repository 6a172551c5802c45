package org.masthead.platform.pages;

import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Chooses a language for a visitor. The gateway's cache and the applications must choose alike. */
public final class Languages {
    public static final String PARAMETER = "lang";
    private static final int LONGEST_HEADER = 500;

    private Languages() {}

    /**
     * The offered language that {@code Accept-Language} ranks highest, else the first one offered. A regional form
     * and its base language match each other.
     */
    public static String negotiate(List<String> offered, String acceptLanguage) {
        if (offered.size() > 1) {
            for (Locale.LanguageRange range : ranges(acceptLanguage)) {
                Optional<String> match = range.getWeight() > 0 ? match(offered, range.getRange()) : Optional.empty();
                if (match.isPresent()) {
                    return match.get();
                }
            }
        }
        return offered.getFirst();
    }

    public static Optional<String> match(List<String> offered, String wanted) {
        return offered.stream()
                .filter(wanted::equalsIgnoreCase)
                .findFirst()
                .or(() -> offered.stream()
                        .filter(language -> base(language).equalsIgnoreCase(base(wanted)))
                        .findFirst());
    }

    private static String base(String language) {
        int dash = language.indexOf('-');
        return dash < 0 ? language : language.substring(0, dash);
    }

    private static List<Locale.LanguageRange> ranges(String header) {
        try {
            return header.isBlank() || header.length() > LONGEST_HEADER
                    ? List.of()
                    : Locale.LanguageRange.parse(header);
        } catch (IllegalArgumentException | IndexOutOfBoundsException malformed) {
            return List.of();
        }
    }
}
