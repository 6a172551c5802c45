package org.masthead.content.administration;

import com.fasterxml.jackson.databind.JsonNode;
import io.vertx.core.http.HttpMethod;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.masthead.content.core.Names;
import org.masthead.platform.http.RoleApi;
import org.masthead.platform.http.ServiceClient;
import org.masthead.platform.kit.Component;
import org.masthead.platform.kit.Fields;
import org.masthead.platform.kit.Form;
import org.masthead.platform.kit.FormData;
import org.masthead.platform.kit.Notice;
import org.masthead.platform.kit.Outcome;
import org.masthead.platform.kit.Parameter;
import org.masthead.platform.kit.Parameters;
import org.masthead.platform.kit.Screen;
import org.masthead.platform.kit.State;
import org.masthead.platform.kit.Table;
import org.masthead.platform.kit.Text;
import org.masthead.platform.kit.Ui;
import org.masthead.platform.kit.Words;
import org.masthead.platform.pages.PageReply;
import org.masthead.platform.themes.ThemeProblem;
import org.masthead.platform.themes.ThemeReport;

/** The theme store. */
final class ThemeScreens {
    private static final Words TITLE = Words.of("Themes", "Designs");
    private static final Notice PUBLISHED = new Notice(
            "That version of the theme is now published.", "Diese Fassung des Designs ist jetzt veröffentlicht.");
    private static final Parameter<String> ZIP = Parameters.file(
                    "zip", Words.of("Zip of the theme's folder", "Zip-Datei des Design-Ordners"))
            .required();
    private static final Parameter<String> DIGEST = Parameters.hidden("digest").orElse("");
    private static final Parameter<Boolean> ACCEPT = Parameters.flag(
            "acceptErrors",
            Words.of("Publish even if some layouts are broken", "Auch veröffentlichen, wenn Layouts fehlerhaft sind"));

    private record Shown(
            String name,
            boolean builtIn,
            String development,
            @Nullable String published) {
        boolean waiting() {
            return !development.equals(published);
        }
    }

    private record Published(int number, @Nullable Integer restores, String by, Instant at) {}

    private record Line(Published published, ZoneId zone, boolean current) {}

    private static final Table<Shown> TABLE = Parts.table(
            "themes",
            TITLE,
            TITLE,
            Parts.link(Parts.NAME, Shown::name, theme -> "/themes/" + theme.name() + "/"),
            Table.Column.of(
                    Words.of("Status", "Status"),
                    Ui.<Shown>badge(
                            theme -> theme.builtIn()
                                    ? Ui.Tone.NEUTRAL
                                    : theme.waiting() ? Ui.Tone.WARNING : Ui.Tone.GOOD,
                            ThemeScreens::status)));

    private static final Screen<Page<List<Shown>>> LIST = Parts.screen(
            TITLE,
            Parts.backToSettings(),
            Ui.<Page<List<Shown>>>group(
                    "with-aside",
                    Ui.<Page<List<Shown>>, List<Shown>>about(Page::value, TABLE),
                    Ui.panel(
                            Words.of("New theme", "Neues Design"),
                            Form.<Page<List<Shown>>>of(
                                            "create",
                                            Fields.field(Parts.NEW_KEY),
                                            Fields.field(ZIP),
                                            Parts.submit("upload", Words.of("Upload", "Hochladen")))
                                    .checking((page, data) -> page.value().stream()
                                            .filter(theme -> theme.name().equals(data.get(Parts.NEW_KEY)))
                                            .forEach(_ -> data.refuse(
                                                    "key",
                                                    Words.of(
                                                            "There is a theme of this name already.",
                                                            "Ein Design dieses Namens gibt es schon."))))
                                    .on(
                                            "upload",
                                            (state, data) -> upload(
                                                    state,
                                                    state.model(),
                                                    data,
                                                    Names.key("key", data.get(Parts.NEW_KEY)))))));

    private static final Table<ThemeProblem> PROBLEMS = Parts.table(
            "problems",
            Words.of("Check of the development version", "Prüfung der Entwicklungsfassung"),
            Words.of("The check found nothing wrong.", "Die Prüfung hat nichts beanstandet."),
            Table.Column.of(
                    Words.of("Severity", "Schwere"),
                    Ui.<ThemeProblem>choose(problem -> problem.severity() == ThemeProblem.Severity.ERROR
                            ? Ui.badge(_ -> Ui.Tone.DANGER, Words.of("Error", "Fehler"))
                            : Ui.badge(_ -> Ui.Tone.WARNING, Words.of("Warning", "Warnung")))),
            Table.Column.text(Words.of("Place", "Stelle"), problem -> problem.file() + ":" + problem.line()),
            Table.Column.text(Words.of("Problem", "Problem"), ThemeProblem::message));

    private static final Table<Line> HISTORY = Parts.table(
            "history",
            Words.of("History", "Verlauf"),
            Words.of("It has not been published yet.", "Es wurde noch nicht veröffentlicht."),
            Table.Column.text(
                    Words.of("Number", "Nummer"), line -> line.published().number()),
            Table.Column.of(
                    Words.of("When", "Wann"),
                    Ui.<Line>time(line -> line.published().at().atZone(line.zone()))),
            Table.Column.text(Words.of("By", "Von"), line -> line.published().by()),
            Table.Column.of(
                    Parts.ACTIONS,
                    Ui.<Line>choose(line -> line.current()
                            ? Ui.badge(_ -> Ui.Tone.GOOD, Words.of("Published", "Veröffentlicht"))
                            : Fields.<Line>button(
                                    "rollback",
                                    Words.of("Go back to this", "Hierher zurück"),
                                    Ui.Tone.NEUTRAL,
                                    earlier -> earlier.published().number()))));

