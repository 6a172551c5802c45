package org.masthead.platform.sites;

import java.util.List;
import java.util.Optional;

/**
 * Every site and what is mounted where. The gateway owns it; other roles read it through {@link SiteMaps}.
 *
 * @param version grows with every change to any site
 * @param contextPath empty, or like {@code /web}
 */
public record SiteMap(long version, String contextPath, List<Site> sites) {
    public SiteMap {
        sites = List.copyOf(sites);
    }

    public Optional<Site> site(String key) {
        return sites.stream().filter(site -> site.key().equals(key)).findFirst();
    }

    /** The first site that mounts an instance. */
    public Optional<Site> homeOf(String application, String instance) {
        return sites.stream()
                .filter(site -> site.mountOf(application, instance).isPresent())
                .findFirst();
    }

    /**
     * What a page of one site puts before a path in an instance, without a trailing slash: relative if that site
     * mounts the instance, else with the host of the first site that does. Empty if there is no way to link to it.
     */
    public Optional<String> prefix(Site from, String application, String instance) {
        if (from.mountOf(application, instance).isPresent()) {
            return relativePrefix(from, application, instance);
        }
        return homeOf(application, instance)
                .flatMap(home -> authority(home)
                        .flatMap(host ->
                                relativePrefix(home, application, instance).map(path -> host + path)));
    }

    private Optional<String> relativePrefix(Site site, String application, String instance) {
        return site.mountOf(application, instance)
                .map(mount ->
                        contextPath + mount.path().substring(0, mount.path().length() - 1));
    }

    /** What a link from another site puts before a path of this one. Empty if the site has no host of its own. */
    public static Optional<String> authority(Site site) {
        return site.origin() != null
                ? Optional.of(site.origin().toString())
                : site.hosts().stream().findFirst().map(host -> "//" + host);
    }
}
