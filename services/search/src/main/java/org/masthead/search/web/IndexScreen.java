package org.masthead.search.web;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.masthead.platform.kit.Component;
import org.masthead.platform.kit.Fields;
import org.masthead.platform.kit.Form;
import org.masthead.platform.kit.Notice;
import org.masthead.platform.kit.Outcome;
import org.masthead.platform.kit.State;
import org.masthead.platform.kit.Table;
import org.masthead.platform.kit.Ui;
import org.masthead.platform.kit.Words;
import org.masthead.search.indexing.Attachments;
import org.masthead.search.indexing.Indexer;
import org.masthead.search.web.SearchScreens.Desk;

/** The state of the index, and its rebuild. */
final class IndexScreen {
    private static final Words UNREAD =
            Words.of("Files whose text could not be read", "Dateien, deren Text nicht lesbar war");
    private static final Notice STARTED = new Notice("The rebuild has begun.", "Der Neuaufbau hat begonnen.");

    private static final Component<Office.IndexView> FACTS = Ui.<Office.IndexView>group(
            "facts",
            Ui.<Office.IndexView>fact(
                    Words.of("State", "Zustand"),
                    Ui.<Office.IndexView>badge(
                            view -> view.index().available() ? Ui.Tone.GOOD : Ui.Tone.WARNING,
                            view -> view.index().available()
                                    ? Words.of("Available", "Verfügbar")
                                    : Words.of("Unavailable", "Nicht verfügbar"))),
            fact("Engine", "Suchmaschine", view -> view.index().engine().equals("lucene") ? "Lucene" : "OpenSearch"),
            fact("Generation", "Generation", view -> view.index().generation()),
            fact("Changes waiting", "Wartende Änderungen", view -> view.index().waiting()),
            fact("Files waiting", "Wartende Dateien", view -> view.files().waiting()));

    private static final Table<Attachments.Unread> FILES = new Table<>(
            "unread",
            UNREAD,
            List.of(
                    Table.Column.text(Words.of("File", "Datei"), Attachments.Unread::name),
                    Table.Column.of(
                            Words.of("Why", "Grund"),
                            state -> state.tree()
                                    .element(
                                            "kit:text",
                                            state.say(state.interaction()
                                                    .phrasebook()
                                                    .translate(state.model().problem()))))),
            Ui.paragraph(Words.of("There are none.", "Es gibt keine.")));

    private static final Form<Desk> REBUILD = Form.<Desk>of(
                    "rebuild",
                    Ui.paragraph(
                            Words.of(
                                    "A new index is built beside this one and then takes its place. Search goes on meanwhile.",
                                    "Ein neuer Index entsteht neben diesem und ersetzt ihn dann. Die Suche läuft währenddessen weiter.")),
                    Fields.button("rebuild", Words.of("Rebuild the index", "Index neu aufbauen"), Ui.Tone.PRIMARY))
            .on("rebuild", (state, _) -> {
                state.model().office().rebuild(state.caller());
                return Outcome.go(state.here(), STARTED);
            });

    static final Component<Desk> CONTENT = Ui.<Desk>group(
            "with-aside",
            Ui.<Desk, Office.IndexView>about(
                    desk -> desk.office().index(desk.caller()),
                    Ui.<Office.IndexView>group(
                            "main",
                            Ui.<Office.IndexView>panel(Words.of("In use", "In Gebrauch"), FACTS),
                            Ui.<Office.IndexView, Indexer.Rebuild>each(
                                    view -> Stream.ofNullable(view.index().rebuild())
                                            .toList(),
                                    Ui.<Indexer.Rebuild>panel(
                                            Words.of("Being built", "Im Aufbau"), IndexScreen::progress)),
                            Ui.<Office.IndexView>panel(
                                    UNREAD,
                                    Ui.<Office.IndexView, List<Attachments.Unread>>about(
                                            view -> view.files().unread(), FILES)))),
            Ui.<Desk>panel(Words.of("Rebuild", "Neuaufbau"), REBUILD));

    private IndexScreen() {}

    private static Component<Office.IndexView> fact(
            String english, String german, Function<Office.IndexView, Object> value) {
        return Ui.fact(Words.of(english, german), Ui.<Office.IndexView>text(view -> Words.verbatim(value.apply(view))));
    }

    private static void progress(State<? extends Indexer.Rebuild> state) {
        Indexer.Rebuild rebuild = state.model();
        state.tree()
                .open("kit:progress")
                .attribute("value", rebuild.done())
                .attribute("max", rebuild.total())
                .close();
        Ui.paragraph(Words.of("%s of %s items", "%s von %s Inhalten").with(rebuild.done(), rebuild.total()))
                .write(state);
        state.tree().open("kit:refresh").attribute("seconds", 2).close();
    }
}
