package org.masthead.gateway.sites;

import java.util.Map;
import java.util.Optional;
import org.masthead.platform.sites.Mount;

/** The applications that can be mounted, by name. */
public record Applications(Map<String, Application> byName) {
    public static final String CONTENT_ROLE = "content";

    /** Files and the legacy addresses, at fixed paths of every site. */
    public static final String RESOURCES = "resources";

    public static final Applications SHIPPED = new Applications(Map.of(
            "content", new Application(CONTENT_ROLE, "sections"),
            "navigation", new Application(CONTENT_ROLE, "category-trees")));

    /** @param instances the role's API collection that holds the application's instances */
    public record Application(String role, String instances) {}

    /** The role that serves a mount; empty if this release does not know its application. */
    public Optional<String> roleOf(Mount mount) {
        return mount.application().equals(RESOURCES)
                ? Optional.of(CONTENT_ROLE)
                : Optional.ofNullable(byName.get(mount.application())).map(Application::role);
    }
}
