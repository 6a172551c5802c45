package org.masthead.app.export;

import java.net.URI;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.masthead.app.cli.CommandFailure;
import org.masthead.app.client.ApiClient;
import org.masthead.platform.sites.Mount;
import org.masthead.platform.sites.Site;

/** The addresses that links alone might not lead to: every live item, every category and every redirect of a site. */
record StartingPoints(ApiClient api, URI address, String root) {
    private record Entry(
            @Nullable String url,
            @Nullable String from,
            @Nullable Boolean live) {}

    private record Entries(List<Entry> items, @Nullable String next) {}

    private record Sites(List<Site> items, @Nullable String next) {}

    List<String> all() {
        var all = new ArrayList<>(List.of(root));
        for (Mount mount : site().mounts()) {
            String prefix = root + mount.path().substring(1);
            all.add(prefix);
            if (mount.application().equals("content")) {
                each(
                        "sections/" + mount.instance() + "/items",
                        entry -> Boolean.TRUE.equals(entry.live()) ? entry.url() : null,
                        all);
                each(
                        "sections/" + mount.instance() + "/redirects",
                        entry -> prefix + String.valueOf(entry.from()).substring(1),
                        all);
            } else if (mount.application().equals("navigation")) {
                each("category-trees/" + mount.instance() + "/categories", Entry::url, all);
            }
        }
        return all;
    }

    /** Those of the addresses that a portal answers. */
    List<String> ofPortals(Collection<String> addresses) {
        List<Mount> mounts = site().mounts();
        return addresses.stream()
                .filter(one -> Mount.at(mounts.stream(), one.split("\\?", 2)[0].substring(root.length() - 1))
                        .filter(mount -> mount.application().equals("portal"))
                        .isPresent())
                .toList();
    }

    private Site site() {
        var sites = new ArrayList<Site>();
        for (String cursor = "0"; cursor != null; ) {
            Sites page = api.get("sites?limit=500&cursor=" + cursor, Sites.class);
            sites.addAll(page.items());
            cursor = page.next();
        }
        return Stream.concat(
                        sites.stream().filter(site -> site.hosts().contains(address.getHost())),
                        sites.stream().filter(site -> site.hosts().isEmpty()))
                .findFirst()
                .orElseThrow(() -> new CommandFailure("No site answers at " + address.getHost() + "."));
    }

    private void each(String path, Function<Entry, @Nullable String> address, List<String> into) {
        for (String cursor = "0"; cursor != null; ) {
            Entries page = api.get(path + "?limit=500&cursor=" + cursor, Entries.class);
            page.items().stream().map(address).filter(Objects::nonNull).forEach(into::add);
            cursor = page.next();
        }
    }
}
