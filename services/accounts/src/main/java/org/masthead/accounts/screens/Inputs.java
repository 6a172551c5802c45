package org.masthead.accounts.screens;

import java.util.List;
import org.masthead.accounts.access.MailedLinks;
import org.masthead.accounts.users.Hasher;
import org.masthead.accounts.users.UserInput;
import org.masthead.platform.kit.Component;
import org.masthead.platform.kit.Fields;
import org.masthead.platform.kit.Notice;
import org.masthead.platform.kit.Parameter;
import org.masthead.platform.kit.Parameters;
import org.masthead.platform.kit.State;
import org.masthead.platform.kit.Ui;
import org.masthead.platform.kit.Widget;
import org.masthead.platform.kit.Words;

/** The fields that several screens ask for. */
final class Inputs {
    static final Words SAVE = Words.of("Save", "Speichern");
    static final Notice SAVED = new Notice("Saved.", "Gespeichert.");

    static final Parameter<String> NAME = Parameters.text(
                    "name", Words.of("User name", "Benutzername"), UserInput.LONGEST_NAME)
            .required()
            .hint("For signing in, such as a.king.", "Für die Anmeldung, etwa a.koenig.");
    static final Parameter<String> DISPLAY_NAME =
            Parameters.text("displayName", Words.of("Full name", "Vollständiger Name"), UserInput.LONGEST_NAME);
    static final Parameter<String> EMAIL = Parameters.email("email", Words.of("E-mail address", "E-Mail-Adresse"));
    static final Parameter<String> LANGUAGE = Parameters.choice("language", Words.of("Language", "Sprache"))
            .hint("Of these screens, and of mail.", "Für diese Oberfläche und für E-Mails.");
    static final Parameter<String> NEW_PASSWORD = Parameters.password(
                    "password", Words.of("New password", "Neues Passwort"), "new-password")
            .required()
            .hint(
                    "At least " + Hasher.SHORTEST + " characters. A few unrelated words work well.",
                    "Mindestens " + Hasher.SHORTEST + " Zeichen. Gut sind einige Wörter ohne Zusammenhang.");

    /** The version that the form was opened at. */
    static final Parameter<Long> VERSION = Parameters.integer("version", Words.verbatim("Version"), 0, Long.MAX_VALUE)
            .shownAs(Widget.HIDDEN)
            .required();

    private Inputs() {}

    static Component<Object> language() {
        return Fields.choice(
                LANGUAGE,
                _ -> List.of(
                        new Widget.Option("", Words.of("As the browser asks", "Wie im Browser eingestellt")),
                        new Widget.Option("en", Words.verbatim("English")),
                        new Widget.Option("de", Words.verbatim("Deutsch"))));
    }

    /** A form's one main button, whose action is called {@code submit}. */
    static Component<Object> submit(Words label) {
        return Ui.group("actions", Fields.button("submit", label, Ui.Tone.PRIMARY));
    }

    static MailedLinks.Sender sender(State<?> state) {
        return MailedLinks.Sender.of(state.interaction().request());
    }
}
