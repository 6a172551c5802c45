package org.masthead.platform.kit;

import java.util.Optional;

/** A part of a page. Immutable, since one instance serves every request. */
@FunctionalInterface
public interface Component<M> {
    void write(State<? extends M> state);

    /**
     * Takes what was posted, if it is meant for this component or one inside it. A container offers it only to those
     * that it would show, so a form that the user cannot see cannot be submitted either.
     */
    default Optional<Outcome> act(State<? extends M> state) {
        return Optional.empty();
    }
}
