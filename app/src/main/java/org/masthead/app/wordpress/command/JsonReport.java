package org.masthead.app.wordpress.command;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.cfg.EnumFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.Map;
import org.masthead.app.wordpress.ImportSummary;
import org.masthead.app.wordpress.ItemReport;
import org.masthead.app.wordpress.ItemReport.Fate;

/** One JSON object, whose items are written as they finish. It is all ASCII, so no console's encoding can spoil it. */
final class JsonReport implements Report {
    private static final ObjectMapper JSON = JsonMapper.builder()
            .enable(EnumFeature.WRITE_ENUMS_TO_LOWERCASE)
            .enable(JsonWriteFeature.ESCAPE_NON_ASCII)
            .disable(SerializationFeature.FLUSH_AFTER_WRITE_VALUE)
            .build()
            .setDefaultPropertyInclusion(JsonInclude.Include.NON_NULL);

    private final JsonGenerator json;

    JsonReport(PrintWriter out, boolean dryRun) {
        try {
            json = JSON.createGenerator(out).useDefaultPrettyPrinter();
            json.writeStartObject();
            json.writeBooleanField("dryRun", dryRun);
            json.writeArrayFieldStart("items");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void add(ItemReport item) {
        try {
            json.writeObject(item);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void close(ImportSummary summary, Tally tally) {
        Map<String, Integer> counts = new LinkedHashMap<>();
        for (Fate fate : Fate.values()) {
            counts.put(fate.label(), tally.of(fate));
        }
        Map<String, Object> rest = new LinkedHashMap<>();
        rest.put("counts", counts);
        rest.put("summary", summary);
        end(rest);
    }

    @Override
    public void abandon(String reason) {
        end(Map.of("error", reason));
    }

    private void end(Map<String, Object> members) {
        try {
            json.writeEndArray();
            for (Map.Entry<String, Object> member : members.entrySet()) {
                json.writeObjectField(member.getKey(), member.getValue());
            }
            json.writeEndObject();
            json.writeRaw('\n');
            json.flush();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
