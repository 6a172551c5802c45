package org.masthead.forum.administration;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.stream.Stream;
import org.masthead.forum.core.Desk;
import org.masthead.forum.core.Ids;
import org.masthead.forum.forums.Forum;
import org.masthead.forum.forums.Rights;
import org.masthead.forum.forums.SaveForum;
import org.masthead.platform.http.Caller;
import org.masthead.platform.http.Version;
import org.masthead.platform.identity.People;
import org.masthead.platform.kit.AuditTable;
import org.masthead.platform.kit.Confirmation;
import org.masthead.platform.kit.Fields;
import org.masthead.platform.kit.Form;
import org.masthead.platform.kit.FormData;
import org.masthead.platform.kit.Interaction;
import org.masthead.platform.kit.Notice;
import org.masthead.platform.kit.Outcome;
import org.masthead.platform.kit.Parameter;
import org.masthead.platform.kit.Parameters;
import org.masthead.platform.kit.Screen;
import org.masthead.platform.kit.SiteTimes;
import org.masthead.platform.kit.State;
import org.masthead.platform.kit.Tabs;
import org.masthead.platform.kit.Ui;
import org.masthead.platform.kit.Widget;
import org.masthead.platform.kit.Words;
import org.masthead.platform.pages.PageReply;

/** One forum's settings, rights and history. */
final class ForumScreen {
    static final Parameter<String> TITLE = Parameters.text("title", Words.of("Title", "Titel"), SaveForum.LONGEST_TITLE)
            .required();

    private static final Words DELETE = Words.of("Delete the forum", "Forum löschen");
    private static final Notice SAVED = new Notice("Your change has been saved.", "Ihre Änderung wurde gespeichert.");
    private static final Notice DELETED = new Notice("The forum has been deleted.", "Das Forum wurde gelöscht.");
    private static final Parameter<String> INTRODUCTION = Parameters.textArea(
                    "introduction", Words.of("Introduction", "Einleitung"), SaveForum.LONGEST_INTRODUCTION)
            .orElse("");
    private static final Parameter<String> LANGUAGE = Parameters.text("language", Words.of("Language", "Sprache"), 35)
            .required()
            .hint(
                    "What people write in, such as en or de. Search goes by it.",
                    "Worin geschrieben wird, etwa de oder en. Die Suche richtet sich danach.");
    private static final Parameter<Boolean> PREMODERATED = Parameters.flag(
            "premoderated",
            Words.of(
                    "Messages wait for a moderator's approval",
                    "Beiträge warten auf die Freigabe durch die Moderation"));
    private static final Parameter<Boolean> ATTACHMENTS = Parameters.flag(
            "attachments", Words.of("Signed-in users may attach files", "Angemeldete dürfen Dateien anhängen"));
    private static final Parameter<String> READ = groups("read", Words.of("Who may read", "Wer lesen darf"));
    private static final Parameter<String> POST = groups(
                    "post", Words.of("Who of those may post", "Wer davon schreiben darf"))
            .hint("A guest's messages always wait for approval.", "Beiträge von Gästen warten immer auf die Freigabe.");
    private static final Parameter<String> MODERATE = groups("moderate", Words.of("Who moderates", "Wer moderiert"))
            .hint(
                    "They are mailed when something waits. Administrators may always moderate.",
                    "Sie erhalten eine E-Mail, wenn etwas wartet. Die Administration darf immer moderieren.");
    private static final Parameter<Long> VERSION = Parameters.integer(
                    "version", Words.verbatim("version"), 0, Long.MAX_VALUE)
            .shownAs(Widget.HIDDEN)
            .required();

    private record Open(ForumScreens.Shown shown, List<Widget.Option> groups) {
        Forum forum() {
            return shown.forum();
        }

        List<Widget.Option> audiences() {
            return Stream.concat(
                            Stream.of(
                                    new Widget.Option(
                                            Rights.EVERYBODY, Words.of("Everybody, guests too", "Alle, auch Gäste")),
                                    new Widget.Option(
                                            Rights.SIGNED_IN,
                                            Words.of("Everybody who has signed in", "Alle Angemeldeten"))),
                            groups.stream())
                    .toList();
        }
    }

    private final Desk desk;
    private final Screen<Open> screen;

