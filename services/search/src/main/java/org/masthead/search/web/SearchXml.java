package org.masthead.search.web;

import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import org.masthead.platform.kit.Words;
import org.masthead.platform.pages.DataTree;
import org.masthead.platform.pages.Languages;
import org.masthead.platform.pages.PageReply;
import org.masthead.platform.pages.PageRequest;
import org.masthead.platform.url.Url;
import org.masthead.search.finding.Finder;
import org.masthead.search.finding.Results;
import org.masthead.search.finding.Search;

/** Writes the search page's data tree, as {@code schemas/search.xsd} describes it. */
final class SearchXml {
    private static final String NAMESPACE = "http://rhea.redhat.com/search/1.0";
    private static final Words TITLE = Words.of("Search", "Suche");

    private final Search search;
    private final Url here;
    private final DataTree tree;

    SearchXml(PageRequest request, Search search) {
        this.search = search;
        Url page = request.url();
        this.here = request.parameter(Languages.PARAMETER)
                .map(_ -> page.with(Languages.PARAMETER, search.language()))
                .orElse(page);
        this.tree = DataTree.page("search", "searchPage").attribute("url", page);
        tree.element("bebop:title", TITLE.in(search.language()));
        tree.open("search:query").attribute("xmlns:search", NAMESPACE);
        tree.open("search:terms")
                .attribute("param", SearchPages.TERMS)
                .attribute("value", search.query().text());
    }

    PageReply blank() {
        return new PageReply.Tree(tree, search.language());
    }

    PageReply unavailable() {
        tree.element("search:error", Finder.UNAVAILABLE.in(search.language()));
        return blank();
    }

    PageReply of(Results results) {
        tree.close();
        filter("category", "category", results.categories());
        filter("objectType", "type", results.types());
        filter("date", "date", results.dates());
        tree.close().open("search:results").attribute("xmlns:search", NAMESPACE);
        if (results.correction() != null) {
            tree.open("search:correction")
                    .attribute("value", results.correction())
                    .attribute("url", here.with(SearchPages.TERMS, results.correction()))
                    .close();
        }
        paginator(results);
        tree.open("search:documents");
        results.promoted()
                .forEach(
                        result -> object(result, 100).attribute("isPromoted", 1).close());
        double best = results.results().stream()
                .mapToDouble(Results.Result::score)
                .max()
                .orElse(1);
        results.results()
                .forEach(result ->
                        object(result, Math.round(100 * result.score() / best)).close());
        return blank();
    }

    private void filter(String type, String parameter, List<Results.Option> options) {
        tree.open("search:filter").attribute("type", type).attribute("param", parameter);
        for (Results.Option option : options) {
            tree.open(type.equals("date") ? "search:period" : "search:" + type)
                    .attribute(type.equals("category") ? "oid" : "name", option.key())
                    .attribute("title", option.title())
                    .attribute("count", option.count())
                    .attribute("isSelected", option.selected() ? 1 : null)
                    .close();
        }
        tree.close();
    }

    private void paginator(Results results) {
        Search.Filters filters = search.filters();
        Url base = here.with(SearchPages.TERMS, search.query().text())
                .with("category", filters.categories().toArray(String[]::new))
                .with("type", filters.types().toArray(String[]::new))
                .with("date", filters.period().map(Search.Period::key).stream().toArray(String[]::new));
        long before = Math.min(results.total(), (results.page() - 1L) * Search.PAGE_SIZE);
        tree.open("search:paginator")
                .attribute("baseURL", base)
                .attribute("pageParam", SearchPages.PAGE)
                .attribute("param", SearchPages.PAGE)
                .attribute("pageNumber", results.page())
                .attribute("pageCount", results.pageCount())
                .attribute("pageSize", Search.PAGE_SIZE)
                .attribute("objectBegin", results.results().isEmpty() ? 0 : before + 1)
                .attribute("objectEnd", before + results.results().size())
                .attribute("objectCount", results.total() + results.promoted().size())
                .close();
    }

    private DataTree object(Results.Result result, long score) {
        return tree.open("search:object")
                .attribute("oid", result.id())
                .attribute("url", result.url())
                .attribute("score", score)
                .attribute("title", result.title())
                .attribute("locale", result.language())
                .attribute("summary", result.snippet())
                .attribute("type", result.type())
                .attribute("typeTitle", result.typeTitle())
                .attribute("creationDate", day(result.created()))
                .attribute("creationParty", result.authors().isEmpty() ? null : String.join(", ", result.authors()))
                .attribute("lastModifiedDate", day(result.modified()));
    }

    private LocalDate day(Instant instant) {
        return LocalDate.ofInstant(instant, search.scope().site().timeZone());
    }
}
