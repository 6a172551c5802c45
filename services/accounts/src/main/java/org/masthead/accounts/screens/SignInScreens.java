package org.masthead.accounts.screens;

import io.vertx.core.http.HttpMethod;
import java.util.Optional;
import org.masthead.accounts.Accounts;
import org.masthead.accounts.AccountsSettings;
import org.masthead.accounts.oidc.OidcSettings;
import org.masthead.accounts.users.User;
import org.masthead.platform.config.Settings;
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
import org.masthead.platform.kit.State;
import org.masthead.platform.kit.Ui;
import org.masthead.platform.kit.Widget;
import org.masthead.platform.kit.Words;
import org.masthead.platform.url.Url;

/** Signing in with a password, and signing out. */
record SignInScreens(Accounts accounts, Settings settings) {
    static final String RETURN = "return";
    static final Words SIGN_IN = Words.of("Sign in", "Anmelden");
    static final Notice SIGNED_OUT = new Notice("You have signed out.", "Sie sind abgemeldet.");

    private static final Words SIGN_OUT = Words.of("Sign out", "Abmelden");
    private static final Parameter<String> NAME = Parameters.text(
                    "name", Words.of("User name or e-mail address", "Benutzername oder E-Mail-Adresse"), 320)
            .shownAs(Widget.input("text").with("autocomplete", "username"))
            .required();
    private static final Parameter<String> PASSWORD = Parameters.password(
                    "password", Words.of("Password", "Passwort"), "current-password")
            .required();

    void addTo(ScreenMap screens) {
        Screen<Object> signIn = signInScreen();
        Screen<Object> signOut = Screen.of("login", "signOut", SIGN_OUT, Form.of("sign-out", Inputs.submit(SIGN_OUT)));
        screens.add("/", (request, _) -> AccountsPages.show(request, signIn, this, RETURN))
                .add(
                        "/sign-out/",
                        (request, _) -> request.call().method().equals(HttpMethod.POST)
                                ? accounts.sessions()
                                        .leave(
                                                request.call(),
                                                SIGNED_OUT.on(request.url().at("/")))
                                : AccountsPages.show(request, signOut, this));
    }

    /** The page at which the excursion began, if it is on this site; without one, the dashboard. */
    static Url destination(Url site, Optional<String> returnTo) {
        return returnTo.map(address -> site.with(RETURN, address).returnAddress())
                .orElseGet(() -> site.inApplication("/admin/", "/"));
    }

    private Screen<Object> signInScreen() {
        Words provider = settings.find(OidcSettings.NAME)
                .map(name -> Words.of("Sign in with %s", "Mit %s anmelden").with(name))
                .orElse(Words.of("Use single sign-on", "Zentrale Anmeldung verwenden"));
        return Screen.of(
                "login",
                "signIn",
                SIGN_IN,
                Form.of("sign-in", Fields.field(NAME), Fields.field(PASSWORD), Inputs.submit(SIGN_IN))
                        .on("submit", this::signIn),
                Ui.when(
                        _ -> settings.find(OidcSettings.ISSUER).isPresent(),
                        Ui.group(
                                "row",
                                Ui.linkButton(
                                        provider,
                                        Ui.Tone.NEUTRAL,
                                        state -> state.at("/oidc/")
                                                .withQuery(state.here().query())))),
                Ui.group(
                        "row",
                        Ui.link(
                                Words.of("Forgotten your password?", "Passwort vergessen?"),
                                state -> state.at("/forgot/")),
                        Ui.when(
                                _ -> settings.get(AccountsSettings.SELF_REGISTRATION),
                                Ui.link(LinkScreens.REGISTER, state -> state.at("/register/")))));
    }

    private Outcome signIn(State<?> state, FormData data) {
        User user = accounts.passwords()
                .check(state.caller(), data.get(NAME), data.get(PASSWORD))
                .orElseThrow(() -> new Invalid(Words.of(
                        "The name or the password is not right.", "Der Name oder das Passwort stimmt nicht.")));
        return new Outcome.Send(accounts.sessions()
                .begin(
                        state.interaction().request().call(),
                        user,
                        "password",
                        destination(state.at("/"), state.parameter(RETURN))));
    }
}
