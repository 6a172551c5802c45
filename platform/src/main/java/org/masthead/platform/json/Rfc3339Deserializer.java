package org.masthead.platform.json;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonDeserializer;
import java.io.IOException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;

/** Reads instants as RFC 3339 alone. Jackson's own reader would take the year 2030 for seconds since 1970. */
final class Rfc3339Deserializer extends JsonDeserializer<Instant> {
    @Override
    public Instant deserialize(JsonParser parser, DeserializationContext context) throws IOException {
        String text = parser.getText();
        try {
            OffsetDateTime time = OffsetDateTime.parse(text);
            if (time.getYear() >= 1 && time.getYear() <= 9999) {
                return time.toInstant();
            }
            throw context.weirdStringException(text, Instant.class, "the year must have four digits");
        } catch (DateTimeParseException e) {
            throw context.weirdStringException(text, Instant.class, e.getMessage());
        }
    }
}
