package org.masthead.content.types;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One field of a type declaration, as it is written.
 *
 * @param xml where it goes in the data tree, if not in an element of its name: a path of elements, an attribute
 *     ({@code @name}), or {@code .} to put a file's or link's details straight into the enclosing element
 * @param rank for parts, the element that gives each one's position
 * @param list whether list entries carry it too
 * @param markup for text that themes print without escaping: it is then put into the tree as HTML
 * @param fallback what the data tree shows when the field is empty
 * @param types for a group, the types that it takes, with their subtypes
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record Field(
        String name,
        FieldKind kind,
        @Nullable String label,
        @Nullable String help,
        @JsonInclude(JsonInclude.Include.NON_DEFAULT) boolean required,
        @JsonInclude(JsonInclude.Include.NON_DEFAULT) boolean multiline,
        @Nullable Integer maxLength,
        @Nullable BigDecimal min,
        @Nullable BigDecimal max,
        @Nullable List<String> choices,
        @Nullable List<String> types,
        @Nullable List<Field> fields,
        @JsonProperty("default") @Nullable String fallback,
        @Nullable String xml,
        @Nullable String rank,
        @Nullable Boolean tree,
        @Nullable Boolean search,
        @JsonInclude(JsonInclude.Include.NON_DEFAULT) boolean list,
        @JsonInclude(JsonInclude.Include.NON_DEFAULT) boolean markup) {
    public static final int TEXT_LIMIT = 4000;
    public static final int RICH_TEXT_LIMIT = 1_000_000;
    public static final int ENTRY_LIMIT = 500;
    public static final String INLINE = ".";

    public boolean reachesTree() {
        return requireNonNullElse(tree, !kind.isAssociation());
    }

    public boolean reachesSearch() {
        return requireNonNullElse(search, !kind.isAssociation());
    }

    public String xmlPath() {
        return requireNonNullElse(xml, name);
    }

    public List<Field> partFields() {
        return requireNonNullElse(fields, List.of());
    }

    public int lengthLimit() {
        return requireNonNullElse(maxLength, kind == FieldKind.RICH_TEXT ? RICH_TEXT_LIMIT : TEXT_LIMIT);
    }
}
