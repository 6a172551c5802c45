package org.masthead.gateway.origins;

import org.masthead.gateway.cache.Invalidations;
import org.masthead.gateway.cache.PageCache;
import org.masthead.gateway.sites.Applications;
import org.masthead.platform.service.Platform;

/** The other roles, as the gateway uses them. */
public final class Origins {
    private final PageBuilder pages;
    private final ErrorPages errors;
    private final ThemeAssets themeAssets;
    private final Identities identities;

    public Origins(Platform platform, Applications applications, Invalidations invalidations, PageCache cache) {
        var themes = new Themes(platform.client(), invalidations, platform.clock());
        var frames = new Frames(platform.client());
        this.pages = new PageBuilder(platform.client(), applications, frames, themes);
        this.errors = new ErrorPages(frames, themes, cache, platform.clock());
        this.themeAssets = new ThemeAssets(platform.client(), themes);
        this.identities = new Identities(platform.client(), invalidations, platform.clock());
    }

    public PageBuilder pages() {
        return pages;
    }

    public ErrorPages errors() {
        return errors;
    }

    public ThemeAssets themeAssets() {
        return themeAssets;
    }

    public Identities identities() {
        return identities;
    }
}
