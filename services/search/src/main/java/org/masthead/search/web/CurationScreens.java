package org.masthead.search.web;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.masthead.platform.kit.Component;
import org.masthead.platform.kit.Fields;
import org.masthead.platform.kit.Form;
import org.masthead.platform.kit.Notice;
import org.masthead.platform.kit.Outcome;
import org.masthead.platform.kit.Paginator;
import org.masthead.platform.kit.Parameter;
import org.masthead.platform.kit.Parameters;
import org.masthead.platform.kit.State;
import org.masthead.platform.kit.Table;
import org.masthead.platform.kit.Ui;
import org.masthead.platform.kit.Words;
import org.masthead.search.curation.Curation;
import org.masthead.search.engine.Condition;
import org.masthead.search.engine.Field;
import org.masthead.search.web.SearchScreens.Desk;

/** Synonyms, promoted results, and the queries that call for them. */
final class CurationScreens {
    static final Words SYNONYMS_TITLE = Words.of("Synonyms", "Synonyme");
    static final Words PROMOTED_TITLE = Words.of("Promoted results", "Empfohlene Treffer");
    static final Words MISSED_TITLE = Words.of("Found nothing", "Ohne Treffer");

    private static final int PAGE_SIZE = 25;
    private static final Words ADD = Words.of("Add", "Hinzufügen");
    private static final Words REMOVE = Words.of("Remove", "Entfernen");
    private static final Words ACTIONS = Words.of("Actions", "Aktionen");
    private static final Notice ADDED =
            new Notice("Added. Searches use it from now on.", "Hinzugefügt. Die Suche nutzt es ab sofort.");
    private static final Notice REMOVED = new Notice("Removed from search.", "Aus der Suche entfernt.");

    private static final Parameter<String> PHRASES = Parameters.text(
                    "phrases", Words.of("Words that mean the same", "Gleichbedeutende Wörter"), 1000)
            .required()
            .hint(
                    "With commas between, such as: bins, refuse collection",
                    "Durch Kommas getrennt, etwa: Müll, Abfallentsorgung");
    private static final Parameter<String> TERMS =
            Parameters.text("terms", Words.of("Searches for", "Suche nach"), 80).required();
    private static final Parameter<String> TARGET = Parameters.text(
                    "target", Words.of("Show first", "Zuerst zeigen"), 2000)
            .required()
            .hint("A page's address, such as /services/bins/.", "Die Adresse einer Seite, etwa /dienste/muell/.");

    private record Promoted(Curation.Promotion rule, String title) {}

    static final Component<Desk> SYNONYMS = withAside(
            CurationScreens.<Curation.Synonyms>list(
                    SYNONYMS_TITLE,
                    Words.of("There are no synonyms yet.", "Es gibt noch keine Synonyme."),
                    (state, offset, limit) -> Paginator.Rows.of(
                            state.model().curation().rules().synonyms().reversed(), offset, limit),
                    List.of(Table.Column.text(PHRASES.label(), group -> String.join(", ", group.phrases()))),
                    Curation.Synonyms::id,
                    (desk, id) -> desk.curation().remove(desk.caller(), Curation.SYNONYMS, id)),
            Words.of("New synonyms", "Neue Synonyme"),
            Form.<Desk>of("synonyms", Fields.field(PHRASES), Fields.button("add", ADD, Ui.Tone.PRIMARY))
                    .on("add", (state, data) -> {
                        state.model()
                                .curation()
                                .addSynonyms(
                                        state.caller(),
                                        List.of(data.get(PHRASES).split("[,、，]")));
                        return Outcome.go(state.here(), ADDED);
                    }));

    static final Component<Desk> PROMOTED = withAside(
            CurationScreens.<Promoted>list(
                    PROMOTED_TITLE,
                    Words.of("No result is promoted yet.", "Noch wird kein Treffer empfohlen."),
                    CurationScreens::promoted,
                    List.of(
                            Table.Column.text(TERMS.label(), row -> row.rule().terms()),
                            Table.Column.text(TARGET.label(), Promoted::title)),
                    row -> row.rule().id(),
                    (desk, id) -> desk.curation().remove(desk.caller(), Curation.PROMOTION, id)),
            Words.of("Promote a page", "Seite empfehlen"),
            Form.<Desk>of(
                            "promotion",
                            Fields.field(TERMS),
                            Fields.field(TARGET),
                            Fields.button("add", ADD, Ui.Tone.PRIMARY))
                    .on("add", (state, data) -> {
                        state.model().office().promote(state.caller(), data.get(TERMS), data.get(TARGET));
                        return Outcome.go(state.here(), ADDED);
                    }));

    static final Component<Desk> MISSED = CurationScreens.<Curation.Miss>list(
            MISSED_TITLE,
            Words.of("Every search has found something.", "Jede Suche hat etwas gefunden."),
            (state, offset, limit) -> state.model().curation().misses(offset, limit),
            List.of(
                    Table.Column.text(TERMS.label(), Curation.Miss::terms),
                    Table.Column.text(Words.of("Times", "Anzahl"), Curation.Miss::times),
                    Table.Column.text(Words.of("Site", "Website"), Curation.Miss::site)),
            Curation.Miss::terms,
            (desk, terms) -> desk.curation().forgetMiss(terms));

    private CurationScreens() {}

    private static Component<Desk> withAside(Component<Desk> list, Words title, Form<Desk> form) {
        return Ui.<Desk>group("with-aside", Ui.<Desk>group("main", list), Ui.<Desk>panel(title, form));
    }

    private static <R> Component<Desk> list(
            Words title,
            Words none,
            Paginator.Source<Desk, R> rows,
            List<Table.Column<R>> columns,
            Function<R, Object> key,
            BiConsumer<Desk, String> remove) {
        var all = new ArrayList<>(columns);
        all.add(Table.Column.of(ACTIONS, Fields.<R>button("remove", REMOVE, Ui.Tone.NEUTRAL, key)));
        return Form.<Desk>of(
                        "list",
                        new Paginator<Desk, R>(
                                "list", PAGE_SIZE, rows, new Table<>("list", title, all, Ui.empty(none))))
                .on("remove", (state, data) -> {
                    remove.accept(state.model(), data.argument());
                    return Outcome.go(state.here(), REMOVED);
                });
    }

    /** A page that this user cannot find is shown by its id. */
    private static Paginator.Rows<Promoted> promoted(State<? extends Desk> state, long offset, int limit) {
        Paginator.Rows<Curation.Promotion> rules =
                Paginator.Rows.of(state.model().curation().rules().promotions().reversed(), offset, limit);
        var titles = new HashMap<String, String>();
        Office office = state.model().office();
        if (office.indexer().current().isPresent()) {
            var targets = new Condition.OneOf(
                    Field.SUBJECT,
                    rules.rows().stream().map(Curation.Promotion::target).toList());
            office.visible(state.caller(), targets).forEach(page -> titles.putIfAbsent(page.id(), page.title()));
        }
        return new Paginator.Rows<>(
                rules.rows().stream()
                        .map(rule -> new Promoted(rule, titles.getOrDefault(rule.target(), rule.target())))
                        .toList(),
                rules.total());
    }
}
