package org.masthead.content.types;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.masthead.content.core.Names;
import org.masthead.platform.http.Problem;
import org.masthead.platform.text.Suggestions;

/** Finds all that is wrong with a declaration in itself. */
final class DeclarationCheck {
    private static final int MOST_FIELDS = 200;
    private static final int DEEPEST_PARTS = 3;
    private static final String ELEMENT = "[A-Za-z][A-Za-z0-9_-]{0,62}";
    private static final Set<String> TAKEN_ELEMENTS = Set.of(
            "objectType", "type", "masterVersion", "name", "language", "title", "pageDescription", "path", "@oid");
    private static final Set<FieldKind> INLINED =
            Set.of(FieldKind.FILE, FieldKind.IMAGE, FieldKind.LINK, FieldKind.PAGE);
    private static final Set<FieldKind> PLAIN = Set.of(FieldKind.TEXT, FieldKind.CHOICE);

    private final ContentTypes types;
    private final List<Problem.FieldError> errors = new ArrayList<>();

    private DeclarationCheck(ContentTypes types) {
        this.types = types;
    }

    /** @param types all types, with the new declaration among them */
    static void check(ContentTypes types, ContentType type) {
        var check = new DeclarationCheck(types);
        check.type(type);
        if (!check.errors.isEmpty()) {
            throw Problem.invalid(check.errors);
        }
    }

    private void type(ContentType type) {
        Declaration declaration = type.declaration();
        Names.title("label", declaration.label());
        expect(
                type.objectType().matches("[A-Za-z][A-Za-z0-9.-]{0,199}"),
                "objectType",
                "Expected a dotted name such as org.example.Job.");
        expect(
                declaration.parent() == null || !type.key().equals(Declaration.BASE),
                "extends",
                "The type \"item\" extends nothing.");
        expect(
                type.datedBy() == null || is(type, type.datedBy(), FieldKind.DATE),
                "datedBy",
                "Expected the name of a date field.");
        expect(
                type.pagedBy() == null || is(type, type.pagedBy(), FieldKind.PARTS),
                "pagedBy",
                "Expected the name of a parts field.");
        distinctNames(declaration.ownFields(), "fields");
        fields(type.fields(), "fields", 1);
        type.fields()
                .forEach(field -> expect(
                        !TAKEN_ELEMENTS.contains(field.xmlPath()),
                        "fields." + field.name(),
                        "Every item has \"" + field.xmlPath() + "\" already. Choose another name, or set xml."));
    }

    private static boolean is(ContentType type, String name, FieldKind kind) {
        return type.field(name)
                .filter(field -> field.kind() == kind && field.reachesTree())
                .isPresent();
    }

    private void distinctNames(List<Field> fields, String path) {
        var names = new HashSet<String>();
        fields.forEach(field -> expect(names.add(field.name()), path + "." + field.name(), "This name is used twice."));
    }

    private void fields(List<Field> fields, String parent, int depth) {
        expect(fields.size() <= MOST_FIELDS, parent, "There can be " + MOST_FIELDS + " fields at most.");
        var places = new HashSet<String>();
        for (Field field : fields) {
            String path = parent + "." + field.name();
            expect(
                    field.name().matches("[a-z][A-Za-z0-9]{0,62}"),
                    path,
                    "A field's name has letters and digits, a lower-case letter first.");
            expect(places.add(field.xmlPath()), path, "Another field goes to \"" + field.xmlPath() + "\" too.");
            xml(field, path);
            options(field, path);
            if (field.kind() == FieldKind.PARTS) {
                expect(depth <= DEEPEST_PARTS, path, "Parts nest " + DEEPEST_PARTS + " levels deep at most.");
                distinctNames(field.partFields(), path);
                fields(field.partFields(), path, depth + 1);
            }
        }
    }

    private void xml(Field field, String path) {
        String xml = field.xmlPath();
        boolean valid = field.xml() == null
                || xml.matches(ELEMENT + "(/" + ELEMENT + "){0,3}")
                || (xml.matches("@(?!xmlns)" + ELEMENT) && PLAIN.contains(field.kind()))
                || (xml.equals(Field.INLINE) && INLINED.contains(field.kind()));
        expect(valid, path, "xml is a path of element names; for text it may be @name, and for a file or link a dot.");
        expect(field.rank() == null || field.rank().matches(ELEMENT), path, "rank is the name of an element.");
    }

    private void options(Field field, String path) {
        List<String> choices = requireNonNullElse(field.choices(), List.of());
        expect(
                choices.isEmpty() != (field.kind() == FieldKind.CHOICE),
                path,
                "A choice needs choices, and no other kind has them.");
        expect(
                field.partFields().isEmpty() != (field.kind() == FieldKind.PARTS),
                path,
                "Parts need fields, and no other kind has them.");
        expect(
                field.fallback() == null || PLAIN.contains(field.kind()),
                path,
                "Only text or a choice can have a default.");
        expect(field.types() == null || field.kind() == FieldKind.GROUP, path, "Only a group takes types.");
        expect(
                field.lengthLimit() >= 1 && field.lengthLimit() <= Field.RICH_TEXT_LIMIT,
                path,
                "maxLength is from 1 to " + Field.RICH_TEXT_LIMIT + ".");
        expect(
                field.min() == null || field.max() == null || field.min().compareTo(field.max()) <= 0,
                path,
                "min is above max.");
        List<String> known = types.all().stream().map(ContentType::key).toList();
        requireNonNullElse(field.types(), List.<String>of())
                .forEach(key -> expect(
                        known.contains(key),
                        path,
                        "There is no type \"" + key + "\"." + Suggestions.didYouMean(key, known)));
    }

    private void expect(boolean satisfied, String path, String message) {
        if (!satisfied) {
            errors.add(new Problem.FieldError(path, message));
        }
    }
}
