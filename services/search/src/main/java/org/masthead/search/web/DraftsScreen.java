package org.masthead.search.web;

import java.util.HashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.masthead.platform.http.Problem;
import org.masthead.platform.kit.Component;
import org.masthead.platform.kit.Fields;
import org.masthead.platform.kit.Filter;
import org.masthead.platform.kit.Paginator;
import org.masthead.platform.kit.Parameter;
import org.masthead.platform.kit.Parameters;
import org.masthead.platform.kit.State;
import org.masthead.platform.kit.Table;
import org.masthead.platform.kit.Ui;
import org.masthead.platform.kit.Widget;
import org.masthead.platform.kit.Words;
import org.masthead.platform.pages.DataTree;
import org.masthead.search.engine.Index;
import org.masthead.search.finding.Finder;
import org.masthead.search.finding.Results;
import org.masthead.search.finding.Search;
import org.masthead.search.text.TypedQuery;
import org.masthead.search.web.SearchScreens.Desk;

/** Searches the latest drafts of all that the user may preview. */
final class DraftsScreen {
    private static final Parameter<String> TERMS = Parameters.text(
                    SearchPages.TERMS, Words.of("Words", "Wörter"), TypedQuery.MAX_LENGTH)
            .orElse("")
            .shownAs(Widget.input("search"));

    private static final Table<Results.Result> TABLE = new Table<>(
            "found",
            Words.of("Results", "Treffer"),
            List.of(
                    Table.Column.of(
                            Words.of("Page", "Seite"),
                            Ui.<Results.Result>group(
                                    "lines",
                                    Ui.<Results.Result>link(
                                            result -> Words.verbatim(result.title()),
                                            state -> state.model().url()),
                                    DraftsScreen::snippet)),
                    Table.Column.text(Words.of("Type", "Typ"), Results.Result::typeTitle),
                    Table.Column.text(Words.of("Language", "Sprache"), Results.Result::language)),
            Ui.empty(Words.of("No draft has these words.", "Kein Entwurf enthält diese Wörter.")));

    static final Component<Desk> CONTENT = Ui.<Desk>stack(
            new Filter<Desk>("find", Words.of("Search", "Suchen"), Fields.field(TERMS)), DraftsScreen::results);

    private DraftsScreen() {}

    private static void results(State<? extends Desk> state) {
        TypedQuery query =
                TypedQuery.parse(Filter.value(state.interaction(), TERMS).orElse(""));
        if (query.text().isEmpty()) {
            Ui.<Desk>paragraph(Words.of(
                            "Finds the latest draft of every page that you may preview, by its text and its files.",
                            "Findet den neuesten Entwurf jeder Seite, die Sie ansehen dürfen, nach Text und Dateien."))
                    .write(state);
            return;
        }
        Office office = state.model().office();
        Search.Scope scope = office.scope(state.caller(), Optional.empty(), true);
        var pages = new HashMap<Integer, Results>();
        Function<Integer, Results> page = number -> pages.computeIfAbsent(
                number,
                _ -> office.finder()
                        .find(
                                state.caller(),
                                new Search(scope, query, state.interaction().language(), Search.Filters.NONE, number)));
        String correction;
        try {
            correction = page.apply(1).correction();
        } catch (Problem unavailable) {
            Ui.<Desk>notice(Ui.Tone.WARNING, Finder.UNAVAILABLE).write(state);
            return;
        }
        if (correction != null) {
            Ui.<Desk>link(
                            Words.of("Did you mean “%s”?", "Meinten Sie „%s“?").with(correction),
                            _ -> state.at("/search/").with(SearchPages.TERMS, correction))
                    .write(state);
        }
        new Paginator<Desk, Results.Result>(
                        "found",
                        Search.PAGE_SIZE,
                        (_, offset, limit) -> {
                            Results results = page.apply((int) Math.min(offset / limit + 1, Search.MAX_PAGE));
                            return new Paginator.Rows<>(results.results(), Math.min(results.total(), Index.WINDOW));
                        },
                        TABLE)
                .write(state);
    }

    private static void snippet(State<? extends Results.Result> state) {
        DataTree tree = state.tree().open("kit:excerpt");
        Jsoup.parseBodyFragment(state.model().snippet()).body().childNodes().forEach(piece -> {
            if (piece instanceof Element mark) {
                tree.element("kit:mark", mark.text());
            } else {
                tree.text(piece.nodeValue());
            }
        });
        tree.close();
    }
}
