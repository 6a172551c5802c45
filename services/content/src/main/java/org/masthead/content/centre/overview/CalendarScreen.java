package org.masthead.content.centre.overview;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoUnit;
import java.time.temporal.TemporalAdjusters;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.masthead.content.centre.Centre;
import org.masthead.content.centre.Parts;
import org.masthead.content.centre.Visitor;
import org.masthead.platform.kit.Component;
import org.masthead.platform.kit.Interaction;
import org.masthead.platform.kit.Paginator;
import org.masthead.platform.kit.Screen;
import org.masthead.platform.kit.State;
import org.masthead.platform.kit.Ui;
import org.masthead.platform.kit.Words;
import org.masthead.platform.pages.DataTree;
import org.masthead.platform.pages.PageReply;

/** What goes live, goes offline or is due for review: a month at a glance, or all of one day. */
public final class CalendarScreen {
    private static final int SHOWN_PER_DAY = 4;

    private record Month(Visitor visitor, YearMonth month) {}

    private record Day(Visitor visitor, LocalDate date) {}

    private static final Screen<Month> MONTH = Screen.of(
            Centre.APPLICATION,
            "calendar",
            month -> words(month.month().atDay(1), "LLLL yyyy", "LLLL yyyy"),
            Ui.<Month>group(
                    "header",
                    step(Words.of("Previous", "Zurück"), -1),
                    Ui.linkButton(Words.of("Today", "Heute"), Ui.Tone.NEUTRAL, state -> state.at("/calendar/")),
                    step(Words.of("Next", "Weiter"), 1)),
            Ui.<Month>group(
                    "row",
                    Ui.<Month, Happening.Kind>each(
                            _ -> List.of(Happening.Kind.values()),
                            Ui.<Happening.Kind>badge(Happening.Kind::tone, Happening.Kind::words)),
                    Parts.<Month>quiet(month -> Parts.zone(Happening.zone(month.visitor())))),
            (Component<Month>) CalendarScreen::grid);

    private static final Screen<Day> DAY = Screen.of(
            Centre.APPLICATION,
            "day",
            day -> words(day.date(), "EEEE d MMMM yyyy", "EEEE, d. MMMM yyyy"),
            Ui.<Day>group(
                    "trail",
                    Ui.<Day>link(
                            Words.of("Calendar", "Kalender"),
                            state -> state.at("/calendar/")
                                    .with(
                                            "month",
                                            YearMonth.from(state.model().date()).toString()))),
            Ui.<Day>panel(
                    Parts.NOTHING,
                    new Paginator<Day, Happening>(
                            "happenings",
                            50,
                            (state, offset, limit) -> {
                                Day day = state.model();
                                ZonedDateTime start = day.date().atStartOfDay(Happening.zone(day.visitor()));
                                return Happening.between(
                                        day.visitor(),
                                        start.toInstant(),
                                        start.plusDays(1).toInstant(),
                                        offset,
                                        limit);
                            },
                            Parts.list(
                                    "list", Happening.LINE, Words.of("Nothing on this day", "Nichts an diesem Tag")))));

    private CalendarScreen() {}

    public static PageReply serve(Visitor visitor) {
        Interaction interaction = visitor.interaction();
        Optional<LocalDate> day = date(interaction, "day", "");
        if (day.isPresent()) {
            return DAY.serve(interaction, new Day(visitor, day.get()));
        }
        LocalDate within = date(interaction, "month", "-01").orElseGet(() -> today(visitor));
        return MONTH.serve(interaction, new Month(visitor, YearMonth.from(within)));
    }

    private static Optional<LocalDate> date(Interaction interaction, String parameter, String rest) {
        try {
            return interaction.state(parameter).stream()
                    .filter(text -> text.matches("[1-8][0-9]{3}-.*"))
                    .findFirst()
                    .map(text -> LocalDate.parse(text + rest));
        } catch (DateTimeParseException unreadable) {
            return Optional.empty();
        }
    }

    private static LocalDate today(Visitor visitor) {
        return LocalDate.ofInstant(visitor.editing().now(), Happening.zone(visitor));
    }

    private static Component<Month> step(Words label, int months) {
        return Ui.linkButton(
                label,
                Ui.Tone.NEUTRAL,
                state -> state.at("/calendar/")
                        .with("month", state.model().month().plusMonths(months).toString()));
    }

    private static void grid(State<? extends Month> state) {
        Visitor visitor = state.model().visitor();
        YearMonth month = state.model().month();
        LocalDate first = month.atDay(1).with(TemporalAdjusters.previousOrSame(DayOfWeek.MONDAY));
        LocalDate last = month.atEndOfMonth().with(TemporalAdjusters.nextOrSame(DayOfWeek.SUNDAY));
        Map<LocalDate, Happening.Day> days = Happening.byDay(visitor, first, last, SHOWN_PER_DAY);
        DataTree tree = state.tree().open("kit:calendar");
        for (LocalDate date : first.datesUntil(last.plusDays(1)).toList()) {
            tree.open("kit:day")
                    .attribute("date", date)
                    .attribute("label", state.say(words(date, "EEE d", "EEE d.")))
                    .attribute("today", date.equals(today(visitor)) ? true : null)
                    .attribute("outside", YearMonth.from(date).equals(month) ? null : true);
            Happening.Day day = days.getOrDefault(date, new Happening.Day(List.of(), 0));
            for (Happening happening : day.first()) {
                tree.open("kit:event")
                        .attribute("href", happening.url(state))
                        .attribute("tone", happening.kind().tone())
                        .attribute("kind", state.say(happening.kind().words()))
                        .attribute("time", happening.at().toLocalTime().truncatedTo(ChronoUnit.MINUTES))
                        .text(happening.title())
                        .close();
            }
            if (day.total() > SHOWN_PER_DAY) {
                Words all = Words.of("All %s", "Alle %s").with(day.total());
                Parts.link(state, null, all, state.at("/calendar/").with("day", date.toString()), false);
            }
            tree.close();
        }
        tree.close();
    }

    private static Words words(LocalDate date, String english, String german) {
        return Words.of(
                DateTimeFormatter.ofPattern(english, Locale.UK).format(date),
                DateTimeFormatter.ofPattern(german, Locale.GERMANY).format(date));
    }
}
