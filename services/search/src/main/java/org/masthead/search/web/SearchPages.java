package org.masthead.search.web;

import io.vertx.core.http.HttpMethod;
import java.util.List;
import java.util.Optional;
import org.masthead.platform.http.Call;
import org.masthead.platform.http.Problem;
import org.masthead.platform.http.Reply;
import org.masthead.platform.http.ServiceClient;
import org.masthead.platform.json.Json;
import org.masthead.platform.pages.PageMap;
import org.masthead.platform.pages.PageReply;
import org.masthead.platform.pages.PageRequest;
import org.masthead.platform.pages.Visit;
import org.masthead.platform.sites.Site;
import org.masthead.platform.sites.SiteMap;
import org.masthead.platform.sites.SiteMaps;
import org.masthead.platform.url.Url;
import org.masthead.search.finding.Finder;
import org.masthead.search.finding.Results;
import org.masthead.search.finding.Search;
import org.masthead.search.text.TypedQuery;

/** The application at {@code /search/} of every site. Its pages are never stored, so none can outlast a withdrawal. */
public record SearchPages(Finder finder, SiteMaps siteMaps, ServiceClient client) {
    private static final String SUGGESTIONS = "/suggestions.json";
    public static final List<String> PATTERNS = List.of("/", SUGGESTIONS);
    static final String TERMS = "terms";
    static final String PAGE = "page";

    private record Suggestions(List<Results.Suggestion> suggestions) {}

    public Reply serve(PageRequest request) {
        request.doNotStore();
        Call call = request.call();
        if (!call.method().equals(HttpMethod.GET)) {
            throw new Problem(405, "This page can only be read.");
        }
        SiteMap map = siteMaps.atLeast(request.siteMapVersion(), call.caller());
        Site site = map.site(request.site()).orElseThrow(() -> Problem.notFound("This site has been removed."));
        var scope = new Search.Scope(new SiteMap(map.version(), request.url().contextPath(), map.sites()), site, false);
        return oldAddress(request, site)
                .orElseGet(() -> PageMap.empty()
                        .with("/", _ -> results(request, scope))
                        .with(SUGGESTIONS, _ -> suggestions(request, scope))
                        .serve(request))
                .toReply(request);
    }

    private PageReply results(PageRequest request, Search.Scope scope) {
        var search = new Search(
                scope,
                terms(request),
                request.language(scope.site().languages()),
                Search.Filters.of(request::parameters),
                Search.pageNumber(request.parameter(PAGE)));
        var page = new SearchXml(request, search);
        if (search.query().text().isEmpty()) {
            return page.blank();
        }
        try {
            return page.of(finder.find(request.call().caller(), search));
        } catch (Problem unavailable) {
            return page.unavailable();
        }
    }

    private PageReply suggestions(PageRequest request, Search.Scope scope) {
        List<Results.Suggestion> found;
        try {
            found = finder.suggest(request.call().caller(), scope, terms(request));
        } catch (Problem unavailable) {
            found = List.of();
        }
        return new PageReply.Raw(Reply.json(new Suggestions(found)));
    }

    private static TypedQuery terms(PageRequest request) {
        return TypedQuery.parse(request.parameter(TERMS).orElse(""));
    }

    /** A site that was brought here may have had a page at this address, and links to it must keep working. */
    private Optional<PageReply> oldAddress(PageRequest request, Site site) {
        Url url = request.url();
        return site.mountsOf("content")
                .filter(mount ->
                        mount.path().equals("/") && request.parameter(TERMS).isEmpty())
                .findFirst()
                .map(root -> new Visit(
                        site.key(),
                        request.siteMapVersion(),
                        root,
                        url.inApplication("", url.mount() + url.path()),
                        ""))
                .map(visit -> client.exchange(
                                request.call().caller(),
                                HttpMethod.GET,
                                "content",
                                Visit.PAGE_ROUTE,
                                ask -> ask.putHeader(Visit.HEADER, Json.header(visit))
                                        .send()
                                        .compose(ServiceClient.Answer::of))
                        .otherwiseEmpty()
                        .await())
                .filter(answer -> answer.status() == 301)
                .map(answer -> new PageReply.Redirect(
                        301,
                        String.valueOf(answer.headers().get("Location")),
                        answer.headers().contains(PageReply.KEEP_QUERY_HEADER)));
    }
}
