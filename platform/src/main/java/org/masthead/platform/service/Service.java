package org.masthead.platform.service;

import org.masthead.platform.http.Routes;

/** One role. Its constructor takes the {@link Platform} and may block, to open its schema; it calls no other role. */
public interface Service {
    /** The role's name, which is also its schema, its path on the internal port and the source of its events. */
    String role();

    /** Called once for each server instance, so handlers share state only through the service. */
    void routes(Routes routes);

    /** Called when the internal port is open, in the order in which the services were given. May block. */
    default void start() {}

    /** False while the role still has work to do before it can answer promptly. Must not block. */
    default boolean isPrepared() {
        return true;
    }

    /** Stops taking work from outside, and blocks while the work in hand is finished. All roles are still serving. */
    default void drain() {}

    /** Called in the reverse order, while the internal port is still open. May block. */
    default void stop() {}
}
