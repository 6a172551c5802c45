package org.masthead.accounts.access;

import java.time.Duration;
import org.masthead.platform.kit.Words;

/** What a mailed link is for: where it leads below {@code /login/}, how long it works, and what its letter says. */
public enum Purpose {
    INVITATION("/password/", Duration.ofDays(7)),
    RESET("/password/", Duration.ofHours(1)),
    ADDRESS("/address/", Duration.ofDays(1)),
    REGISTRATION("/welcome/", Duration.ofDays(1));

    private final String path;
    private final Duration life;

    Purpose(String path, Duration life) {
        this.path = path;
        this.life = life;
    }

    String path() {
        return path;
    }

    Duration life() {
        return life;
    }

    /** With a blank for the site's host. */
    Words subject() {
        return switch (this) {
            case INVITATION -> Words.of("Your account at %s", "Ihr Konto bei %s");
            case RESET -> Words.of("A new password for %s", "Ein neues Passwort für %s");
            case ADDRESS, REGISTRATION -> Words.of("Confirm your address for %s", "Bestätigen Sie Ihre Adresse für %s");
        };
    }

    Words body(String userName, String link) {
        Words opening = switch (this) {
            case INVITATION ->
                Words.of(
                        "An account with the user name %s has been made for you. Choose your password within 7 days:",
                        "Für Sie wurde ein Konto mit dem Benutzernamen %s angelegt. Wählen Sie Ihr Passwort innerhalb von 7 Tagen:");
            case RESET ->
                Words.of(
                        "You have an account with the user name %s. To choose a new password, open this within an hour:",
                        "Sie haben ein Konto mit dem Benutzernamen %s. Öffnen Sie diesen Link innerhalb einer Stunde, um ein neues Passwort zu wählen:");
            case ADDRESS ->
                Words.of(
                        "To use this address for the account %s, open this within a day:",
                        "Öffnen Sie diesen Link innerhalb eines Tages, um diese Adresse für das Konto %s zu verwenden:");
            case REGISTRATION ->
                Words.of(
                        "To finish creating your account, open this within a day:",
                        "Öffnen Sie diesen Link innerhalb eines Tages, um Ihr Konto anzulegen:");
        };
        return Words.of(
                        "%s\n\n%s\n\nThe link works once. If you did not expect this mail, you can ignore it.\n",
                        "%s\n\n%s\n\nDer Link gilt einmal. Wenn Sie diese E-Mail nicht erwartet haben, können Sie sie ignorieren.\n")
                .with(opening.with(userName), link);
    }
}
