package org.masthead.app.wordpress.export;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.Optional;

/** The three ways in which an export dates a post. Any may be absent, or WordPress's zero date. */
public record Dates(String utc, String local, String rss) {
    private static final int FIRST_YEAR = 1000;

    public Optional<Instant> instant() {
        return parse(utc).or(this::parseRss).or(() -> parse(local)).map(time -> time.toInstant(ZoneOffset.UTC));
    }

    /** The day in the old site's own time zone, which is the one its readers saw. */
    public Optional<LocalDate> day() {
        return parse(local).or(() -> parse(utc)).or(this::parseRss).map(LocalDateTime::toLocalDate);
    }

    private static Optional<LocalDateTime> parse(String text) {
        try {
            return text.isEmpty() ? Optional.empty() : plausible(LocalDateTime.parse(text.replace(' ', 'T')));
        } catch (DateTimeParseException e) {
            return Optional.empty();
        }
    }

    private Optional<LocalDateTime> parseRss() {
        try {
            return plausible(OffsetDateTime.parse(rss, DateTimeFormatter.RFC_1123_DATE_TIME)
                    .withOffsetSameInstant(ZoneOffset.UTC)
                    .toLocalDateTime());
        } catch (DateTimeParseException e) {
            return Optional.empty();
        }
    }

    private static Optional<LocalDateTime> plausible(LocalDateTime time) {
        return Optional.of(time).filter(t -> t.getYear() >= FIRST_YEAR && t.getYear() <= 9999);
    }
}
