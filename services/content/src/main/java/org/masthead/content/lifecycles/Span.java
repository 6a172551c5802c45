package org.masthead.content.lifecycles;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonValue;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.regex.Pattern;

/** A length of time in ISO 8601, such as {@code P1Y} or {@code P2DT12H}. Days and longer follow the site's calendar. */
public record Span(String text) {
    private static final Pattern FORM = Pattern.compile(
            "P(?!$)(\\d{1,2}Y)?(\\d{1,3}M)?(\\d{1,3}W)?(\\d{1,4}D)?(T(?!$)(\\d{1,4}H)?(\\d{1,5}M)?(\\d{1,6}S)?)?");

    @JsonCreator(mode = JsonCreator.Mode.DELEGATING)
    public Span {
        if (!FORM.matcher(text).matches()) {
            throw new IllegalArgumentException("Expected a length of time such as P1Y, P30D or PT12H.");
        }
    }

    /** A day later is the same time on the clocks, even when they change in between. */
    public Instant after(Instant start, ZoneId zone) {
        return start.atZone(zone).plus(days()).plus(time()).toInstant();
    }

    public Instant before(Instant end, ZoneId zone) {
        return end.atZone(zone).minus(time()).minus(days()).toInstant();
    }

    private java.time.Period days() {
        String days = text.split("T")[0];
        return days.equals("P") ? java.time.Period.ZERO : java.time.Period.parse(days);
    }

    private Duration time() {
        return text.contains("T") ? Duration.parse("P" + text.substring(text.indexOf('T'))) : Duration.ZERO;
    }

    @JsonValue
    @Override
    public String toString() {
        return text;
    }
}
