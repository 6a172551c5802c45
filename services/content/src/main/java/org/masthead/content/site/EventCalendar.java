package org.masthead.content.site;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.masthead.content.categories.Category;
import org.masthead.content.categories.CategoryPage;
import org.masthead.content.types.ContentType;
import org.masthead.content.types.Field;
import org.masthead.platform.pages.PageReply;

/** Events as iCalendar (RFC 5545). Times are written in UTC, so no reader needs our zone's rules. */
record EventCalendar(View view) {
    static final String TYPE = ContentType.EVENT;
    private static final int MOST_EVENTS = 500;
    private static final int LINE_BYTES = 75;
    private static final DateTimeFormatter UTC =
            DateTimeFormatter.ofPattern("uuuuMMdd'T'HHmmss'Z'", Locale.ROOT).withZone(ZoneOffset.UTC);

    PageReply ofSite() {
        view.chooseLanguage(view.site().languages());
        Long[] sections = new WholeSite(view).dependOnEverything();
        return write(
                view.site().name(), new LiveItems(view).listed(new Lists(view).ofType(sections, TYPE, MOST_EVENTS)));
    }

    PageReply of(Category category) {
        view.chooseLanguage(view.site().languages());
        return write(
                category.in(view.language()).title(),
                new LiveItems(view)
                        .listed(new Lists(view).category(category, CategoryPage.Order.NEWEST, 1, MOST_EVENTS)));
    }

    PageReply write(String title, List<LiveItem> items) {
        var lines = new ArrayList<>(List.of(
                "BEGIN:VCALENDAR", "VERSION:2.0", "PRODID:-//Masthead//Events//EN", "X-WR-CALNAME:" + text(title)));
        items.stream().filter(item -> item.type().isA(TYPE)).forEach(item -> event(item, lines));
        lines.add("END:VCALENDAR");
        return View.document(
                "text/calendar",
                lines.stream()
                        .map(EventCalendar::fold)
                        .collect(Collectors.joining())
                        .getBytes(UTF_8));
    }

    private void event(LiveItem item, List<String> lines) {
        LiveItem.Version version = item.in(view.language());
        Function<String, Optional<String>> field = name -> item.type()
                .field(name)
                .filter(Field::reachesTree)
                .map(_ -> version.fields().path(name).textValue());
        field.apply("startDate").map(LocalDate::parse).ifPresent(first -> {
            LocalDate last = field.apply("endDate")
                    .map(LocalDate::parse)
                    .filter(first::isBefore)
                    .orElse(first);
            lines.addAll(List.of(
                    "BEGIN:VEVENT",
                    "UID:" + text(view.permalink(item)),
                    "DTSTAMP:" + UTC.format(version.published()),
                    "SUMMARY:" + text(version.title())));
            lines.addAll(field.apply("startTime")
                    .map(LocalTime::parse)
                    .map(time -> timed(
                            first.atTime(time), last, field.apply("endTime").map(LocalTime::parse)))
                    .orElseGet(() -> List.of(
                            "DTSTART;VALUE=DATE:" + DateTimeFormatter.BASIC_ISO_DATE.format(first),
                            "DTEND;VALUE=DATE:" + DateTimeFormatter.BASIC_ISO_DATE.format(last.plusDays(1)))));
            field.apply("location").ifPresent(place -> lines.add("LOCATION:" + text(place)));
            view.url(item.node()).ifPresent(url -> lines.add("URL:" + view.absolute(url)));
            lines.addAll(List.of("DESCRIPTION:" + text(version.summary()), "END:VEVENT"));
        });
    }

    /** An end time before the start is on the next day; without one, an event of several days lasts to midnight. */
    private List<String> timed(LocalDateTime start, LocalDate last, Optional<LocalTime> endTime) {
        ZoneId zone = view.site().timeZone();
        Optional<LocalDateTime> end = endTime.map(last::atTime)
                .map(time -> time.isAfter(start) ? time : time.plusDays(1))
                .or(() -> Optional.of(last)
                        .filter(start.toLocalDate()::isBefore)
                        .map(day -> day.plusDays(1).atStartOfDay()));
        return Stream.concat(
                        Stream.of("DTSTART:" + UTC.format(start.atZone(zone))),
                        end.map(time -> "DTEND:" + UTC.format(time.atZone(zone))).stream())
                .toList();
    }

    private static String text(String value) {
        return value.replaceAll("[\\\\;,]", "\\\\$0").replaceAll("\\R", "\\\\n");
    }

    /** Breaks a line every 75 bytes, but never inside a character. */
    private static String fold(String line) {
        var folded = new StringBuilder();
        int bytes = 0;
        for (int point : line.codePoints().toArray()) {
            int length = Character.toString(point).getBytes(UTF_8).length;
            if (bytes + length > LINE_BYTES) {
                folded.append("\r\n ");
                bytes = 1;
            }
            folded.appendCodePoint(point);
            bytes += length;
        }
        return folded + "\r\n";
    }
}
