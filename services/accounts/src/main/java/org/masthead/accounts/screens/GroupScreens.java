package org.masthead.accounts.screens;

import java.util.List;
import org.masthead.accounts.Accounts;
import org.masthead.accounts.users.Group;
import org.masthead.accounts.users.User;
import org.masthead.accounts.users.UserInput;
import org.masthead.platform.http.Version;
import org.masthead.platform.kit.AuditTable;
import org.masthead.platform.kit.Component;
import org.masthead.platform.kit.Confirmation;
import org.masthead.platform.kit.Fields;
import org.masthead.platform.kit.Form;
import org.masthead.platform.kit.Invalid;
import org.masthead.platform.kit.Notice;
import org.masthead.platform.kit.Outcome;
import org.masthead.platform.kit.Paginator;
import org.masthead.platform.kit.Parameter;
import org.masthead.platform.kit.Parameters;
import org.masthead.platform.kit.Screen;
import org.masthead.platform.kit.ScreenMap;
import org.masthead.platform.kit.SiteTimes;
import org.masthead.platform.kit.State;
import org.masthead.platform.kit.Table;
import org.masthead.platform.kit.Tabs;
import org.masthead.platform.kit.Text;
import org.masthead.platform.kit.Ui;
import org.masthead.platform.kit.Words;

/** {@code /admin/groups/}, for administrators. */
record GroupScreens(Accounts accounts, SiteTimes times) {
    static final Words GROUPS = Words.of("Groups", "Gruppen");
    static final Component<Object> SETTINGS =
            Ui.link(Words.of("Settings", "Einstellungen"), state -> state.at("/settings/"));

    private static final int PAGE_SIZE = 50;
    private static final Words ADD = Words.of("Add a group", "Gruppe anlegen");
    private static final Words MEMBERS = Words.of("Members", "Mitglieder");
    private static final Parameter<String> TITLE = Parameters.text(
                    "title", Words.of("Title", "Titel"), UserInput.LONGEST_NAME)
            .required();
    private static final Parameter<String> KEY = Parameters.text("key", Words.of("Key", "Schlüssel"), 63)
            .required()
            .hint(
                    "What grants name it by, such as press-office. It cannot be changed.",
                    "Damit werden Rollen vergeben, etwa pressestelle. Er lässt sich nicht ändern.");
    private static final Parameter<String> MEMBER = Parameters.text(
                    "member", Words.of("User name or e-mail address", "Benutzername oder E-Mail-Adresse"), 320)
            .required();
    private static final Words SURE = Words.of(
            "Yes, take every member out and delete the group", "Ja, alle Mitglieder entfernen und die Gruppe löschen");
    private static final Notice DELETED = new Notice("The group has been deleted.", "Die Gruppe wurde gelöscht.");

    void addTo(ScreenMap screens) {
        Screen<Object> list = list();
        Screen<Group> one = Screen.<Group>of(
                "admin",
                "group",
                Text.from(Group::title),
                Ui.group("trail", SETTINGS, Ui.link(GROUPS, state -> state.at("/groups/"))),
                new Tabs<Group>(
                        "group",
                        List.of(
                                new Tabs.Tab<Group>("members", MEMBERS, members()),
                                new Tabs.Tab<Group>("details", Words.of("Details", "Angaben"), details()),
                                new Tabs.Tab<Group>(
                                        "history",
                                        AuditTable.TITLE,
                                        AuditTable.<Group>of(accounts.journal(), times, Group::id)))));
        screens.addForAdministrators("/groups/", (request, _) -> AccountsPages.show(request, list, this))
                .addForAdministrators(
                        "/groups/*/",
                        (request, path) -> AccountsPages.show(
                                request, one, accounts.groups().get(path.getFirst())));
    }

