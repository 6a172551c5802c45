package org.masthead.platform.config;

import java.util.List;
import java.util.regex.Pattern;

/** Whole amounts written with a unit. Printing picks the largest unit that loses nothing. */
final class Units {
    private static final Pattern AMOUNT = Pattern.compile("(\\d{1,19})\\s*([a-zA-Z]*)");

    static final Units TIME = new Units(
            "Expected a whole number and one of the units ms, s, m, h, d, such as 30s.",
            List.of(
                    new Unit("d", 86_400_000),
                    new Unit("h", 3_600_000),
                    new Unit("m", 60_000),
                    new Unit("s", 1000),
                    new Unit("ms", 1)));
    static final Units SIZE = new Units(
            "Expected a whole number and one of the units B, KB, MB, GB, such as 64MB.",
            List.of(new Unit("GB", 1 << 30), new Unit("MB", 1 << 20), new Unit("KB", 1 << 10), new Unit("B", 1)));

    private record Unit(String symbol, long factor) {}

    private final String expected;
    private final List<Unit> largestFirst;

    private Units(String expected, List<Unit> largestFirst) {
        this.expected = expected;
        this.largestFirst = largestFirst;
    }

    long parse(String text) {
        if (text.strip().equals("0")) {
            return 0;
        }
        var amount = AMOUNT.matcher(text.strip());
        if (!amount.matches()) {
            throw new IllegalArgumentException(expected);
        }
        Unit unit = largestFirst.stream()
                .filter(candidate -> candidate.symbol().equalsIgnoreCase(amount.group(2)))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(expected));
        try {
            return Math.multiplyExact(Long.parseLong(amount.group(1)), unit.factor());
        } catch (ArithmeticException | NumberFormatException e) {
            throw new IllegalArgumentException("That is too large.", e);
        }
    }

    String print(long value) {
        if (value == 0) {
            return "0";
        }
        Unit unit = largestFirst.stream()
                .filter(candidate -> value % candidate.factor() == 0)
                .findFirst()
                .orElseThrow();
        return value / unit.factor() + unit.symbol();
    }
}
