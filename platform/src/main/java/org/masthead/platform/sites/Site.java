package org.masthead.platform.sites;

import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.masthead.platform.url.Origin;

/**
 * One web site of the installation.
 *
 * @param hosts the host names that lead here; a site with none takes every host that no other site names
 * @param origin the public address, for absolute links and links from other sites
 * @param languages the site's languages as BCP 47 tags, the default first
 */
public record Site(
        String key,
        String name,
        List<String> hosts,
        @Nullable Origin origin,
        String theme,
        List<String> languages,
        ZoneId timeZone,
        List<Mount> mounts) {
    public Site {
        hosts = List.copyOf(hosts);
        languages = List.copyOf(languages);
        mounts = List.copyOf(mounts);
    }

    /** The first mount of that instance. */
    public Optional<Mount> mountOf(String application, String instance) {
        return mountsOf(application)
                .filter(mount -> mount.instance().equals(instance))
                .findFirst();
    }

    public Stream<Mount> mountsOf(String application) {
        return mounts.stream().filter(mount -> mount.application().equals(application));
    }
}
