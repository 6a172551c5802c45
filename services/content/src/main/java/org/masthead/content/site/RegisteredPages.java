package org.masthead.content.site;

import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.masthead.content.core.Names;
import org.masthead.content.sections.Section;
import org.masthead.platform.pages.PageMap;
import org.masthead.platform.pages.PageReply;

/** The pages that the section at a site's root has beside its items. */
final class RegisteredPages {
    private static final Pattern SITEMAP_PART = Pattern.compile("/sitemap-([1-9][0-9]{0,3})\\.xml");

    private RegisteredPages() {}

    /** @param items answers for the section's own content */
    static PageMap of(View view, Section section, PageMap.Page items) {
        PageMap.Page overviews = request -> {
            Matcher part = SITEMAP_PART.matcher(request.url().path());
            if (part.matches()) {
                return new Sitemap(view).part(Integer.parseInt(part.group(1)));
            }
            // Sites have folders of these names, so these two pages answer only where there is none.
            PageReply own = items.serve(request);
            return own instanceof PageReply.Refusal
                    ? switch (request.url().path()) {
                        case "/directory/" -> new OverviewPages(view).directory();
                        case "/services/" -> new OverviewPages(view).services();
                        default -> own;
                    }
                    : own;
        };
        return PageMap.empty()
                .with("/atoz/", _ -> unlessMoved(view, section, () -> new AtoZPage(view).serve()))
                .with("/sitemap/", _ -> unlessMoved(view, section, () -> new OverviewPages(view).siteMap()))
                .with("/sitemap.xml", _ -> new Sitemap(view).whole())
                .with("/robots.txt", _ -> new Sitemap(view).robots())
                .with("/feed.atom", _ -> new AtomFeed(view).ofSite())
                .with("/events.ics", _ -> new EventCalendar(view).ofSite())
                .orElse(overviews);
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
