package org.masthead.content.core;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.masthead.platform.http.Problem;

/**
 * A time as an editor gives it: with an offset, as in RFC 3339, or without one, on the site's own clocks. The API
 * reports times in the first form, so sending one back never changes it.
 */
public record SiteTime(String text) {
    private static final Pattern FORM = Pattern.compile(
            "(?i)(?!0000)\\d{4}-\\d\\d-\\d\\d[T ]\\d\\d:\\d\\d(:\\d\\d(\\.\\d{1,9})?)?(Z|[+-]\\d\\d:\\d\\d)?");

    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    public SiteTime {
        if (!FORM.matcher(text).matches()) {
            throw new IllegalArgumentException(
                    "Expected a time such as 2030-01-31T09:00:00Z, or 2030-01-31T09:00 in the site's zone.");
        }
    }

    public static @Nullable SiteTime of(@Nullable Instant instant, ZoneId zone) {
        return instant == null
                ? null
                : new SiteTime(DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(wholeMinutes(instant.atZone(zone))));
    }

    /** @throws Problem if the site's clocks skip that time, or show it twice */
    public static @Nullable Instant resolve(String field, @Nullable SiteTime time, ZoneId zone) {
        if (time == null) {
            return null;
        }
        String text = time.text.replace(' ', 'T');
        try {
            Instant instant = text.matches("(?i).*(Z|[+-]\\d\\d:\\d\\d)")
                    ? OffsetDateTime.parse(text).toInstant()
                    : local(field, LocalDateTime.parse(text), zone);
            return instant.truncatedTo(ChronoUnit.MICROS);
        } catch (DateTimeParseException e) {
            throw Problem.invalid(field, "There is no such date or time as " + time.text + ".");
        }
    }

    private static Instant local(String field, LocalDateTime time, ZoneId zone) {
        List<ZoneOffset> offsets = zone.getRules().getValidOffsets(time);
        if (offsets.isEmpty()) {
            throw Problem.invalid(
                    field, "The clocks in " + zone + " skip " + time + ". Choose a time before or after the change.");
        }
        if (offsets.size() > 1) {
            throw Problem.invalid(
                    field,
                    "The clocks in " + zone + " show " + time + " twice. Say " + time.atOffset(offsets.getFirst())
                            + " for the first time, or " + time.atOffset(offsets.getLast()) + " for the second.");
        }
        return time.toInstant(offsets.getFirst());
    }

    /** Offsets from before standard time have seconds, which RFC 3339 cannot write. */
    private static ZonedDateTime wholeMinutes(ZonedDateTime time) {
        return time.getOffset().getTotalSeconds() % 60 == 0 ? time : time.withZoneSameInstant(ZoneOffset.UTC);
    }

    @JsonValue
    @Override
    public String toString() {
        return text;
    }
}
