package org.masthead.content.site;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.masthead.content.core.Names;
import org.masthead.content.sections.Section;
import org.masthead.platform.pages.PageMap;
import org.masthead.platform.pages.PageReply;

/** The pages that the section at a site's root has beside its items. */
final class RegisteredPages {
    private static final Pattern SITEMAP_PART = Pattern.compile("/sitemap-([1-9][0-9]{0,3})\\.xml");

    private static final Map<String, BiFunction<View, Section, PageReply>> FIXED = Map.of(
            "/atoz/", (view, section) -> unlessMoved(view, section, () -> new AtoZPage(view).serve()),
            "/sitemap/", (view, section) -> unlessMoved(view, section, () -> new OverviewPages(view).siteMap()),
            "/sitemap.xml", (view, _) -> new Sitemap(view).whole(),
            "/robots.txt", (view, _) -> new Sitemap(view).robots(),
            "/feed.atom", (view, _) -> new AtomFeed(view).ofSite(),
            "/events.ics", (view, _) -> new EventCalendar(view).ofSite());

    /** Sites have folders of these names, so these pages answer only where there is none. */
    private static final Map<String, Function<OverviewPages, PageReply>> YIELDING =
            Map.of("/directory/", OverviewPages::directory, "/services/", OverviewPages::services);

    private RegisteredPages() {}

    static List<String> patterns() {
        return Stream.of(FIXED.keySet(), YIELDING.keySet(), Set.of("/sitemap-{}.xml"))
                .flatMap(Set::stream)
                .toList();
    }

    /** @param items answers for the section's own content */
    static PageMap of(View view, Section section, PageMap.Page items) {
        PageMap.Page others = request -> {
            Matcher part = SITEMAP_PART.matcher(request.url().path());
            if (part.matches()) {
                return new Sitemap(view).part(Integer.parseInt(part.group(1)));
            }
            PageReply own = items.serve(request);
            Function<OverviewPages, PageReply> overview =
                    YIELDING.get(request.url().path());
            return own instanceof PageReply.Refusal && overview != null ? overview.apply(new OverviewPages(view)) : own;
        };
        var pages = new HashMap<String, PageMap.Page>();
        FIXED.forEach((path, page) -> pages.put(path, _ -> page.apply(view, section)));
        return new PageMap(pages, others);
    }

    /** A site that was brought here may have had a page of its own at the address. */
    private static PageReply unlessMoved(View view, Section section, Supplier<PageReply> page) {
        Optional<PageReply> moved = new Forwarding(
                        view,
                        section.objectId(),
                        Names.ofUrlPath(view.request().url().path()))
                .byPath();
        return moved.filter(_ -> view.request().parameter("letter").isEmpty()).orElseGet(page);
    }

    /** The address by which the old navigation named a category, at whatever depth a theme writes it. */
    static Optional<PageReply> legacyCategory(View view) {
        if (!view.request().url().path().endsWith("/category.jsp")) {
            return Optional.empty();
        }
        // An old site's own numbers, brought along as redirects, outrank ours; and any path would be stored apart.
        view.request().doNotStore();
        return view.request()
                .parameter("categoryID")
                .filter(id -> id.matches("[0-9]{1,18}"))
                .flatMap(id -> view.categories().find(Long.parseLong(id)))
                .flatMap(view::url)
                .map(url -> new PageReply.Redirect(301, url, false));
    }
}
