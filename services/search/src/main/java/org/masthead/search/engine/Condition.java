package org.masthead.search.engine;

import java.util.Collection;
import java.util.List;

/** A query that either engine can run. Nothing in it is parsed, so nothing that a user types is syntax. */
public sealed interface Condition {
    /** These stems, one after the other. */
    record Phrase(Field field, List<String> stems, float weight) implements Condition {}

    /** Any of these values; with none, it matches nothing. */
    record OneOf(Field field, Collection<String> values) implements Condition {}

    record Prefix(Field field, String start) implements Condition {}

    /** A value with the same first letter, within so many edits. */
    record Similar(Field field, String word, int edits) implements Condition {}

    /** Both ends are included. */
    record Between(Field field, long least, long most) implements Condition {}

    /** With no alternatives, it matches nothing. Scores add up. */
    record Any(List<Condition> alternatives) implements Condition {}

    /** Only the {@code scored} affect the order. */
    record All(List<Condition> scored, List<Condition> filters, List<Condition> excluded) implements Condition {}

    static Condition is(Field field, String value) {
        return new OneOf(field, List.of(value));
    }
}