    private static final Form<Page<Shown>> ROLL_BACK = Form.<Page<Shown>>of(
                    "history", Ui.<Page<Shown>, List<Line>>about(ThemeScreens::history, HISTORY))
            .on("rollback", (state, data) -> {
                state.model()
                        .api()
                        .post(path(state.model()) + "/rollback", Map.of("to", Integer.valueOf(data.argument())));
                return Outcome.go(state.here(), PUBLISHED);
            });

    private static final Form<Page<Shown>> PUBLISH = Parts.<Shown>form(
                    "publish",
                    (theme, data) -> data.set(DIGEST, theme.development()),
                    Fields.field(DIGEST),
                    Fields.field(ACCEPT),
                    Ui.group(
                            "actions",
                            Fields.button("publish", Words.of("Publish", "Veröffentlichen"), Ui.Tone.PRIMARY),
                            Fields.button("preview", Words.of("Preview", "Vorschau"), Ui.Tone.NEUTRAL)))
            .on("publish", (state, data) -> {
                state.model()
                        .api()
                        .post(
                                path(state.model()) + "/publish",
                                Map.of("digest", data.get(DIGEST), "acceptErrors", data.get(ACCEPT)));
                return Outcome.go(state.here(), PUBLISHED);
            })
            .on("preview", (state, _) -> {
                var gateway = new RoleApi(
                        state.model().api().client(), state.model().api().caller(), "gateway");
                ServiceClient.Answer link = gateway.post(
                        "/sites/" + state.interaction().request().site() + "/theme-previews",
                        Map.of("theme", state.model().value().name()));
                return new Outcome.Go(link.json(JsonNode.class).path("url").asText());
            });

    private static final Screen<Page<Shown>> ONE = Parts.screen(
            Text.<Page<Shown>>from(page -> page.value().name()),
            Parts.back(TITLE, "/themes/"),
            Ui.<Page<Shown>>group(
                    "actions",
                    Ui.<Page<Shown>>linkButton(
                            Words.of("Download", "Herunterladen"),
                            Ui.Tone.NEUTRAL,
                            state -> state.at("/").inApplication("/api/v1/", path(state.model()) + "/development")),
                    Ui.<Page<Shown>>when(
                            page -> page.value().published() != null,
                            Ui.<Page<Shown>>linkButton(
                                    Words.of("Manual of its tags", "Handbuch seiner Tags"),
                                    Ui.Tone.NEUTRAL,
                                    state -> state.at("/").inApplication("/", path(state.model()) + "/doc/")))),
            Ui.<Page<Shown>>choose(page -> page.value().builtIn()
                    ? Ui.notice(
                            Ui.Tone.NEUTRAL,
                            Words.of(
                                    "This theme comes with Masthead. To change it, download it and upload it under another name.",
                                    "Dieses Design gehört zu Masthead. Um es zu ändern, laden Sie es herunter und unter anderem Namen wieder hoch."))
                    : ThemeScreens.OWN));

    private static final Component<Page<Shown>> OWN = Ui.group(
            "with-aside",
            Ui.<Page<Shown>>group(
                    "main",
                    Ui.panel(
                            PROBLEMS.caption(),
                            Ui.<Page<Shown>, List<ThemeProblem>>about(
                                    page -> page.api()
                                            .post(path(page) + "/check", Map.of())
                                            .json(ThemeReport.class)
                                            .problems(),
                                    PROBLEMS)),
                    Ui.panel(HISTORY.caption(), ROLL_BACK)),
            Ui.<Page<Shown>>group(
                    "main",
                    Ui.<Page<Shown>>when(
                            page -> page.value().waiting(),
                            Ui.panel(Words.of("Unpublished changes", "Unveröffentlichte Änderungen"), PUBLISH)),
                    Ui.panel(
                            Words.of("New version", "Neue Fassung"),
                            Form.<Page<Shown>>of(
                                            "version",
                                            Fields.field(ZIP),
                                            Parts.submit("upload", Words.of("Upload", "Hochladen")))
                                    .on(
                                            "upload",
                                            (state, data) -> upload(
                                                    state,
                                                    state.model(),
                                                    data,
                                                    state.model().value().name())))));

    private ThemeScreens() {}

    static PageReply list(Office office) {
        return LIST.serve(office.interaction(), Page.list(office, "/themes", Shown.class));
    }

    static PageReply one(Office office) {
        return ONE.serve(office.interaction(), Page.read(office, "/themes/" + office.key(), Shown.class));
    }

    private static String path(Page<Shown> page) {
        return "/themes/" + page.value().name();
    }

    private static Words status(Shown theme) {
        if (theme.builtIn()) {
            return Words.of("Built in", "Mitgeliefert");
        }
        return theme.waiting()
                ? Words.of("Unpublished changes", "Unveröffentlichte Änderungen")
                : Words.of("Published", "Veröffentlicht");
    }

    private static List<Line> history(Page<Shown> page) {
        List<Published> all = page.api().list(path(page) + "/history", Published.class);
        ZoneId zone = page.office().zone();
        return all.reversed().stream()
                .map(published -> new Line(published, zone, published.equals(all.getLast())))
                .toList();
    }

    private static Outcome upload(State<?> state, Page<?> page, FormData data, String name) {
        page.api()
                .upload(
                        HttpMethod.PUT,
                        "/themes/" + name + "/development",
                        "",
                        Parts.open(data.uploads(ZIP).getFirst()));
        return Outcome.go(state.at("/themes/" + name + "/"), Parts.SAVED);
    }
}
