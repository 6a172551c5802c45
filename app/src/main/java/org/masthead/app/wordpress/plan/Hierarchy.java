package org.masthead.app.wordpress.plan;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.SequencedSet;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Makes a tree of things that name their parents in any order, even in a circle. */
final class Hierarchy<T> {
    static final int MAX_DEPTH = 16;

    private final Map<T, T> parents = new HashMap<>();
    private final Map<T, Integer> depths = new HashMap<>();
    private final List<T> parentsFirst = new ArrayList<>();

    /** @param warn told of each node that could not stay below the parent it names */
    Hierarchy(Collection<T> nodes, Function<T, @Nullable T> namedParent, BiConsumer<T, String> warn) {
        for (T node : nodes) {
            SequencedSet<T> unplaced = new LinkedHashSet<>();
            T above = node;
            while (above != null && !depths.containsKey(above) && unplaced.add(above)) {
                above = namedParent.apply(above);
            }
            if (above != null && !depths.containsKey(above)) {
                warn.accept(unplaced.getLast(), "Its parents form a loop, so it was put at the top.");
                above = null;
            }
            for (T next : unplaced.reversed()) {
                place(next, above, warn);
                above = next;
            }
        }
    }

    private void place(T node, @Nullable T named, BiConsumer<T, String> warn) {
        T parent = named;
        if (parent != null && depths.getOrDefault(parent, 0) == MAX_DEPTH) {
            warn.accept(node, "It was more than " + MAX_DEPTH + " levels deep, and was moved up.");
            parent = parents.get(parent);
        }
        if (parent != null) {
            parents.put(node, parent);
        }
        depths.put(node, parent == null ? 1 : depths.getOrDefault(parent, 0) + 1);
        parentsFirst.add(node);
    }

    List<T> parentsFirst() {
        return parentsFirst;
    }

    @Nullable
    T parentOf(T node) {
        return parents.get(node);
    }

    Collection<T> allParents() {
        return parents.values();
    }
}
