package org.masthead.harness.speed;

import com.google.errorprone.annotations.FormatMethod;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** One figure beside its target. */
record Result(String measure, double figure, Bound bound, double target, String unit, String detail) {
    private static final int BAR = 20;

    enum Bound {
        AT_LEAST,
        AT_MOST
    }

    static Result atLeast(double target, String unit, String measure, double figure) {
        return new Result(measure, figure, Bound.AT_LEAST, target, unit, "");
    }

    static Result atMost(double target, String unit, String measure, double figure) {
        return new Result(measure, figure, Bound.AT_MOST, target, unit, "");
    }

    @FormatMethod
    Result with(String format, Object... values) {
        return new Result(measure, figure, bound, target, unit, String.format(Locale.ROOT, format, values));
    }

    /** 1 or more where the target is met. */
    double score() {
        return bound == Bound.AT_LEAST ? figure / target : figure == 0 ? 1 : target / figure;
    }

    String row() {
        return "| %s | %s | %s %s | %s | %s |"
                .formatted(
                        measure,
                        shown(figure),
                        bound == Bound.AT_LEAST ? "≥" : "≤",
                        shown(target),
                        score() >= 1 ? "met" : "**missed**",
                        detail);
    }

    private String shown(double value) {
        return (new BigDecimal(value)
                                .round(new MathContext(3))
                                .stripTrailingZeros()
                                .toPlainString() + " " + unit)
                .strip();
    }

    static String table(List<Result> results) {
        return "| Measure | Figure | Target | | Detail |\n|---|---|---|---|---|\n"
                + results.stream().map(Result::row).collect(Collectors.joining("\n"));
    }

    /** A bar that reaches the line has met its target. Bars end at twice as good. */
    static String chart(List<Result> results) {
        int width = results.stream()
                .mapToInt(result -> result.measure.length())
                .max()
                .orElse(1);
        return results.stream()
                .map(result -> {
                    String bar = "█".repeat((int) (Math.min(result.score(), 2) * BAR)) + " ".repeat(BAR);
                    return ("%-" + width + "s  %s│%s")
                            .formatted(result.measure, bar.substring(0, BAR), bar.substring(BAR))
                            .stripTrailing();
                })
                .collect(Collectors.joining("\n", " ".repeat(width + BAR) + "target\n", ""));
    }
}
