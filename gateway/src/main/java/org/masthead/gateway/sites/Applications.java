package org.masthead.gateway.sites;

import java.util.Map;
import java.util.Optional;
import org.masthead.platform.pages.Visit;
import org.masthead.platform.sites.Mount;

/** The applications that can be mounted, by name. */
public record Applications(Map<String, Application> byName) {
    public static final String CONTENT_ROLE = "content";
    public static final String ACCOUNTS_ROLE = "accounts";

    /** Files and the legacy addresses, at fixed paths of every site. */
    public static final String RESOURCES = "resources";

    /** The screens for editors and administrators, at a fixed path of every site. Each role serves its own. */
    public static final String ADMIN = "admin";

    /** Signing in and what goes with it, at a fixed path of every site. */
    public static final String LOGIN = "login";

    /** The search page, at a fixed path of every site; also the name of its role. */
    public static final String SEARCH = "search";

    /** Workspaces; also the name of their role. It alone can do with one address, and so be an exact mount. */
    public static final String PORTAL = "portal";

    /** Also the name of its role. Its instance {@code comments} is at a fixed path of every site. */
    public static final String FORUM = "forum";

    /** The role of each first segment below {@code /admin/} that is not content's. */
    private static final Map<String, String> SCREEN_OWNERS = Map.of(
            "account",
            ACCOUNTS_ROLE,
            "users",
            ACCOUNTS_ROLE,
            "groups",
            ACCOUNTS_ROLE,
            "search",
            SEARCH,
            "portals",
            PORTAL,
            "forums",
            FORUM,
            "status",
            "gateway",
            "sites",
            "gateway",
            "webhooks",
            "scheduler",
            "import",
            "importer");

    public static final Applications SHIPPED = new Applications(Map.of(
            "content",
            new Application(CONTENT_ROLE, "sections"),
            FORUM,
            new Application(FORUM, "forums"),
            PORTAL,
            new Application(PORTAL, "workspaces"),
            "navigation",
            new Application(CONTENT_ROLE, "category-trees")));

    /** @param instances the role's API collection that holds the application's instances */
    public record Application(String role, String instances) {}

    /** The role that serves a request; empty if this release does not know its application. */
    public Optional<String> roleOf(Visit visit) {
        return switch (visit.mount().application()) {
            case RESOURCES -> Optional.of(CONTENT_ROLE);
            case SEARCH -> Optional.of(SEARCH);
            case LOGIN -> Optional.of(ACCOUNTS_ROLE);
            case ADMIN ->
                Optional.of(SCREEN_OWNERS.getOrDefault(visit.url().path().split("/", 3)[1], CONTENT_ROLE));
            default ->
                Optional.ofNullable(byName.get(visit.mount().application())).map(Application::role);
        };
    }

    /** Whether a page is one of those that are told about the browser's session. */
    public static boolean isOfAccounts(Visit visit) {
        return SHIPPED.roleOf(visit).filter(ACCOUNTS_ROLE::equals).isPresent();
    }

    /** Whether a mount's pages are shown in the admin theme, without the site's frame, and never stored. */
    public static boolean isBackstage(Mount mount) {
        return mount.application().equals(ADMIN) || mount.application().equals(LOGIN);
    }
}
