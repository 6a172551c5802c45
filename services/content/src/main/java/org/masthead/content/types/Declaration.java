package org.masthead.content.types;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A content type as it is written in YAML.
 *
 * @param parent the type whose fields it inherits; {@code item} unless named
 * @param objectType the name that themes know it by
 * @param datedBy the date field that lists sort by; without it, the day of first publication
 * @param latest whether the front page lists it
 * @param pagedBy the parts field that is shown a page at a time, breaking after each part whose {@code pageBreak} is set
 */
public record Declaration(
        String key,
        String label,
        @Nullable String description,
        @JsonProperty("extends") @Nullable String parent,

        @JsonProperty("abstract") @JsonInclude(JsonInclude.Include.NON_DEFAULT)
        boolean incomplete,

        @Nullable String objectType,
        @Nullable String datedBy,
        @Nullable Boolean latest,
        @Nullable String pagedBy,
        @Nullable List<Field> fields) {
    static final String BASE = "item";

    List<Field> ownFields() {
        return requireNonNullElse(fields, List.of());
    }
}
