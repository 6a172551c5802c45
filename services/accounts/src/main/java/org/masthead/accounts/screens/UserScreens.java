package org.masthead.accounts.screens;

import java.util.List;
import org.masthead.accounts.Accounts;
import org.masthead.accounts.users.SaveUser;
import org.masthead.accounts.users.User;
import org.masthead.accounts.users.UserInput;
import org.masthead.platform.http.Version;
import org.masthead.platform.kit.AuditTable;
import org.masthead.platform.kit.Component;
import org.masthead.platform.kit.Fields;
import org.masthead.platform.kit.Filter;
import org.masthead.platform.kit.Form;
import org.masthead.platform.kit.FormData;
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
import org.masthead.platform.kit.Widget;
import org.masthead.platform.kit.Words;

/** {@code /admin/users/}, for administrators. */
record UserScreens(Accounts accounts, SiteTimes times, CredentialTables credentials) {
    static final Words USERS = Words.of("Users", "Konten");

    private static final int PAGE_SIZE = 50;
    private static final Words ADD = Words.of("Add a user", "Konto anlegen");
    private static final Parameter<String> SEARCH =
            Parameters.text("q", Words.of("Name or address", "Name oder Adresse"), 200);
    private static final Parameter<String> EMAIL =
            Inputs.EMAIL.shownAs(Widget.input("email").with("autocomplete", "off"));
    private static final Parameter<String> GROUPS = Parameters.choice("groups", GroupScreens.GROUPS)
            .shownAs(Widget.CHECKBOXES)
            .array(0, 1000);
    private static final Parameter<Boolean> ADMINISTRATOR = Parameters.flag(
                    "administrator", Words.of("Administrator", "Administration"))
            .hint("May do everything, on every site.", "Darf alles, auf jeder Website.");
    private static final Parameter<Boolean> DISABLED = Parameters.flag("disabled", Words.of("Disabled", "Gesperrt"))
            .hint(
                    "Ends their sessions and stops their tokens at once.",
                    "Beendet sofort alle Sitzungen und sperrt die Token.");
    private static final Parameter<Boolean> INVITE = Parameters.flag(
            "invite",
            Words.of("Mail them an invitation to choose a password", "Einladung zur Wahl eines Passworts senden"));
    private static final Notice CREATED = new Notice("The user has been added.", "Das Konto wurde angelegt.");
    private static final Notice MAILED = new Notice("A link is on its way to them.", "Ein Link ist unterwegs.");
    private static final Component<Object> TRAIL =
            Ui.group("trail", GroupScreens.SETTINGS, Ui.link(USERS, state -> state.at("/users/")));

    void addTo(ScreenMap screens) {
        Screen<Object> list = list();
        Screen<Object> add = Screen.of(
                "admin",
                "newUser",
                ADD,
                TRAIL,
                Form.of("user", fields(), Fields.field(INVITE), Inputs.submit(ADD))
                        .starting((_, data) -> data.set(INVITE, true))
                        .on("submit", this::create));
        Screen<User> one = one();
        screens.addForAdministrators("/users/", (request, _) -> AccountsPages.show(request, list, this))
                .addForAdministrators("/users/new/", (request, _) -> AccountsPages.show(request, add, this))
                .addForAdministrators(
                        "/users/*/",
                        (request, path) -> AccountsPages.show(
                                request, one, accounts.users().get(ScreenMap.number(path.getFirst()))));
    }

    static Component<User> link() {
        return Ui.<User>link(
                Text.from(User::displayName),
                state -> state.at("/users/" + state.model().number() + "/"));
    }

    private Screen<Object> list() {
        var table = new Table<User>(
                "users",
                USERS,
                List.of(
                        Table.Column.of(Words.verbatim("Name"), link()),
                        Table.Column.text(Inputs.NAME.label(), User::name),
                        Table.Column.text(Inputs.EMAIL.label(), User::email),
                        Table.Column.<User>text(GroupScreens.GROUPS, user -> String.join(", ", user.groups())),
                        Table.Column.of(Words.verbatim("Status"), status()),
                        Table.Column.of(
                                Words.of("Last signed in", "Letzte Anmeldung"), times.<User>show(User::lastSignIn))),
                Ui.empty(Words.of("Nobody matches", "Niemand passt dazu")));
        return Screen.of(
                "admin",
                "users",
                USERS,
                Ui.group("trail", GroupScreens.SETTINGS),
                Ui.group("actions", Ui.linkButton(ADD, Ui.Tone.PRIMARY, state -> state.at("/users/new/"))),
                new Filter<Object>("search", Words.of("Search", "Suchen"), Fields.field(SEARCH)),
                new Paginator<Object, User>(
                        "users",
                        PAGE_SIZE,
                        (state, offset, limit) -> {
                            String search =
                                    Filter.value(state.interaction(), SEARCH).orElse("");
                            return new Paginator.Rows<>(
                                    accounts.users().matching(search, offset, limit),
                                    accounts.users().count(search));
                        },
                        table));
    }

