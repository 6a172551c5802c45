package org.masthead.content.core;

import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.masthead.content.sections.Section;
import org.masthead.platform.sites.Mount;
import org.masthead.platform.sites.Site;
import org.masthead.platform.sites.SiteMap;
import org.masthead.platform.url.Percent;
import org.masthead.platform.url.UrlPaths;

/** Where things are, as seen from one site. */
public record Addresses(SiteMap siteMap, Site site) {
    public static final String CONTENT = "content";
    public static final String NAVIGATION = "navigation";
    public static final String FILES = "/files/";

    /** First path segments that the gateway keeps for itself or for the applications that every site has. */
    private static final Set<String> RESERVED = Set.of(
            "admin",
            "api",
            "atoz",
            "ccm",
            "cms-service",
            "comments",
            "events.ics",
            "feed.atom",
            "files",
            "login",
            "redirect",
            "robots.txt",
            "search",
            "sitemap",
            "sitemap.xml",
            "themes");

    /** From the first site that mounts an instance, or the first site of all. */
    public static Addresses from(SiteMap siteMap, String application, String instance) {
        return new Addresses(siteMap, siteMap.homeOf(application, instance).orElseGet(siteMap.sites()::getFirst));
    }

    /** The same site under a longer context path, as a preview is. */
    public Addresses under(String contextPath) {
        return new Addresses(new SiteMap(siteMap.version(), contextPath, siteMap.sites()), site);
    }

    /** For use outside the site: with the origin in front, if that is known. */
    public @Nullable String absolute(@Nullable String address) {
        return address == null || site.origin() == null || !address.startsWith(frontPage())
                ? address
                : site.origin() + address;
    }

    public String frontPage() {
        return siteMap.contextPath() + "/";
    }

    public Optional<String> page(Section section, String address) {
        return below(CONTENT, section.key(), address);
    }

    public Optional<String> category(String tree, String path) {
        return below(NAVIGATION, tree, path);
    }

    public String file(long id, String name) {
        return siteMap.contextPath() + FILES + id + "/" + Percent.encode(name);
    }

    /**
     * The mount that a path of this site lies in. The path is canonical, without the context path. An exact mount does
     * not count: the page that it stands in front of is still known by that address.
     */
    public Optional<Mount> mountAt(String path) {
        return Mount.at(site.mounts().stream().filter(mount -> !mount.exact()), path);
    }

    /** Whether requests for that path of the section would go to something else. */
    public boolean isHidden(Section section, String path) {
        return site.mountOf(CONTENT, section.key())
                .filter(mount -> {
                    String full =
                            mount.path() + UrlPaths.of(Names.split(path), false).substring(1);
                    return (mount.path().equals("/") && RESERVED.contains(path.split("/")[0]))
                            || !mountAt(full).equals(Optional.of(mount));
                })
                .isPresent();
    }

    private Optional<String> below(String application, String instance, String path) {
        return siteMap.prefix(site, application, instance).map(prefix -> prefix + UrlPaths.of(Names.split(path), true));
    }
}
