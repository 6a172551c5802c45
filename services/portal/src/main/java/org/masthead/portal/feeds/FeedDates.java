package org.masthead.portal.feeds;

import static java.util.Objects.requireNonNullElse;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the dates of RFC 822 and RFC 3339, and their usual misspellings. One without a zone is in UTC. */
final class FeedDates {
    private static final Pattern MAIL = Pattern.compile(
            "(?:\\p{L}+\\.?,? ?)?(?<day>\\d{1,2})[ -](?<month>[a-z]{3})[a-z]*\\.?[ -](?<year>\\d{4}|\\d{2})"
                    + "(?:,? (?<time>\\d{1,2}:\\d\\d(?::\\d\\d)?) ?(?<zone>.*))?");
    private static final Pattern ISO = Pattern.compile(
            "(?<date>\\d{4}-\\d\\d-\\d\\d)(?:[t ](?<time>\\d{1,2}:\\d\\d(?::\\d\\d)?)(?:[.,]\\d+)? ?(?<zone>.*))?");
    private static final List<String> MONTHS = List.of("jan feb mar apr may jun jul aug sep oct nov dec".split(" "));
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("H:mm[:ss]", Locale.ROOT);
    private static final Map<String, Integer> ZONES = Map.ofEntries(
            Map.entry("bst", 1),
            Map.entry("cet", 1),
            Map.entry("cest", 2),
            Map.entry("edt", -4),
            Map.entry("est", -5),
            Map.entry("cdt", -5),
            Map.entry("cst", -6),
            Map.entry("mdt", -6),
            Map.entry("mst", -7),
            Map.entry("pdt", -7),
            Map.entry("pst", -8));
    private static final Pattern OFFSET = Pattern.compile("[+-]\\d\\d(:?\\d\\d)?");

    private FeedDates() {}

    /** Empty for what cannot be read: an entry is then shown without a date. */
    static Optional<Instant> parse(String given) {
        String text = FeedReader.tidy(given, 100).toLowerCase(Locale.ROOT);
        Matcher iso = ISO.matcher(text);
        Matcher mail = MAIL.matcher(text);
        try {
            if (iso.matches()) {
                return Optional.of(at(LocalDate.parse(iso.group("date")), iso));
            }
            if (mail.matches()) {
                int year = Integer.parseInt(mail.group("year"));
                return Optional.of(at(
                        LocalDate.of(
                                year >= 100 ? year : year + (year < 70 ? 2000 : 1900),
                                MONTHS.indexOf(mail.group("month")) + 1,
                                Integer.parseInt(mail.group("day"))),
                        mail));
            }
            return Optional.empty();
        } catch (DateTimeException impossible) {
            return Optional.empty();
        }
    }

    /** A day alone is taken at noon, which is that day in nearly every zone. */
    private static Instant at(LocalDate day, Matcher parts) {
        String zone = requireNonNullElse(parts.group("zone"), "");
        Matcher offset = OFFSET.matcher(zone);
        return day.atTime(java.time.LocalTime.parse(requireNonNullElse(parts.group("time"), "12:00"), TIME))
                .toInstant(
                        offset.find()
                                ? ZoneOffset.of(offset.group())
                                : ZoneOffset.ofHours(ZONES.getOrDefault(zone, 0)));
    }
}