    ForumScreen(Desk desk) {
        this.desk = desk;
        Form<Open> settings = Form.<Open>of(
                        "forum",
                        Ui.<Open>group(
                                "columns",
                                Ui.<Open>panel(
                                        Words.of("Details", "Angaben"),
                                        Ui.<Open>when(
                                                open -> !open.forum().holdsComments(),
                                                Ui.stack(Fields.field(TITLE), Fields.field(INTRODUCTION))),
                                        Fields.field(LANGUAGE),
                                        Fields.field(PREMODERATED),
                                        Fields.field(ATTACHMENTS)),
                                Ui.<Open>panel(
                                        Words.of("Rights", "Rechte"),
                                        Fields.<Open>choice(READ, Open::audiences),
                                        Fields.<Open>choice(POST, Open::audiences),
                                        Fields.<Open>choice(MODERATE, Open::groups))),
                        Fields.field(VERSION),
                        Ui.group("actions", Fields.button("save", Words.of("Save", "Speichern"), Ui.Tone.PRIMARY)))
                .starting(ForumScreen::start)
                .on("save", this::save);
        Form<Open> deletion = Confirmation.form(
                "delete",
                Words.of(
                        "All its threads, files and alerts will be lost",
                        "Alle Diskussionen, Dateien und Benachrichtigungen gehen verloren"),
                DELETE,
                (state, _) -> {
                    Forum forum = state.model().forum();
                    new SaveForum(desk, state.caller()).delete(forum, new Version(forum.version()));
                    return Outcome.go(state.at("/forums/"), DELETED);
                });
        this.screen = Screen.<Open>of(
                "admin",
                "forum",
                open -> open.forum().name(),
                Ui.group("trail", Ui.link(Words.of("Forums", "Foren"), state -> state.at("/forums/"))),
                Ui.<Open>when(
                        open -> open.shown().home() != null,
                        Ui.<Open>group(
                                "actions",
                                Ui.<Open>linkButton(
                                        Words.of("Open on the site", "Auf der Website öffnen"),
                                        Ui.Tone.NEUTRAL,
                                        state -> requireNonNull(
                                                state.model().shown().home())))),
                new Tabs<Open>(
                        "forum",
                        List.of(
                                new Tabs.Tab<>(
                                        "settings",
                                        Words.of("Settings", "Einstellungen"),
                                        Ui.<Open>stack(
                                                settings,
                                                Ui.<Open>when(
                                                        open -> !open.forum().holdsComments(),
                                                        Ui.<Open>panel(DELETE, deletion)))),
                                new Tabs.Tab<>(
                                        "history",
                                        AuditTable.TITLE,
                                        AuditTable.<Open>of(
                                                desk.journal(),
                                                new SiteTimes(desk.siteMaps()),
                                                open -> open.forum().objectId())))));
    }

    PageReply serve(Interaction interaction, ForumScreens.Shown shown) {
        Caller service = interaction.request().call().caller().asService(Ids.ROLE);
        List<Widget.Option> groups = People.fetch(desk.platform().client(), service, "").groups().stream()
                .map(group -> new Widget.Option(group.key(), Words.verbatim(group.title())))
                .toList();
        return screen.serve(interaction, new Open(shown, groups));
    }

    private static Parameter<String> groups(String name, Words label) {
        return Parameters.choice(name, label).shownAs(Widget.CHECKBOXES).array(0, 1000);
    }

    private static void start(Open open, FormData data) {
        Forum forum = open.forum();
        data.set(TITLE, forum.title())
                .set(INTRODUCTION, forum.introduction())
                .set(LANGUAGE, forum.language())
                .set(PREMODERATED, forum.premoderated())
                .set(ATTACHMENTS, forum.attachments())
                .set(VERSION, forum.version())
                .setAll(READ, forum.rights().read())
                .setAll(POST, forum.rights().post())
                .setAll(MODERATE, forum.rights().moderate());
    }

    private Outcome save(State<? extends Open> state, FormData data) {
        new SaveForum(desk, state.caller())
                .change(
                        state.model().forum(),
                        new Version(data.get(VERSION)),
                        new SaveForum.Details(
                                null,
                                data.find(TITLE).orElse(null),
                                data.get(INTRODUCTION),
                                data.get(LANGUAGE),
                                data.get(PREMODERATED),
                                data.get(ATTACHMENTS),
                                new Rights(data.all(READ), data.all(POST), data.all(MODERATE))));
        return Outcome.go(state.here(), SAVED);
    }
}
