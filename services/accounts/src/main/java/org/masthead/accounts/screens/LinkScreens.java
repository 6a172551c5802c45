package org.masthead.accounts.screens;

import io.vertx.core.http.HttpMethod;
import java.util.function.Function;
import org.masthead.accounts.Accounts;
import org.masthead.accounts.access.MailedLinks;
import org.masthead.accounts.access.MailedLinks.Link;
import org.masthead.accounts.users.SaveUser;
import org.masthead.accounts.users.User;
import org.masthead.accounts.users.UserInput;
import org.masthead.platform.http.Caller;
import org.masthead.platform.kit.Component;
import org.masthead.platform.kit.Fields;
import org.masthead.platform.kit.Form;
import org.masthead.platform.kit.FormData;
import org.masthead.platform.kit.Notice;
import org.masthead.platform.kit.Outcome;
import org.masthead.platform.kit.Parameter;
import org.masthead.platform.kit.Screen;
import org.masthead.platform.kit.ScreenMap;
import org.masthead.platform.kit.State;
import org.masthead.platform.kit.Ui;
import org.masthead.platform.kit.Words;
import org.masthead.platform.pages.PageReply;
import org.masthead.platform.url.Url;

/** Asking for a link by mail, and following one. Opening a link spends nothing, since mail filters open them too. */
record LinkScreens(Accounts accounts, boolean selfRegistration) {
    static final Words REGISTER = Words.of("Create an account", "Konto anlegen");

    private static final Parameter<String> EMAIL = Inputs.EMAIL.required();
    private static final Notice CONFIRMED =
            new Notice("Your address has been changed.", "Ihre Adresse wurde geändert.");
    private static final Component<Object> BACK =
            Ui.group("row", Ui.link(Words.of("Back to signing in", "Zurück zur Anmeldung"), state -> state.at("/")));

    private static final Screen<Object> SENT = Screen.of(
            "login",
            "mailSent",
            Words.of("Check your mail", "Sehen Sie in Ihr Postfach"),
            Ui.paragraph(
                    Words.of(
                            "If that address can be used here, a link is on its way. It may take a few minutes, or land among your junk mail.",
                            "Wenn diese Adresse hier verwendet werden kann, ist ein Link unterwegs. Das kann einige Minuten dauern; sehen Sie auch im Spam-Ordner nach.")),
            BACK);

    private static final Screen<Object> SPENT = Screen.of(
            "login",
            "linkSpent",
            Words.of("This link no longer works", "Dieser Link gilt nicht mehr"),
            Ui.paragraph(Words.of(
                    "It has been used, or it has expired. Ask for a new one.",
                    "Er wurde schon verwendet oder ist abgelaufen. Fordern Sie einen neuen an.")),
            BACK);

    void addTo(ScreenMap screens) {
        Screen<Object> forgot = asking(Words.of("Reset your password", "Passwort zurücksetzen"), false);
        screens.add("/forgot/", (request, _) -> AccountsPages.show(request, forgot, this))
                .add("/sent/", (request, _) -> AccountsPages.show(request, SENT, this))
                .add("/password/", following(passwordScreen()))
                .add("/address/", following(addressScreen()));
        if (selfRegistration) {
            Screen<Object> register = asking(REGISTER, true);
            screens.add("/register/", (request, _) -> AccountsPages.show(request, register, this))
                    .add("/welcome/", following(welcomeScreen()));
        }
    }

    private Screen<Object> asking(Words title, boolean register) {
        return Screen.of(
                "login",
                register ? "register" : "forgot",
                title,
                Ui.paragraph(Words.of(
                        "We will send you a link with which to choose a password.",
                        "Wir senden Ihnen einen Link, mit dem Sie ein Passwort wählen können.")),
                Form.of("ask", Fields.field(EMAIL), Inputs.submit(Words.of("Send the link", "Link senden")))
                        .on("submit", (state, data) -> {
                            accounts.links().request(Inputs.sender(state), data.get(EMAIL), register);
                            return Outcome.go(state.at("/sent/"));
                        }),
                BACK);
    }

