package org.masthead.platform.sites;

import org.jspecify.annotations.Nullable;
import org.masthead.platform.http.Caller;
import org.masthead.platform.http.ServiceClient;

/** A role's copy of the gateway's site map. Every method may wait for the gateway. */
public final class SiteMaps {
    /** The gateway's internal route that gives the {@link SiteMap} as JSON. */
    public static final String ROUTE = "/site-map";

    private final ServiceClient client;
    private final String role;
    private volatile @Nullable SiteMap copy;

    public SiteMaps(ServiceClient client, String role) {
        this.client = client;
        this.role = role;
    }

    /** The map as of a {@code Visit}, or newer. Asks the gateway only when the copy is older. */
    public SiteMap atLeast(long version, Caller caller) {
        SiteMap known = copy;
        return known != null && known.version() >= version ? known : current(caller);
    }

    /** The map as of the caller's request, or newer. Do not call it inside a transaction. */
    public SiteMap seenBy(Caller caller) {
        return caller.siteMapVersion() == 0 ? current(caller) : atLeast(caller.siteMapVersion(), caller);
    }

    /** Asks the gateway. Do not call it inside a transaction. */
    public SiteMap current(Caller caller) {
        SiteMap fetched =
                client.get(caller.asService(role), "gateway", ROUTE).await().json(SiteMap.class);
        copy = fetched;
        return fetched;
    }
}
