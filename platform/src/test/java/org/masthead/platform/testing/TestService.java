package org.masthead.platform.testing;

import java.util.function.Consumer;
import org.masthead.platform.http.Routes;
import org.masthead.platform.service.Service;

/** A role that is nothing but its routes, to stand in for a neighbour. */
public record TestService(String role, Consumer<Routes> handlers) implements Service {
    @Override
    public void routes(Routes routes) {
        handlers.accept(routes);
    }
}