    private ScreenMap.Page following(Screen<Link> screen) {
        return (request, _) -> accounts.links()
                .find(
                        request.url().path(),
                        request.parameter(MailedLinks.PARAMETER).orElse(""))
                .map(link -> AccountsPages.show(request, screen, link, MailedLinks.PARAMETER))
                .orElseGet(() -> request.call().method().equals(HttpMethod.POST)
                        ? new PageReply.Redirect(303, request.url().toString(), false)
                        : AccountsPages.show(request, SPENT, this));
    }

    private Screen<Link> passwordScreen() {
        return Screen.<Link>of(
                "login",
                "choosePassword",
                Words.of("Choose your password", "Wählen Sie Ihr Passwort"),
                Ui.<Link>paragraph(link -> Words.of("Your user name is %s.", "Ihr Benutzername ist %s.")
                        .with(link.owner().name())),
                Form.<Link>of(
                                "password",
                                Fields.field(Inputs.NEW_PASSWORD),
                                Inputs.submit(Words.of("Save and sign in", "Speichern und anmelden")))
                        .on("submit", this::choosePassword));
    }

    private Outcome choosePassword(State<? extends Link> state, FormData data) {
        User owner = state.model().owner();
        String hash = accounts.hasher().hashNew(data.get(Inputs.NEW_PASSWORD));
        User user = spending(state, owner.actingIn(state.caller()), save -> save.setPassword(owner.number(), hash));
        boolean hasWork = user.administrator() || !user.groups().isEmpty();
        return signIn(
                state,
                user,
                hasWork
                        ? state.at("/").inApplication("/admin/", "/")
                        : state.at("/").root());
    }

    private Screen<Link> addressScreen() {
        return Screen.<Link>of(
                "login",
                "confirmAddress",
                Words.of("Confirm your address", "Adresse bestätigen"),
                Ui.<Link>paragraph(link -> Words.of("Mail for %s will go to %s.", "E-Mails für %s gehen künftig an %s.")
                        .with(link.owner().name(), link.email())),
                Form.<Link>of("address", Inputs.submit(Words.of("Confirm", "Bestätigen")))
                        .on("submit", (state, _) -> {
                            Link link = state.model();
                            spending(
                                    state,
                                    link.owner().actingIn(state.caller()),
                                    save -> save.change(
                                            link.owner().number(),
                                            now -> now.input().withEmail(link.email())));
                            return Outcome.go(state.at("/").inApplication("/admin/", "/account/"), CONFIRMED);
                        }));
    }

    private Screen<Link> welcomeScreen() {
        return Screen.<Link>of(
                "login",
                "welcome",
                REGISTER,
                Form.<Link>of(
                                "welcome",
                                Fields.field(Inputs.NAME),
                                Fields.field(Inputs.DISPLAY_NAME),
                                Fields.field(Inputs.NEW_PASSWORD),
                                Inputs.submit(REGISTER))
                        .on("submit", this::register));
    }

    private Outcome register(State<? extends Link> state, FormData data) {
        String hash = accounts.hasher().hashNew(data.get(Inputs.NEW_PASSWORD));
        var input = new UserInput(
                data.get(Inputs.NAME),
                data.find(Inputs.DISPLAY_NAME).orElse(null),
                state.model().email(),
                null,
                null,
                false,
                false);
        User user = spending(
                state,
                state.caller(),
                save -> save.setPassword(save.create(input).number(), hash));
        return signIn(state, user, state.at("/").root());
    }

    /** A change that is refused leaves the link unspent. */
    private User spending(State<? extends Link> state, Caller actor, Function<SaveUser, User> change) {
        return accounts.journal().commit(actor, work -> {
            var save = new SaveUser(work);
            state.model().spend(work);
            return change.apply(save);
        });
    }

    private Outcome signIn(State<?> state, User user, Url onward) {
        return new Outcome.Send(
                accounts.sessions().begin(state.interaction().request().call(), user, "link", onward));
    }
}
