package org.masthead.app.importer;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Consumer;
import org.masthead.app.importer.ImportRun.Note;
import org.masthead.app.importer.ImportRun.Status;
import org.masthead.app.importer.ImportRun.View;
import org.masthead.app.wordpress.ImportListener;
import org.masthead.app.wordpress.ImportSummary;
import org.masthead.app.wordpress.ItemReport.Fate;
import org.masthead.platform.http.RoleApi;
import org.masthead.platform.http.ServiceClient;
import org.masthead.platform.kit.Component;
import org.masthead.platform.kit.Fields;
import org.masthead.platform.kit.Form;
import org.masthead.platform.kit.FormData;
import org.masthead.platform.kit.Interaction;
import org.masthead.platform.kit.Outcome;
import org.masthead.platform.kit.Paginator;
import org.masthead.platform.kit.Parameter;
import org.masthead.platform.kit.Parameters;
import org.masthead.platform.kit.Phrasebook;
import org.masthead.platform.kit.Screen;
import org.masthead.platform.kit.State;
import org.masthead.platform.kit.Table;
import org.masthead.platform.kit.Ui;
import org.masthead.platform.kit.Widget;
import org.masthead.platform.kit.Words;
import org.masthead.platform.pages.PageReply;
import org.masthead.platform.pages.PageRequest;

/** {@code /admin/import/}: the form, then the progress, then the report. */
final class ImportScreen {
    private static final long UPLOAD_LIMIT = 2L << 30;
    private static final int PAGE_SIZE = 50;
    private static final Phrasebook PHRASES = Phrasebook.of();
    private static final Words TITLE = Words.of("Import from WordPress", "Import aus WordPress");
    private static final Words NOTES = Words.of("What needs a look", "Was geprüft werden sollte");
    private static final Component<Object> TRAIL =
            Ui.group("trail", Ui.link(Words.of("Settings", "Einstellungen"), state -> state.at("/settings/")));
    private static final Parameter<String> EXPORT = Parameters.file("export", Words.of("Export file", "Exportdatei"))
            .required()
            .hint(
                    "From Tools, Export in WordPress: XML, plain or gzipped.",
                    "Aus Werkzeuge, Daten exportieren in WordPress: XML, auch mit gzip gepackt.");
    private static final Parameter<String> MEDIA = Parameters.file("media", Words.of("Media", "Medien"))
            .hint(
                    "A ZIP file of wp-content/uploads. Both files together may have 2 GB.",
                    "Eine ZIP-Datei von wp-content/uploads. Beide Dateien zusammen dürfen 2 GB groß sein.");
    private static final Parameter<String> SECTION =
            Parameters.choice("section", Words.of("Section", "Bereich")).required();

    private final Imports imports;
    private final Screen<RoleApi> asking;
    private final Screen<View> following;
    private final ServiceClient client;

    ImportScreen(ServiceClient client, Imports imports) {
        this.client = client;
        this.imports = imports;
        this.asking = Screen.<RoleApi>of(
                "admin",
                "import",
                TITLE,
                TRAIL,
                Ui.paragraph(
                        Words.of(
                                "Posts, pages, categories, tags and media come across, and old addresses keep working. Importing again duplicates nothing.",
                                "Beiträge, Seiten, Kategorien, Schlagwörter und Medien werden übernommen; alte Adressen bleiben gültig. Ein erneuter Import verdoppelt nichts.")),
                Form.<RoleApi>of(
                                "import",
                                Fields.field(EXPORT),
                                Fields.field(MEDIA),
                                Fields.<RoleApi>choice(SECTION, ImportScreen::sections),
                                Ui.group(
                                        "actions",
                                        Fields.button("check", Words.of("Dry run", "Probelauf"), Ui.Tone.PRIMARY),
                                        Fields.button("import", Words.of("Import", "Importieren"), Ui.Tone.NEUTRAL)))
                        .on("check", (state, data) -> begin(state, data, true))
                        .on("import", (state, data) -> begin(state, data, false)));
        this.following = Screen.<View>of(
                "admin",
                "import",
                TITLE,
                TRAIL,
                Ui.<View>panel(
                        view -> Words.verbatim(view.run().files().name()),
                        Ui.<View>choose(ImportScreen::status),
                        actions()),
                Ui.<View>when(view -> !(view.status() instanceof Status.Running) && view.noteCount() > 0, notes()));
    }

    PageReply serve(PageRequest request) {
        try (var interaction = new Interaction(request, PHRASES, request.language(Words.LANGUAGES), UPLOAD_LIMIT)) {
            return imports.latest()
                    .map(run -> following.serve(interaction, run.view()))
                    .orElseGet(() -> asking.serve(
                            interaction, new RoleApi(client, request.call().caller(), "content")));
        }
    }

    private Outcome begin(State<?> state, FormData data, boolean dryRun) {
        imports.begin(
                state.caller(),
                data.uploads(EXPORT).getFirst(),
                data.uploads(MEDIA).stream().findFirst().orElse(null),
                data.get(SECTION),
                dryRun);
        return Outcome.go(state.at("/import/"));
    }

    private static List<Widget.Option> sections(RoleApi api) {
        return api.list("/sections", JsonNode.class).stream()
                .map(section -> new Widget.Option(
                        section.path("key").asText(),
                        Words.verbatim(section.path("title").asText())))
                .toList();
    }