    private static Component<User> status() {
        return Ui.<User>choose(user -> {
            if (user.disabled()) {
                return Ui.badge(_ -> Ui.Tone.DANGER, DISABLED.label());
            }
            if (!user.hasPassword() && !user.external()) {
                return Ui.badge(_ -> Ui.Tone.WARNING, Words.of("No password yet", "Noch kein Passwort"));
            }
            return user.administrator()
                    ? Ui.badge(_ -> Ui.Tone.PRIMARY, ADMINISTRATOR.label())
                    : Ui.badge(_ -> Ui.Tone.GOOD, Words.of("Active", "Aktiv"));
        });
    }

    private Screen<User> one() {
        Component<User> details = Form.<User>of(
                        "user",
                        Fields.field(Inputs.VERSION),
                        fields(),
                        Fields.field(DISABLED),
                        Inputs.submit(Inputs.SAVE))
                .starting((user, data) -> data.set(Inputs.VERSION, user.version())
                        .set(Inputs.NAME, user.name())
                        .set(Inputs.DISPLAY_NAME, user.displayName())
                        .set(EMAIL, user.email())
                        .set(Inputs.LANGUAGE, user.language())
                        .setAll(GROUPS, user.groups())
                        .set(ADMINISTRATOR, user.administrator())
                        .set(DISABLED, user.disabled()))
                .on("submit", this::change);
        Component<User> mail = Form.<User>of(
                        "mail",
                        Fields.<User>button(
                                "mail",
                                user -> user.hasPassword()
                                        ? Words.of(
                                                "Mail a link for a new password", "Link für ein neues Passwort senden")
                                        : Words.of("Mail an invitation", "Einladung senden"),
                                Ui.Tone.NEUTRAL))
                .on("mail", (state, _) -> {
                    accounts.links().invite(Inputs.sender(state), state.model());
                    return Outcome.go(state.here(), MAILED);
                });
        return Screen.<User>of(
                "admin",
                "user",
                Text.from(User::displayName),
                TRAIL,
                Ui.<User>group(
                        "header", status(), Ui.<User>when(user -> user.email() != null && !user.disabled(), mail)),
                new Tabs<User>(
                        "user",
                        List.of(
                                new Tabs.Tab<User>("details", Words.of("Details", "Angaben"), details),
                                new Tabs.Tab<User>("sessions", CredentialTables.SESSIONS, credentials.sessions()),
                                new Tabs.Tab<User>("tokens", CredentialTables.TOKENS, credentials.tokens()),
                                new Tabs.Tab<User>(
                                        "history",
                                        AuditTable.TITLE,
                                        AuditTable.<User>of(accounts.journal(), times, User::id)))));
    }

    private Component<Object> fields() {
        Component<Object> groups = Ui.<Object, List<Widget.Option>>about(
                _ -> accounts.groups().all().stream()
                        .map(group -> new Widget.Option(group.key(), Words.verbatim(group.title())))
                        .toList(),
                Ui.<List<Widget.Option>>when(
                        options -> !options.isEmpty(), Fields.<List<Widget.Option>>choice(GROUPS, options -> options)));
        return Ui.stack(
                Fields.field(Inputs.NAME),
                Fields.field(Inputs.DISPLAY_NAME),
                Fields.field(EMAIL),
                Inputs.language(),
                Fields.field(ADMINISTRATOR),
                groups);
    }

    private Outcome create(State<?> state, FormData data) {
        if (data.get(INVITE) && data.find(EMAIL).isEmpty()) {
            throw new Invalid(
                    EMAIL.name(),
                    Words.of("An invitation needs an address.", "Für eine Einladung wird eine Adresse benötigt."));
        }
        User user = accounts.journal().commit(state.caller(), work -> new SaveUser(work).create(input(data)));
        if (data.get(INVITE)) {
            accounts.links().invite(Inputs.sender(state), user);
        }
        return Outcome.go(state.at("/users/" + user.number() + "/"), data.get(INVITE) ? MAILED : CREATED);
    }

    private Outcome change(State<? extends User> state, FormData data) {
        accounts.journal()
                .run(
                        state.caller(),
                        work -> new SaveUser(work).change(state.model().number(), now -> {
                            new Version(data.get(Inputs.VERSION)).require(now.version());
                            return input(data);
                        }));
        return Outcome.go(state.here(), Inputs.SAVED);
    }

    private static UserInput input(FormData data) {
        return new UserInput(
                data.get(Inputs.NAME),
                data.find(Inputs.DISPLAY_NAME).orElse(null),
                data.find(EMAIL).orElse(null),
                data.find(Inputs.LANGUAGE).orElse(null),
                data.all(GROUPS),
                data.get(ADMINISTRATOR),
                data.get(DISABLED));
    }
}
