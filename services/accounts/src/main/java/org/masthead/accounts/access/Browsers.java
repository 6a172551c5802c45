package org.masthead.accounts.access;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Names a browser well enough for its user to recognise it among their sessions. */
final class Browsers {
    /** Each claims to be those that come after it as well. */
    private static final List<String> PROGRAMS =
            List.of("Edg/=Edge", "Firefox/=Firefox", "Chrome/=Chrome", "Safari/=Safari");

    private static final List<String> SYSTEMS =
            List.of("Android=Android", "iPhone=iPhone", "iPad=iPad", "Windows=Windows", "Mac OS=macOS", "Linux=Linux");

    private Browsers() {}

    static String name(String userAgent) {
        String known = Stream.of(PROGRAMS, SYSTEMS)
                .flatMap(signs -> signs.stream()
                        .map(sign -> sign.split("=", 2))
                        .filter(sign -> userAgent.contains(sign[0]))
                        .limit(1))
                .map(sign -> sign[1])
                .collect(Collectors.joining(", "));
        return known.isEmpty() ? userAgent : known;
    }
}
