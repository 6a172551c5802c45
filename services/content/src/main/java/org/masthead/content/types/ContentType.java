package org.masthead.content.types;

import static java.util.Objects.requireNonNullElse;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A declaration with everything that it inherits.
 *
 * @param lineage its key, then its ancestors'
 * @param version 0 for a type that ships with Masthead and has not been redeclared
 */
public record ContentType(
        Declaration declaration,
        List<String> lineage,
        List<Field> fields,
        @Nullable String datedBy,
        boolean latest,
        @Nullable String pagedBy,
        long version) {

    /** The key of the type that calendars and lists of upcoming events show. */
    public static final String EVENT = "event";

    static ContentType of(Declaration declaration, @Nullable ContentType parent, long version) {
        if (parent == null) {
            return new ContentType(
                    declaration, List.of(declaration.key()), declaration.ownFields(), null, false, null, version);
        }
        // The attachments that every type has come last; a field of the same name takes the inherited one's place.
        var fields = new LinkedHashMap<String, Field>();
        boolean extendsBase = parent.key().equals(Declaration.BASE);
        Stream.of(extendsBase ? declaration.ownFields() : parent.fields, parent.fields, declaration.ownFields())
                .flatMap(List::stream)
                .forEach(field -> fields.put(field.name(), field));
        return new ContentType(
                declaration,
                Stream.concat(Stream.of(declaration.key()), parent.lineage.stream())
                        .toList(),
                List.copyOf(fields.values()),
                declaration.datedBy() == null ? parent.datedBy : declaration.datedBy(),
                requireNonNullElse(declaration.latest(), parent.latest),
                declaration.pagedBy() == null ? parent.pagedBy : declaration.pagedBy(),
                version);
    }

    public String key() {
        return declaration.key();
    }

    public String label() {
        return declaration.label();
    }

    public String objectType() {
        return requireNonNullElse(declaration.objectType(), "org.masthead.types." + key());
    }

    public boolean isA(String type) {
        return lineage.contains(type);
    }

    public Optional<Field> field(@Nullable String name) {
        return fields.stream().filter(field -> field.name().equals(name)).findFirst();
    }
}
