package org.masthead.accounts.screens;

import java.util.List;
import org.masthead.accounts.Accounts;
import org.masthead.accounts.access.Sessions.Session;
import org.masthead.accounts.tokens.Token;
import org.masthead.accounts.tokens.TokenStore;
import org.masthead.accounts.users.User;
import org.masthead.platform.kit.Component;
import org.masthead.platform.kit.Fields;
import org.masthead.platform.kit.Form;
import org.masthead.platform.kit.Notice;
import org.masthead.platform.kit.Outcome;
import org.masthead.platform.kit.SiteTimes;
import org.masthead.platform.kit.Table;
import org.masthead.platform.kit.Ui;
import org.masthead.platform.kit.Words;

/** A user's sessions and API tokens, with the means to end them: for the user, and for administrators. */
record CredentialTables(Accounts accounts, SiteTimes times) {
    static final Words SESSIONS = Words.of("Sessions", "Sitzungen");
    static final Words TOKENS = Words.of("API tokens", "API-Token");

    private static final Words ACTION = Words.of("Action", "Aktion");
    private static final Words LAST_USED = Words.of("Last used", "Zuletzt verwendet");
    private static final Notice ENDED = new Notice("The session has ended.", "Die Sitzung ist beendet.");
    private static final Notice ALL_ENDED = new Notice("All sessions have ended.", "Alle Sitzungen sind beendet.");
    private static final Notice REVOKED = new Notice("The token no longer works.", "Das Token gilt nicht mehr.");

    Component<User> sessions() {
        var table = new Table<Session>(
                "sessions",
                SESSIONS,
                List.of(
                        Table.Column.text(Words.verbatim("Browser"), Session::browser),
                        Table.Column.text(Words.of("Address", "Adresse"), Session::address),
                        Table.Column.of(Words.of("Signed in", "Angemeldet"), times.<Session>show(Session::created)),
                        Table.Column.of(LAST_USED, times.<Session>show(Session::seen)),
                        Table.Column.of(
                                ACTION,
                                Ui.<Session>choose(session -> session.current()
                                        ? Ui.<Session>badge(
                                                _ -> Ui.Tone.GOOD, Words.of("This browser", "Dieser Browser"))
                                        : Fields.<Session>button(
                                                "end",
                                                Words.of("Sign out", "Abmelden"),
                                                Ui.Tone.NEUTRAL,
                                                Session::number)))),
                Ui.empty(Words.of("Not signed in anywhere", "Nirgends angemeldet")));
        Component<User> rows = state -> table.write(
                state.with(accounts.sessions().of(state.interaction().request().call(), state.model())));
        return Form.<User>of(
                        "sessions",
                        rows,
                        Ui.group(
                                "actions",
                                Fields.button(
                                        "end-all",
                                        Words.of("Sign out everywhere", "Überall abmelden"),
                                        Ui.Tone.DANGER)))
                .on("end", (state, data) -> {
                    accounts.sessions().end(state.caller(), state.model(), Long.parseLong(data.argument()));
                    return Outcome.go(state.here(), ENDED);
                })
                .on("end-all", (state, _) -> {
                    accounts.sessions().endAll(state.caller(), state.model());
                    return state.model().id().equals(state.caller().identity().id())
                            ? Outcome.go(state.here().inApplication("/login/", "/"), SignInScreens.SIGNED_OUT)
                            : Outcome.go(state.here(), ALL_ENDED);
                });
    }

    Component<User> tokens() {
        var table = new Table<Token>(
                "tokens",
                TOKENS,
                List.of(
                        Table.Column.text(Words.of("Purpose", "Zweck"), Token::name),
                        Table.Column.of(Words.of("May", "Darf"), Ui.<Token>text(CredentialTables::scopes)),
                        Table.Column.of(Words.of("Expires", "Läuft ab"), times.<Token>show(Token::expires)),
                        Table.Column.of(LAST_USED, times.<Token>show(Token::lastUsed)),
                        Table.Column.of(
                                ACTION,
                                Fields.<Token>button(
                                        "revoke", Words.of("Revoke", "Widerrufen"), Ui.Tone.DANGER, Token::number))),
                Ui.empty(
                        Words.of("No tokens", "Keine Token"),
                        Ui.paragraph(Words.of(
                                "A token lets a program use the API.",
                                "Mit einem Token kann ein Programm die API verwenden."))));
        return Form.<User>of("tokens", Ui.<User, List<Token>>about(accounts.tokens()::working, table))
                .on("revoke", (state, data) -> {
                    accounts.journal()
                            .run(state.caller(), work -> TokenStore.revoke(work, Long.parseLong(data.argument())));
                    return Outcome.go(state.here(), REVOKED);
                });
    }

    private static Words scopes(Token token) {
        List<String> scopes = token.scopes();
        return scopes == null
                ? Words.of("All that its owner may", "Alles, was das Konto darf")
                : Words.verbatim(String.join(", ", scopes));
    }
}
