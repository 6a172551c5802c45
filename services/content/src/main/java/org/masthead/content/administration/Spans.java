package org.masthead.content.administration;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.masthead.content.lifecycles.Span;
import org.masthead.platform.kit.Invalid;
import org.masthead.platform.kit.Parameter;
import org.masthead.platform.kit.Parameters;
import org.masthead.platform.kit.Widget;
import org.masthead.platform.kit.Words;

/** Lengths of time as people write them: "11 months", "2 Wochen 3 Tage". */
final class Spans {
    private record Unit(String letter, boolean ofClock, String spelling, Words one, Words many) {}

    private static final List<Unit> UNITS = List.of(
            new Unit("Y", false, "years?|jahr(?:en?)?", Words.of("year", "Jahr"), Words.of("years", "Jahre")),
            new Unit("M", false, "months?|monat(?:en?)?", Words.of("month", "Monat"), Words.of("months", "Monate")),
            new Unit("W", false, "weeks?|wochen?", Words.of("week", "Woche"), Words.of("weeks", "Wochen")),
            new Unit("D", false, "days?|tag(?:en?)?", Words.of("day", "Tag"), Words.of("days", "Tage")),
            new Unit("H", true, "hours?|stunden?", Words.of("hour", "Stunde"), Words.of("hours", "Stunden")),
            new Unit("M", true, "minutes?|minuten", Words.of("minute", "Minute"), Words.of("minutes", "Minuten")),
            new Unit("S", true, "seconds?|sekunden?", Words.of("second", "Sekunde"), Words.of("seconds", "Sekunden")));
    private static final Pattern WRITTEN = Pattern.compile(
            UNITS.stream()
                    .map(unit -> "(?:(\\d+)\\s*(?:" + unit.spelling() + ")[\\s,]*)?")
                    .collect(Collectors.joining()),
            Pattern.CASE_INSENSITIVE);

    private Spans() {}

    static Parameter<Span> parameter(String name, Words label) {
        return Parameters.of(
                name,
                label,
                Widget.input("text"),
                Spans::parse,
                span -> describe(span).english());
    }

    static Words describe(Span span) {
        String[] halves = (span.text() + "T").split("T", -1);
        Words all = null;
        for (Unit unit : UNITS) {
            Matcher amount = Pattern.compile("(\\d+)" + unit.letter()).matcher(halves[unit.ofClock() ? 1 : 0]);
            if (amount.find()) {
                Words part = Words.of("%s %s", "%s %s")
                        .with(amount.group(1), amount.group(1).equals("1") ? unit.one() : unit.many());
                all = all == null ? part : Words.of("%s %s", "%s %s").with(all, part);
            }
        }
        return requireNonNull(all);
    }

    private static Span parse(String text) {
        Matcher written = WRITTEN.matcher(text.strip());
        var iso = new StringBuilder("P");
        for (int i = 0; written.matches() && i < UNITS.size(); i++) {
            if (written.group(i + 1) != null) {
                iso.append(UNITS.get(i).ofClock() && iso.indexOf("T") < 0 ? "T" : "")
                        .append(written.group(i + 1))
                        .append(UNITS.get(i).letter());
            }
        }
        try {
            return new Span(iso.toString());
        } catch (IllegalArgumentException unreadable) {
            throw new Invalid(
                    Words.of("Enter a length of time such as 11 months.", "Geben Sie eine Dauer wie 11 Monate ein."));
        }
    }
}
