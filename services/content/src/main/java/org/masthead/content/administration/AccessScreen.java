package org.masthead.content.administration;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.stream.Stream;
import org.masthead.content.access.Access;
import org.masthead.content.access.Rights;
import org.masthead.content.access.Role;
import org.masthead.content.core.Ids;
import org.masthead.platform.kit.Fields;
import org.masthead.platform.kit.Form;
import org.masthead.platform.kit.FormData;
import org.masthead.platform.kit.Outcome;
import org.masthead.platform.kit.Parameter;
import org.masthead.platform.kit.Parameters;
import org.masthead.platform.kit.Screen;
import org.masthead.platform.kit.State;
import org.masthead.platform.kit.Table;
import org.masthead.platform.kit.Text;
import org.masthead.platform.kit.Ui;
import org.masthead.platform.kit.Widget;
import org.masthead.platform.kit.Words;
import org.masthead.platform.pages.PageReply;

/** Who may do what in a folder, and whether its pages are for everyone. */
final class AccessScreen {
    static final Words TITLE = Words.of("Rights", "Rechte");
    private static final Parameter<String> GROUP =
            Parameters.choice("group", Words.of("Group", "Gruppe")).required();
    private static final Parameter<String> ROLES = Parameters.choice("roles", Words.of("Roles", "Rollen"))
            .shownAs(Widget.CHECKBOXES)
            .array(1, Role.values().length);
    private static final Parameter<Boolean> RESTRICTED = Parameters.flag(
                    "restricted",
                    Words.of("Only for the groups that have a role here", "Nur für Gruppen, die hier eine Rolle haben"))
            .hint(
                    "Its pages and files then leave all public lists, and ask visitors to sign in.",
                    "Seine Seiten und Dateien verschwinden dann aus öffentlichen Listen und verlangen eine Anmeldung.");

    private static final Table<Access.Grant> TABLE = Parts.table(
            "grants",
            TITLE,
            Words.of(
                    "No role is granted here. Those of the folders above still hold.",
                    "Hier ist keine Rolle erteilt. Die der Ordner darüber gelten weiter."),
            Table.Column.text(GROUP.label(), Access.Grant::group),
            Parts.words(Words.of("Role", "Rolle"), grant -> describe(grant.role())),
            Parts.removal(AccessScreen::key));

    private static final Form<Page<Access>> LIST = Parts.rows(TABLE, Access::grants)
            .on(
                    "remove",
                    (state, data) -> save(
                            state,
                            data,
                            state.model().value().restricted(),
                            grants(state).filter(grant -> !key(grant).equals(data.argument()))));

    private static final Form<Page<Access>> GRANT = Parts.<Access>form(
                    "grant",
                    (_, _) -> {},
                    Fields.<Page<Access>>choice(
                            GROUP,
                            page -> Parts.plus(
                                    Groups.of(page.office()),
                                    new Widget.Option(
                                            Rights.SIGNED_IN,
                                            Words.of("Everyone who has signed in", "Alle Angemeldeten")))),
                    Fields.<Page<Access>>choice(
                            ROLES,
                            page -> Stream.of(Role.values())
                                    .filter(role ->
                                            role != Role.VIEW || page.value().restricted())
                                    .map(role -> new Widget.Option(role.word(), describe(role)))
                                    .toList()),
                    Parts.submit("grant", Words.of("Grant", "Erteilen")))
            .on(
                    "grant",
                    (state, data) -> save(
                            state,
                            data,
                            state.model().value().restricted(),
                            Stream.concat(
                                    grants(state),
                                    data.all(ROLES).stream()
                                            .map(role -> new Access.Grant(data.get(GROUP), Role.stored(role))))));

    private static final Form<Page<Access>> AUDIENCE = Parts.<Access>form(
                    "audience",
                    (access, data) -> data.set(RESTRICTED, access.restricted()),
                    Fields.field(RESTRICTED),
                    Parts.submit("save", Parts.SAVE))
            .on(
                    "save",
                    (state, data) -> save(
                            state,
                            data,
                            data.get(RESTRICTED),
                            grants(state).filter(grant -> data.get(RESTRICTED) || grant.role() != Role.VIEW)));

    private static final Screen<Page<Access>> SCREEN = Parts.screen(
            (Text<Page<Access>>) page -> Words.of("Rights in %s", "Rechte in %s")
                    .with(page.api()
                            .read("/folders/" + page.office().id(Ids.FOLDER), JsonNode.class)
                            .value()
                            .path("title")
                            .asText()),
            Parts.back(Words.of("Sections", "Bereiche"), "/sections/"),
            Ui.<Page<Access>>group(
                    "with-aside",
                    Ui.<Page<Access>>group(
                            "main", LIST, Ui.panel(Words.of("Who can read it", "Wer ihn lesen kann"), AUDIENCE)),
                    Ui.panel(Words.of("Grant roles", "Rollen erteilen"), GRANT)));

    private AccessScreen() {}

    static PageReply serve(Office office) {
        return SCREEN.serve(office.interaction(), Page.read(office, path(office), Access.class));
    }

    private static String path(Office office) {
        return "/folders/" + office.id(Ids.FOLDER) + "/access";
    }

    private static String key(Access.Grant grant) {
        return grant.group() + "." + grant.role().word();
    }

    private static Stream<Access.Grant> grants(State<? extends Page<Access>> state) {
        return state.model().value().grants().stream();
    }

    private static Outcome save(
            State<? extends Page<Access>> state, FormData data, boolean restricted, Stream<Access.Grant> grants) {
        state.model()
                .api()
                .put(path(state.model().office()), data.get(Parts.SEEN), new Access(restricted, grants.toList()));
        return Parts.saved(state);
    }

    private static Words describe(Role role) {
        return switch (role) {
            case VIEW -> Words.of("View live pages", "Veröffentlichte Seiten lesen");
            case PREVIEW -> Words.of("Preview drafts", "Entwürfe ansehen");
            case EDIT -> Words.of("Edit", "Bearbeiten");
            case APPROVE -> Words.of("Approve", "Freigeben");
            case PUBLISH -> Words.of("Publish", "Veröffentlichen");
            case ADMINISTER -> Words.of("Administer", "Verwalten");
        };
    }
}
