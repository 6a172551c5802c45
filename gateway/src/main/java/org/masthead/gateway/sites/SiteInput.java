package org.masthead.gateway.sites;

import java.time.ZoneId;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.masthead.platform.sites.Site;
import org.masthead.platform.url.Origin;

/** A site as somebody sends it: {@link Site}, with defaults for all but the name and the mounts. */
record SiteInput(
        @Nullable String key,
        String name,
        @Nullable List<String> hosts,
        @Nullable Origin origin,
        @Nullable String theme,
        @Nullable List<String> languages,
        @Nullable ZoneId timeZone,
        List<MountInput> mounts) {
    record MountInput(String path, String application, String instance, boolean exact) {}

    static List<MountInput> mountsOf(Site site) {
        return site.mounts().stream()
                .map(mount -> new MountInput(mount.path(), mount.application(), mount.instance(), mount.exact()))
                .toList();
    }
}
