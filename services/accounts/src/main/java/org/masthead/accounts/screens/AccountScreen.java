package org.masthead.accounts.screens;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.masthead.accounts.Accounts;
import org.masthead.accounts.tokens.NewToken;
import org.masthead.accounts.tokens.TokenStore;
import org.masthead.accounts.users.SaveUser;
import org.masthead.accounts.users.User;
import org.masthead.accounts.users.UserInput;
import org.masthead.platform.config.Secret;
import org.masthead.platform.identity.Scopes;
import org.masthead.platform.kit.AuditTable;
import org.masthead.platform.kit.Component;
import org.masthead.platform.kit.Fields;
import org.masthead.platform.kit.Form;
import org.masthead.platform.kit.FormData;
import org.masthead.platform.kit.Invalid;
import org.masthead.platform.kit.Notice;
import org.masthead.platform.kit.Outcome;
import org.masthead.platform.kit.Parameter;
import org.masthead.platform.kit.Parameters;
import org.masthead.platform.kit.Screen;
import org.masthead.platform.kit.ScreenMap;
import org.masthead.platform.kit.SiteTimes;
import org.masthead.platform.kit.State;
import org.masthead.platform.kit.Tabs;
import org.masthead.platform.kit.Text;
import org.masthead.platform.kit.Ui;
import org.masthead.platform.kit.Widget;
import org.masthead.platform.kit.Words;

/** {@code /admin/account/}: what every user may do about themselves. */
record AccountScreen(Accounts accounts, SiteTimes times, CredentialTables credentials) {
    private static final String ALL_RIGHTS = "all";
    private static final Words NEW_TOKEN = Words.of("New token", "Neues Token");
    private static final Words CHANGE_PASSWORD = Words.of("Change password", "Passwort ändern");
    private static final Parameter<String> CURRENT = Parameters.password(
                    "current", Words.of("Current password", "Bisheriges Passwort"), "current-password")
            .required();
    private static final Parameter<String> EMAIL = Parameters.email(
                    "email", Words.of("New e-mail address", "Neue E-Mail-Adresse"))
            .required();
    private static final Parameter<String> PURPOSE = Parameters.text(
                    "name", Words.of("What it is for", "Zweck"), UserInput.LONGEST_NAME)
            .required();
    private static final Parameter<Long> DAYS = Parameters.integer(
                    "days", Words.of("Days until it expires", "Gültigkeit in Tagen"), 1, 3650)
            .hint(
                    "Leave it empty for a token that lasts until it is revoked.",
                    "Ohne Angabe gilt das Token bis zum Widerruf.");
    private static final Parameter<String> SCOPES = Parameters.choice(
                    "scopes", Words.of("What it may do", "Berechtigungen"))
            .shownAs(Widget.CHECKBOXES)
            .array(1, Scopes.ALL.size() + 1)
            .hint("Never more than you may yourself.", "Nie mehr, als Sie selbst dürfen.");
    private static final Notice PASSWORD_CHANGED = new Notice(
            "Your password is changed, and your other sessions have ended.",
            "Ihr Passwort ist geändert, und Ihre anderen Sitzungen sind beendet.");
    private static final Notice LINK_SENT = new Notice(
            "Open the link that we have sent to the new address.",
            "Öffnen Sie den Link, den wir an die neue Adresse gesendet haben.");

    /** Holds a token that this request has made, for the one time that it is shown. */
    private static final class Issue {
        private @Nullable Secret secret;
    }

    void addTo(ScreenMap screens) {
        Screen<User> account = Screen.<User>of(
                "admin",
                "account",
                Words.of("Your account", "Ihr Konto"),
                new Tabs<User>(
                        "account",
                        List.of(
                                new Tabs.Tab<User>(
                                        "profile",
                                        Words.of("Profile", "Profil"),
                                        Ui.<User>stack(profile(), Ui.<User>when(User::hasPassword, address()))),
                                new Tabs.Tab<User>("password", Words.of("Password", "Passwort"), password()),
                                new Tabs.Tab<User>("sessions", CredentialTables.SESSIONS, credentials.sessions()),
                                new Tabs.Tab<User>(
                                        "tokens",
                                        CredentialTables.TOKENS,
                                        Ui.<User>stack(
                                                credentials.tokens(),
                                                Ui.group(
                                                        "row",
                                                        Ui.linkButton(
                                                                NEW_TOKEN,
                                                                Ui.Tone.PRIMARY,
                                                                state -> state.at("/account/new-token/"))))),
                                new Tabs.Tab<User>(
                                        "history",
                                        AuditTable.TITLE,
                                        AuditTable.<User>of(accounts.journal(), times, User::id)))));
        Screen<Issue> newToken = newToken();
        screens.add(
                        "/account/",
                        (request, _) -> AccountsPages.show(
                                request, account, accounts.users().of(request.identity())))
                .add("/account/new-token/", (request, _) -> AccountsPages.show(request, newToken, new Issue()));
    }