    private static Component<View> status(View view) {
        return switch (view.status()) {
            case Status.Running running -> state -> progress(state, running);
            case Status.Finished(ImportSummary summary) ->
                Ui.<View>stack(verdict(view, summary), counts(view, summary));
            case Status.Failed(Words reason, boolean repeatable) ->
                Ui.notice(
                        Ui.Tone.DANGER,
                        (repeatable
                                        ? Words.of(
                                                "The import is unfinished. %s Running it again completes it.",
                                                "Der Import ist unvollständig. %s Ein erneuter Lauf vervollständigt ihn.")
                                        : Words.of(
                                                "This cannot be imported. %s", "Das lässt sich nicht importieren. %s"))
                                .with(reason));
        };
    }

    private static void progress(State<?> state, Status.Running running) {
        Words label = running.stage() == ImportListener.Stage.CHECKING
                ? Words.of("Checking the files: %s items read", "Die Dateien werden geprüft: %s Einträge gelesen")
                        .with(running.done())
                : Words.of("%s of %s items", "%s von %s Einträgen").with(running.done(), running.total());
        state.tree()
                .element("kit:paragraph", state.say(label))
                .open("kit:progress")
                .attribute("value", running.done())
                .attribute("max", running.total())
                .close()
                .open("kit:refresh")
                .attribute("seconds", 1)
                .close();
    }

    private static Component<Object> verdict(View view, ImportSummary summary) {
        boolean clean = !view.fates().containsKey(Fate.FAILED)
                && summary.failedCategories() == 0
                && summary.failedComments() == 0;
        Words words = view.run().dryRun()
                ? Words.of(
                        "The dry run of “%s” is over. Nothing was changed; this is what an empty site would get.",
                        "Der Probelauf von „%s“ ist beendet. Nichts wurde geändert; so sähe das Ergebnis auf einer leeren Website aus.")
                : Words.of("The import of “%s” is over.", "Der Import von „%s“ ist beendet.");
        return Ui.notice(clean ? Ui.Tone.GOOD : Ui.Tone.WARNING, words.with(summary.blog()));
    }

    private static Component<Object> counts(View view, ImportSummary summary) {
        var counts = new LinkedHashMap<Words, Integer>();
        counts.put(Words.of("Items in the export", "Einträge im Export"), summary.items());
        view.fates().forEach((fate, count) -> counts.put(label(fate), count));
        counts.put(Words.of("Categories", "Kategorien"), summary.categories());
        counts.put(Words.of("Tags", "Schlagwörter"), summary.tags());
        counts.put(
                Words.of("Missing files", "Fehlende Dateien"),
                summary.missingFiles().size());
        counts.put(Words.of("Comments", "Kommentare"), summary.comments());
        return Ui.group(
                "facts",
                state -> counts.forEach((term, count) ->
                        Ui.fact(term, Ui.text(Words.verbatim(count))).write(state)));
    }

    private static Words label(Fate fate) {
        return switch (fate) {
            case IMPORTED -> Words.of("Imported", "Importiert");
            case UPDATED -> Words.of("Updated", "Aktualisiert");
            case UNCHANGED -> Words.of("Unchanged", "Unverändert");
            case KEPT -> Words.of("Edited here, and kept", "Hier bearbeitet und behalten");
            case SKIPPED -> Words.of("Skipped", "Übersprungen");
            case FAILED -> Words.of("Failed", "Fehlgeschlagen");
        };
    }

    private Component<View> actions() {
        Component<View> stop = Fields.button("stop", Words.of("Stop", "Anhalten"), Ui.Tone.NEUTRAL);
        Component<View> afterwards = Ui.<View>stack(
                Ui.<View>when(
                        view -> view.status() instanceof Status.Failed failed
                                ? failed.repeatable()
                                : view.run().dryRun(),
                        Fields.<View>button(
                                "import",
                                view -> Words.of("Import into “%s”", "In „%s“ importieren")
                                        .with(view.run().section()),
                                Ui.Tone.PRIMARY)),
                Fields.button("dismiss", Words.of("Start another", "Neu beginnen"), Ui.Tone.NEUTRAL));
        return Form.<View>of(
                        "run",
                        Ui.<View>group(
                                "actions",
                                Ui.<View>choose(view -> view.status() instanceof Status.Running ? stop : afterwards)))
                .on("stop", (state, _) -> then(state, ImportRun::stop))
                .on("import", (state, _) -> then(state, run -> imports.repeat(state.caller(), run)))
                .on("dismiss", (state, _) -> then(state, imports::dismiss));
    }

    private static Outcome then(State<? extends View> state, Consumer<ImportRun> step) {
        step.accept(state.model().run());
        return Outcome.go(state.at("/import/"));
    }

    private static Component<View> notes() {
        var table = new Table<Note>(
                "notes",
                NOTES,
                List.of(
                        Table.Column.of(Words.of("About", "Betrifft"), Ui.<Note>text(Note::about)),
                        Table.Column.text(Words.of("Note", "Hinweis"), Note::text)),
                Ui.stack());
        return Ui.<View>panel(
                NOTES,
                Ui.<View>when(
                        view -> view.noteCount() > ImportRun.MOST_NOTES,
                        Ui.<View>paragraph(view -> Words.of("The first %s of %s.", "Die ersten %s von %s.")
                                .with(ImportRun.MOST_NOTES, view.noteCount()))),
                new Paginator<View, Note>(
                        "notes",
                        PAGE_SIZE,
                        (state, offset, limit) ->
                                Paginator.Rows.of(state.model().notes(), offset, limit),
                        table));
    }
}
