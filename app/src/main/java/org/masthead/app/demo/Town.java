package org.masthead.app.demo;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The demo's content, as {@code town.yaml} and the files it names have it. */
record Town(String name, String tagline, String frontPage, List<String> pageFiles, List<Topic> topics) {
    private static final ObjectMapper YAML = new YAMLMapper();

    /** @param tree null for the tree of topics */
    record Topic(@Nullable String tree, String path, String title, String description) {}

    /**
     * @param type null for news, an article in some topic, or else a page
     * @param daysAgo makes it a news item of that age; a negative age schedules it
     * @param fields those of its type that have no place of their own here
     */
    record Page(
            String path,
            @Nullable String type,
            String title,
            @Nullable String lead,
            @JsonSetter(nulls = Nulls.AS_EMPTY) String body,
            @JsonSetter(nulls = Nulls.AS_EMPTY) Map<String, JsonNode> fields,
            @Nullable Integer daysAgo,
            @JsonSetter(nulls = Nulls.AS_EMPTY) List<String> topics,
            @JsonSetter(nulls = Nulls.AS_EMPTY) List<String> tags,
            @Nullable String image,
            @Nullable String caption) {}

    static Town read() {
        return parse("town.yaml", Town.class);
    }

    List<Page> pages() {
        return pageFiles.stream()
                .flatMap(file -> Stream.of(parse(file, Page[].class)))
                .toList();
    }

    static byte[] resource(String name) {
        try (InputStream in = Objects.requireNonNull(Town.class.getResourceAsStream(name), name)) {
            return in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static <T> T parse(String name, Class<T> type) {
        try {
            return YAML.readValue(resource(name), type);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