    private Component<User> profile() {
        return Ui.<User>stack(
                Ui.<User>group(
                        "facts",
                        Ui.<User>fact(Inputs.NAME.label(), Ui.<User>text(Text.from(User::name))),
                        Ui.<User>fact(
                                Inputs.EMAIL.label(),
                                Ui.<User>text(user -> Words.verbatim(requireNonNullElse(user.email(), "–")))),
                        Ui.<User>fact(
                                GroupScreens.GROUPS,
                                Ui.<User>text(user -> Words.verbatim(
                                        user.groups().isEmpty() ? "–" : String.join(", ", user.groups()))))),
                Form.<User>of(
                                "profile",
                                Fields.field(Inputs.DISPLAY_NAME),
                                Inputs.language(),
                                Inputs.submit(Inputs.SAVE))
                        .starting((user, data) -> data.set(Inputs.DISPLAY_NAME, user.displayName())
                                .set(Inputs.LANGUAGE, user.language()))
                        .on("submit", (state, data) -> {
                            accounts.journal()
                                    .run(
                                            state.caller(),
                                            work -> new SaveUser(work)
                                                    .change(
                                                            state.model().number(),
                                                            now -> now.input()
                                                                    .withProfile(
                                                                            data.find(Inputs.DISPLAY_NAME)
                                                                                    .orElse(null),
                                                                            data.find(Inputs.LANGUAGE)
                                                                                    .orElse(null))));
                            return Outcome.go(state.here(), Inputs.SAVED);
                        }));
    }

    /** Whoever has the address can reset the password, so changing it takes the password. */
    private Component<User> address() {
        return Ui.<User>panel(
                Words.of("Change your e-mail address", "E-Mail-Adresse ändern"),
                Form.<User>of(
                                "address",
                                Fields.field(EMAIL),
                                Fields.field(CURRENT),
                                Inputs.submit(Words.of("Send a confirmation link", "Bestätigungslink senden")))
                        .on("submit", (state, data) -> {
                            accounts.links().confirmAddress(Inputs.sender(state), proven(state, data), data.get(EMAIL));
                            return Outcome.go(state.here(), LINK_SENT);
                        }));
    }

    private Component<User> password() {
        Component<User> change = Form.<User>of(
                        "password",
                        Fields.field(CURRENT),
                        Fields.field(Inputs.NEW_PASSWORD),
                        Inputs.submit(CHANGE_PASSWORD))
                .on("submit", this::changePassword);
        Component<User> none = Ui.empty(
                Words.of("You have no password here", "Sie haben hier kein Passwort"),
                Ui.paragraph(Words.of(
                        "An administrator can send you a link for one.",
                        "Die Administration kann Ihnen einen Link dafür senden.")));
        return Ui.<User>choose(user -> user.hasPassword() ? change : none);
    }

    private Outcome changePassword(State<? extends User> state, FormData data) {
        long number = proven(state, data).number();
        String hash = accounts.hasher().hashNew(data.get(Inputs.NEW_PASSWORD));
        User user = accounts.journal().commit(state.caller(), work -> new SaveUser(work).setPassword(number, hash));
        return new Outcome.Send(accounts.sessions()
                .begin(state.interaction().request().call(), user, "password", PASSWORD_CHANGED.on(state.here())));
    }

    private User proven(State<? extends User> state, FormData data) {
        return accounts.passwords()
                .check(state.caller(), state.model().name(), data.get(CURRENT))
                .orElseThrow(() -> new Invalid(
                        CURRENT.name(), Words.of("This is not your password.", "Das ist nicht Ihr Passwort.")));
    }

    private Screen<Issue> newToken() {
        List<Widget.Option> options = Stream.concat(
                        Stream.of(new Widget.Option(ALL_RIGHTS, Words.of("Everything", "Alles"))),
                        Scopes.ALL.stream().map(scope -> new Widget.Option(scope, Words.verbatim(scope))))
                .toList();
        Component<Issue> form = Form.<Issue>of(
                        "token",
                        Fields.field(PURPOSE),
                        Fields.choice(SCOPES, _ -> options),
                        Fields.field(DAYS),
                        Inputs.submit(Words.of("Create the token", "Token erstellen")))
                .starting((_, data) -> data.set(DAYS, 90L))
                .on("submit", this::issue);
        Component<Issue> issued = Ui.<Issue>stack(
                Ui.notice(
                        Ui.Tone.GOOD,
                        Words.of(
                                "Copy the token now. It will not be shown again.",
                                "Kopieren Sie das Token jetzt. Es wird nicht noch einmal angezeigt.")),
                state -> state.tree()
                        .element(
                                "kit:code",
                                requireNonNull(((Issue) state.model()).secret).reveal()));
        return Screen.<Issue>of(
                "admin",
                "newToken",
                NEW_TOKEN,
                Ui.group(
                        "trail",
                        Ui.link(
                                CredentialTables.TOKENS,
                                state -> state.at("/account/").with("account.tab", "tokens"))),
                Ui.<Issue>choose(issue -> issue.secret == null ? form : issued));
    }

    private Outcome issue(State<? extends Issue> state, FormData data) {
        Secret secret = TokenStore.newSecret();
        long owner = accounts.users().of(state.caller().identity()).number();
        accounts.journal()
                .run(
                        state.caller(),
                        work -> TokenStore.add(
                                work,
                                owner,
                                secret,
                                new NewToken(
                                        data.get(PURPOSE),
                                        data.all(SCOPES).contains(ALL_RIGHTS) ? null : data.all(SCOPES),
                                        data.find(DAYS)
                                                .map(days -> work.now().plus(Duration.ofDays(days)))
                                                .orElse(null))));
        Issue issue = state.model();
        issue.secret = secret;
        return new Outcome.Stay();
    }
}
