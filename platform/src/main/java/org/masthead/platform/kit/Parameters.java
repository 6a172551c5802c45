package org.masthead.platform.kit;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.List;
import java.util.function.Function;
import org.masthead.platform.ids.ObjectId;
import org.masthead.platform.mail.Mailbox;

/** The kinds of {@link Parameter}. */
public final class Parameters {
    private static final int PASSWORD_LIMIT = 1000;

    private Parameters() {}

    public static <T> Parameter<T> of(
            String name, Words label, Widget widget, Function<String, T> parse, Function<T, String> print) {
        return new Parameter<>(name, label, null, widget, false, parse, print, List.of(), null);
    }

    /** Trimmed, and with Unix line ends. */
    public static Parameter<String> text(String name, Words label, int maxLength) {
        return of(
                        name,
                        label,
                        Widget.input("text"),
                        text -> text.replace("\r\n", "\n").strip(),
                        text -> text)
                .check(
                        text -> text.length() <= maxLength,
                        Words.of("Use at most %s characters.", "Verwenden Sie höchstens %s Zeichen.")
                                .with(maxLength))
                .check(
                        text -> text.indexOf('\0') < 0,
                        Words.of("Remove the control characters.", "Entfernen Sie die Steuerzeichen."));
    }

    public static Parameter<String> textArea(String name, Words label, int maxLength) {
        return text(name, label, maxLength).shownAs(Widget.TEXT_AREA);
    }

    public static Parameter<String> hidden(String name) {
        return text(name, Words.verbatim(name), Submission.TEXT_LIMIT).shownAs(Widget.HIDDEN);
    }

    /** Taken exactly as typed, and never shown again. */
    public static Parameter<String> password(String name, Words label, String autocomplete) {
        return Parameters.<String>of(
                        name, label, Widget.input("password").with("autocomplete", autocomplete), text -> text, _ -> "")
                .check(text -> text.length() <= PASSWORD_LIMIT, Words.of("This is too long.", "Das ist zu lang."));
    }

    public static Parameter<String> email(String name, Words label) {
        return text(name, label, 320)
                .shownAs(Widget.input("email").with("autocomplete", "email"))
                .check(
                        Mailbox::isAddress,
                        Words.of(
                                "Enter an address such as name@example.org.",
                                "Geben Sie eine Adresse wie name@example.org ein."));
    }

    public static Parameter<Long> integer(String name, Words label, long least, long most) {
        Words expected = Words.of("Enter a whole number from %s to %s.", "Geben Sie eine ganze Zahl von %s bis %s ein.")
                .with(least, most);
        return parsed(name, label, "number", Long::valueOf, expected)
                .check(number -> number >= least && number <= most, expected);
    }

    public static Parameter<LocalDate> date(String name, Words label) {
        return parsed(
                name,
                label,
                "date",
                LocalDate::parse,
                Words.of("Enter a date such as 2030-01-31.", "Geben Sie ein Datum wie 2030-01-31 ein."));
    }

    public static Parameter<LocalTime> time(String name, Words label) {
        return parsed(
                name,
                label,
                "time",
                LocalTime::parse,
                Words.of("Enter a time such as 09:30.", "Geben Sie eine Uhrzeit wie 09:30 ein."));
    }

    public static Parameter<LocalDateTime> dateTime(String name, Words label) {
        return parsed(
                name,
                label,
                "datetime-local",
                LocalDateTime::parse,
                Words.of("Enter both a date and a time.", "Geben Sie Datum und Uhrzeit ein."));
    }

    public static Parameter<ObjectId> id(String name, Words label) {
        return parsed(
                name,
                label,
                "hidden",
                ObjectId::parse,
                Words.of("Choose something from the list.", "Wählen Sie etwas aus der Liste."));
    }

    /** A checkbox. */
    public static Parameter<Boolean> flag(String name, Words label) {
        return of(name, label, Widget.input("checkbox"), text -> !text.equals("false"), String::valueOf)
                .orElse(false);
    }

    /** One of the options that {@link Fields#choice} offers; with {@link Parameter#array}, several. */
    public static Parameter<String> choice(String name, Words label) {
        return text(name, label, PASSWORD_LIMIT).shownAs(Widget.SELECT);
    }

    /** Read it with {@link FormData#uploads}. */
    public static Parameter<String> file(String name, Words label) {
        return of(name, label, Widget.input("file"), text -> text, _ -> "");
    }

    private static <T> Parameter<T> parsed(
            String name, Words label, String type, Function<String, T> parse, Words expected) {
        Function<String, T> refusing = text -> {
            try {
                return parse.apply(text.strip());
            } catch (IllegalArgumentException | DateTimeException unreadable) {
                throw new Invalid(expected);
            }
        };
        return of(name, label, Widget.input(type), refusing, String::valueOf);
    }
}
