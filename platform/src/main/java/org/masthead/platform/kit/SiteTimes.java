package org.masthead.platform.kit;

import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.masthead.platform.pages.PageRequest;
import org.masthead.platform.service.Platform;
import org.masthead.platform.sites.Site;
import org.masthead.platform.sites.SiteMaps;

/** Shows instants in the time zone of the site that is being visited. */
public record SiteTimes(SiteMaps sites) {
    public static SiteTimes of(String role, Platform platform) {
        return new SiteTimes(new SiteMaps(platform.client(), role));
    }

    /** Null shows nothing. */
    public <M> Component<M> show(Function<? super M, @Nullable Instant> time) {
        return state -> {
            Instant instant = time.apply(state.model());
            if (instant != null) {
                Ui.<ZonedDateTime>time(zoned -> zoned).write(state.with(instant.atZone(zone(state))));
            }
        };
    }

    private ZoneId zone(State<?> state) {
        PageRequest request = state.interaction().request();
        return sites.atLeast(request.siteMapVersion(), state.caller()).sites().stream()
                .filter(site -> site.key().equals(request.site()))
                .map(Site::timeZone)
                .findFirst()
                .orElse(ZoneOffset.UTC);
    }
}
