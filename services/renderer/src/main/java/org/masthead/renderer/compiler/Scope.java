package org.masthead.renderer.compiler;

import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * What holds at one point of a unit.
 *
 * @param values those that are local variables here
 * @param handed {@code id} and {@code class}, as far as the parent tag set them
 * @param loops how many loops are open
 */
record Scope(Unit unit, Set<String> values, List<String> handed, int loops) {
    static final List<String> ID_AND_CLASS = List.of("id", "class");

    static Scope of(Unit unit) {
        return new Scope(unit, Set.of(), List.of(), 0);
    }

    Scope with(String value) {
        Set<String> more = new HashSet<>(values);
        more.add(value);
        return new Scope(unit, more, handed, loops);
    }

    Scope handing(List<String> names) {
        return new Scope(unit, values, names, loops);
    }

    Scope inLoop() {
        return new Scope(unit, values, handed, loops + 1);
    }

    void read(String value) {
        if (!values.contains(value)) {
            unit.read(value);
        }
    }

    Code code() {
        return unit.code();
    }
}
