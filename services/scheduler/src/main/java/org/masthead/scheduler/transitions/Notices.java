package org.masthead.scheduler.transitions;

import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.time.format.FormatStyle;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.masthead.platform.mail.Letter;
import org.masthead.platform.schedule.Transition;

/** The mail that warns a page's owners of its expiry or review. */
final class Notices {
    private Notices() {}

    static Optional<Letter> about(Transition transition) {
        Instant due = transition.dueAt();
        if (due == null) {
            return Optional.empty();
        }
        List<Letter.Wording> wordings = transition.kind() == Transition.Kind.EXPIRY_NOTICE
                ? List.of(
                        wording(
                                transition,
                                due,
                                Locale.UK,
                                "Expires soon: %s",
                                "\"%s\" comes off the site on %s. To keep it there, publish it again."),
                        wording(
                                transition,
                                due,
                                Locale.GERMAN,
                                "Läuft bald ab: %s",
                                "„%s“ wird am %s von der Website genommen. Veröffentlichen Sie die Seite erneut, damit sie bleibt."))
                : List.of(
                        wording(
                                transition,
                                due,
                                Locale.UK,
                                "Review due: %s",
                                "\"%s\" is due for review on %s. Check that it is still right, and publish it again."),
                        wording(
                                transition,
                                due,
                                Locale.GERMAN,
                                "Prüfung fällig: %s",
                                "„%s“ ist am %s zur Prüfung fällig. Prüfen Sie, ob die Seite noch stimmt, und veröffentlichen Sie sie erneut."));
        return Optional.of(new Letter(new Letter.Recipients(transition.owners(), Set.of(), Set.of(), null), wordings));
    }

    private static Letter.Wording wording(
            Transition transition, Instant due, Locale locale, String subject, String body) {
        String when = DateTimeFormatter.ofLocalizedDateTime(FormatStyle.LONG, FormatStyle.SHORT)
                        .withLocale(locale)
                        .format(due.atZone(transition.timeZone()))
                + " (" + transition.timeZone() + ")";
        return new Letter.Wording(
                locale.getLanguage(),
                subject.formatted(transition.title()),
                body.formatted(transition.title(), when) + (transition.url() == null ? "" : "\n\n" + transition.url())
                        + "\n");
    }
}