    private Screen<Object> list() {
        var table = new Table<Group>(
                "groups",
                GROUPS,
                List.of(
                        Table.Column.of(
                                TITLE.label(),
                                Ui.<Group>link(
                                        Text.from(Group::title),
                                        state -> state.at(
                                                "/groups/" + state.model().key() + "/"))),
                        Table.Column.text(KEY.label(), Group::key),
                        Table.Column.text(MEMBERS, Group::members)),
                Ui.empty(
                        Words.of("No groups yet", "Noch keine Gruppen"),
                        Ui.paragraph(
                                Words.of(
                                        "Put people who do the same work in a group, then grant it roles on folders.",
                                        "Fassen Sie Personen mit denselben Aufgaben in einer Gruppe zusammen und geben Sie ihr Rollen in Ordnern."))));
        return Screen.of(
                "admin",
                "groups",
                GROUPS,
                Ui.group("trail", SETTINGS),
                new Paginator<Object, Group>(
                        "groups",
                        PAGE_SIZE,
                        (_, offset, limit) ->
                                Paginator.Rows.of(accounts.groups().all(), offset, limit),
                        table),
                Ui.panel(
                        ADD,
                        Form.of("group", Fields.field(TITLE), Fields.field(KEY), Inputs.submit(ADD))
                                .on("submit", (state, data) -> {
                                    Group group =
                                            accounts.groups().create(state.caller(), data.get(KEY), data.get(TITLE));
                                    return Outcome.go(state.at("/groups/" + group.key() + "/"), Inputs.SAVED);
                                })));
    }

    private Component<Group> members() {
        var table = new Table<User>(
                "members",
                MEMBERS,
                List.of(
                        Table.Column.of(Words.verbatim("Name"), UserScreens.link()),
                        Table.Column.text(Inputs.EMAIL.label(), User::email),
                        Table.Column.of(
                                Words.of("Action", "Aktion"),
                                Fields.<User>button(
                                        "remove", Words.of("Remove", "Entfernen"), Ui.Tone.NEUTRAL, User::number))),
                Ui.empty(Words.of("No members yet", "Noch keine Mitglieder")));
        Words add = Words.of("Add a member", "Mitglied aufnehmen");
        return Ui.<Group>stack(
                Form.<Group>of(
                                "members",
                                new Paginator<Group, User>(
                                        "members",
                                        PAGE_SIZE,
                                        (state, offset, limit) -> Paginator.Rows.of(
                                                accounts.users()
                                                        .inGroup(state.model().key()),
                                                offset,
                                                limit),
                                        table))
                        .on("remove", (state, data) -> setMember(state, Long.parseLong(data.argument()), false)),
                Ui.<Group>panel(
                        add,
                        Form.<Group>of("join", Fields.field(MEMBER), Inputs.submit(add))
                                .on("submit", (state, data) -> {
                                    User user = accounts.users()
                                            .withNameOrEmail(data.get(MEMBER))
                                            .orElseThrow(() -> new Invalid(
                                                    MEMBER.name(),
                                                    Words.of("There is no such user.", "Dieses Konto gibt es nicht.")));
                                    return setMember(state, user.number(), true);
                                })));
    }

    private Outcome setMember(State<? extends Group> state, long user, boolean member) {
        accounts.groups().setMember(state.caller(), state.model().key(), user, member);
        return Outcome.go(state.here(), Inputs.SAVED);
    }

    private Component<Group> details() {
        Words delete = Words.of("Delete the group", "Gruppe löschen");
        return Ui.<Group>stack(
                Form.<Group>of("title", Fields.field(Inputs.VERSION), Fields.field(TITLE), Inputs.submit(Inputs.SAVE))
                        .starting((group, data) ->
                                data.set(Inputs.VERSION, group.version()).set(TITLE, group.title()))
                        .on("submit", (state, data) -> {
                            accounts.groups()
                                    .rename(
                                            state.caller(),
                                            state.model().key(),
                                            data.get(TITLE),
                                            new Version(data.get(Inputs.VERSION)));
                            return Outcome.go(state.here(), Inputs.SAVED);
                        }),
                Ui.<Group>panel(delete, Confirmation.<Group>form("delete", SURE, delete, (state, _) -> {
                    accounts.groups().delete(state.caller(), state.model().key());
                    return Outcome.go(state.at("/groups/"), DELETED);
                })));
    }
}
