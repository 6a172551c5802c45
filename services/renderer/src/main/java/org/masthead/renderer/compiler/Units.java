package org.masthead.renderer.compiler;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;

/** The units of a stylesheet. Each is compiled once, and only if something asks for it. */
final class Units {
    private final Map<Object, Unit> units = new LinkedHashMap<>();
    private final Deque<Runnable> waiting = new ArrayDeque<>();
    private final Deque<Runnable> last = new ArrayDeque<>();

    /** The unit with this key. If it is new, its body is compiled later, after those asked for before. */
    Unit get(Object key, Consumer<Scope> body) {
        return get(key, body, waiting);
    }

    /** The same for a unit that must know all layout files: it waits until no other unit does. */
    Unit getLast(Object key, Consumer<Scope> body) {
        return get(key, body, last);
    }

    private Unit get(Object key, Consumer<Scope> body, Deque<Runnable> queue) {
        Unit known = units.get(key);
        if (known != null) {
            return known;
        }
        var unit = new Unit(units.size() + 1);
        units.put(key, unit);
        queue.add(() -> body.accept(Scope.of(unit)));
        return unit;
    }

    void compileWaiting() {
        while (!waiting.isEmpty() || !last.isEmpty()) {
            (waiting.isEmpty() ? last : waiting).remove().run();
        }
    }

    /**
     * Writes all units.
     *
     * @param customReads the values that custom XSL reads itself
     * @param callbacks the units that it can come back into
     */
    void write(Code out, Set<String> customReads, Collection<Unit> callbacks) {
        Set<String> customNeeds = new TreeSet<>(customReads);
        boolean grew = true;
        while (grew) {
            grew = false;
            for (Unit callback : callbacks) {
                grew |= customNeeds.addAll(callback.needs());
            }
            for (Unit unit : units.values()) {
                grew |= unit.inheritNeeds(customNeeds);
            }
        }
        units.values().forEach(unit -> unit.write(out, customNeeds));
    }
}
