package org.masthead.forum.administration;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.masthead.forum.core.Desk;
import org.masthead.forum.core.Ids;
import org.masthead.forum.forums.Forum;
import org.masthead.forum.forums.Forums;
import org.masthead.forum.forums.Mounting;
import org.masthead.forum.forums.SaveForum;
import org.masthead.forum.moderation.ModerationQueue;
import org.masthead.platform.http.Problem;
import org.masthead.platform.http.Version;
import org.masthead.platform.kit.Component;
import org.masthead.platform.kit.Fields;
import org.masthead.platform.kit.Form;
import org.masthead.platform.kit.FormData;
import org.masthead.platform.kit.Interaction;
import org.masthead.platform.kit.Invalid;
import org.masthead.platform.kit.Notice;
import org.masthead.platform.kit.Outcome;
import org.masthead.platform.kit.Parameter;
import org.masthead.platform.kit.Parameters;
import org.masthead.platform.kit.Phrasebook;
import org.masthead.platform.kit.Screen;
import org.masthead.platform.kit.ScreenMap;
import org.masthead.platform.kit.State;
import org.masthead.platform.kit.Table;
import org.masthead.platform.kit.Ui;
import org.masthead.platform.kit.Words;
import org.masthead.platform.pages.PageRequest;
import org.masthead.platform.url.Url;

/** The screens below {@code /admin/forums/}: the forums, and each one's settings and rights. */
public record ForumScreens(Desk desk) {
    private static final Phrasebook PHRASES = Phrasebook.of(Ids.ROLE);
    private static final Words FORUMS = Words.of("Forums", "Foren");
    private static final Words ADDRESS = Words.of("Address", "Adresse");
    private static final Notice CREATED = new Notice("The forum has been created.", "Das Forum wurde angelegt.");
    private static final Parameter<String> KEY = Parameters.text("key", Words.of("Key", "Schlüssel"), 63)
            .required()
            .hint("Lower-case letters, digits and hyphens.", "Kleinbuchstaben, Ziffern und Bindestriche.");
    private static final Parameter<String> PATH = Parameters.text("path", ADDRESS, 200)
            .hint(
                    "Where this site shows it, such as /forum/. Leave it empty to mount the forum later.",
                    "Wo diese Website es zeigt, etwa /forum/. Leer lassen, um das Forum später einzuhängen.");

    /** @param home null if this site does not mount it */
    record Shown(Forum forum, @Nullable Url home, long waiting) {}

    private record Overview(Desk desk, List<Shown> forums) {}

    private static final Table<Shown> TABLE = new Table<>(
            "forums",
            FORUMS,
            List.of(
                    Table.Column.of(
                            ForumScreen.TITLE.label(),
                            Ui.<Shown>link(
                                    shown -> shown.forum().name(),
                                    state -> state.at(
                                            "/forums/" + state.model().forum().key() + "/"))),
                    Table.Column.of(ADDRESS, Ui.<Shown>choose(ForumScreens::address)),
                    Table.Column.of(
                            Words.of("Moderation", "Moderation"),
                            Ui.<Shown>text(shown -> shown.forum().premoderated()
                                    ? Words.of("Before showing", "Vor dem Erscheinen")
                                    : Words.of("Open", "Offen"))),
                    Table.Column.of(Words.of("Queue", "Warteschlange"), Ui.<Shown>choose(shown -> {
                        Words waiting = Words.of("%s waiting", "%s offen").with(shown.waiting());
                        Url home = shown.home();
                        return home == null ? Ui.text(waiting) : Ui.link(waiting, _ -> home.at("/moderation/"));
                    }))),
            Ui.stack());

    private static final Screen<Overview> LIST = Screen.<Overview>of(
            "admin",
            "forums",
            FORUMS,
            Ui.group("trail", Ui.link(Words.of("Settings", "Einstellungen"), state -> state.at("/settings/"))),
            Ui.<Overview>group(
                    "with-aside",
                    Ui.<Overview, List<Shown>>about(Overview::forums, TABLE),
                    Ui.<Overview>panel(
                            Words.of("New forum", "Neues Forum"),
                            Form.<Overview>of(
                                            "create",
                                            Fields.field(ForumScreen.TITLE),
                                            Fields.field(KEY),
                                            Fields.field(PATH),
                                            Ui.group(
                                                    "actions",
                                                    Fields.button(
                                                            "add", Words.of("Create", "Anlegen"), Ui.Tone.PRIMARY)))
                                    .on("add", ForumScreens::create))));

    public void addTo(ScreenMap screens) {
        screens.addForAdministrators("/forums/", (request, _) -> {
            var forums = new Forums(desk.database());
            List<Shown> all = Stream.concat(forums.all().stream(), Stream.of(forums.get(Forum.COMMENTS)))
                    .map(forum -> shown(request, forum))
                    .toList();
            return LIST.serve(Interaction.of(request, PHRASES), new Overview(desk, all));
        });
        var one = new ForumScreen(desk);
        screens.addForAdministrators(
                "/forums/*/",
                (request, key) -> one.serve(
                        Interaction.of(request, PHRASES),
                        shown(request, new Forums(desk.database()).get(key.getFirst()))));
    }

    private Shown shown(PageRequest request, Forum forum) {
        Url home = desk.siteMaps()
                .atLeast(request.siteMapVersion(), request.call().caller())
                .site(request.site())
                .flatMap(site -> forum.homeOn(site, request.url()))
                .orElse(null);
        return new Shown(forum, home, new ModerationQueue(desk.database(), forum).size());
    }

    private static Component<Object> address(Shown shown) {
        Url home = shown.home();
        if (shown.forum().holdsComments()) {
            return Ui.text(Words.of("Below pages", "Unter den Seiten"));
        }
        return home == null
                ? Ui.link(Words.of("Not on this site", "Nicht auf dieser Website"), state -> state.at("/sites/"))
                : Ui.link(Words.verbatim(home), _ -> home);
    }

    /** A forum must exist before it can be mounted, so a refused address takes it back. */
    private static Outcome create(State<? extends Overview> state, FormData data) {
        Desk desk = state.model().desk();
        var save = new SaveForum(desk, state.caller());
        Forum forum = save.create(
                new SaveForum.Details(data.get(KEY), data.get(ForumScreen.TITLE), null, null, null, null, null));
        try {
            data.find(PATH)
                    .ifPresent(path -> new Mounting(desk, state.caller(), forum)
                            .add(state.interaction().request().site(), path));
        } catch (Problem refusal) {
            save.delete(forum, new Version(forum.version()));
            throw refusal.errors().isEmpty()
                    ? refusal
                    : new Invalid(
                            PATH.name(),
                            Words.of(
                                    "This address is taken, or is no path such as /forum/.",
                                    "Diese Adresse ist vergeben oder kein Pfad wie /forum/."));
        }
        return Outcome.go(state.at("/forums/" + forum.key() + "/"), CREATED);
    }
}
