package org.masthead.gateway.status;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.masthead.gateway.GatewayService;
import org.masthead.gateway.status.SiteStatus.Cache;
import org.masthead.gateway.status.SiteStatus.Events;
import org.masthead.gateway.status.SiteStatus.Index;
import org.masthead.gateway.status.SiteStatus.Mail;
import org.masthead.gateway.status.SiteStatus.Replica;
import org.masthead.gateway.status.SiteStatus.Role;
import org.masthead.gateway.status.SiteStatus.Scheduler;
import org.masthead.platform.http.Reply;
import org.masthead.platform.http.Routes;
import org.masthead.platform.http.ServiceClient;
import org.masthead.platform.kit.Component;
import org.masthead.platform.kit.Interaction;
import org.masthead.platform.kit.Phrasebook;
import org.masthead.platform.kit.Screen;
import org.masthead.platform.kit.ScreenMap;
import org.masthead.platform.kit.SiteTimes;
import org.masthead.platform.kit.Table;
import org.masthead.platform.kit.Text;
import org.masthead.platform.kit.Ui;
import org.masthead.platform.kit.Words;

/** {@code /admin/status/} and {@code /api/v1/status}. */
public record StatusScreen(ServiceClient client, SiteTimes times) {
    private static final Phrasebook PHRASES = Phrasebook.of(GatewayService.ROLE);
    private static final Words ROLES = Words.of("Roles", "Dienste");
    private static final Words STATE = Words.of("State", "Zustand");
    private static final Words NONE = Words.verbatim("–");

    /** A line of the table. A role without replicas has one too. */
    private record Line(Role role, @Nullable Replica replica) {
        static Stream<Line> of(Role role) {
            return role.replicas().isEmpty()
                    ? Stream.of(new Line(role, null))
                    : role.replicas().stream().map(replica -> new Line(role, replica));
        }

        Ui.Tone tone() {
            if (replica == null) {
                return role.state() == SiteStatus.State.ABSENT ? Ui.Tone.NEUTRAL : Ui.Tone.DANGER;
            }
            return replica.problems().isEmpty() ? Ui.Tone.GOOD : Ui.Tone.DANGER;
        }

        Words state() {
            return switch (tone()) {
                case GOOD -> Words.of("Up", "Läuft");
                case NEUTRAL -> Words.of("Not in use", "Nicht in Gebrauch");
                default ->
                    replica == null || replica.started() == null
                            ? Words.of("Down", "Ausgefallen")
                            : Words.of("Not ready", "Nicht bereit");
            };
        }

        /** What a replica says for itself. */
        List<String> problems() {
            return replica == null || replica.started() == null ? List.of() : replica.problems();
        }

        <T> @Nullable T about(Function<Replica, @Nullable T> part) {
            return replica == null ? null : part.apply(replica);
        }
    }

    public void addTo(Routes routes) {
        routes.get("/api/v1/status", call -> Reply.json(Survey.take(client, call.caller())));
    }

    public void addTo(ScreenMap screens) {
        Screen<SiteStatus> screen = screen();
        screens.addForAdministrators("/status/", (request, _) -> {
            try (var interaction = Interaction.of(request, PHRASES)) {
                return screen.serve(
                        interaction, Survey.take(client, request.call().caller()));
            }
        });
    }

    private Screen<SiteStatus> screen() {
        return Screen.<SiteStatus>of(
                "admin",
                "status",
                Words.verbatim("Status"),
                Ui.group("trail", Ui.link(Words.of("Settings", "Einstellungen"), state -> state.at("/settings/"))),
                Ui.group(
                        "actions",
                        Ui.linkButton(
                                Words.of("Check again", "Erneut prüfen"),
                                Ui.Tone.NEUTRAL,
                                state -> state.at("/status/"))),
                Ui.<SiteStatus>choose(StatusScreen::verdict),
                Ui.<SiteStatus>group("cards", installation(), events(), index(), mail(), scheduler(), cache()),
                Ui.<SiteStatus>panel(
                        ROLES,
                        Ui.<SiteStatus, List<Line>>about(
                                status -> status.roles().stream()
                                        .flatMap(Line::of)
                                        .toList(),
                                roles())));
    }

    private static Component<Object> verdict(SiteStatus status) {
        List<String> ailing = status.roles().stream()
                .filter(role -> role.state() == SiteStatus.State.DOWN || role.state() == SiteStatus.State.DEGRADED)
                .map(Role::name)
                .toList();
        if (!ailing.isEmpty()) {
            return Ui.notice(
                    Ui.Tone.DANGER,
                    Words.of("Not fully running: %s.", "Nicht vollständig in Betrieb: %s.")
                            .with(String.join(", ", ailing)));
        }
        return status.isWell()
                ? Ui.notice(Ui.Tone.GOOD, Words.of("Everything is working.", "Alles funktioniert."))
                : Ui.notice(
                        Ui.Tone.WARNING,
                        Words.of(
                                "Every role is running, but some work is behind.",
                                "Alle Dienste laufen, aber einige Arbeiten sind im Rückstand."));
    }

    private Table<Line> roles() {
        return new Table<>(
                "roles",
                ROLES,
                List.of(
                        Table.Column.<Line>text(
                                Words.of("Role", "Dienst"), line -> line.role().name()),
                        Table.Column.of(
                                STATE,
                                Ui.<Line>group(
                                        "lines",
                                        Ui.<Line>badge(Line::tone, Line::state),
                                        Ui.<Line, String>each(Line::problems, Ui.<String>text(Words::verbatim)))),
                        column(Words.of("Address", "Adresse"), Replica::address),
                        column(Words.verbatim("Version"), Replica::version),
                        Table.Column.of(
                                Words.of("Running since", "Läuft seit"),
                                times.<Line>show(line -> line.about(Replica::started)))),
                Ui.stack());
    }

    private static Table.Column<Line> column(Words heading, Function<Replica, @Nullable String> part) {
        return Table.Column.of(
                heading,
                Ui.<Line, String>each(
                        line -> Stream.ofNullable(line.about(part)).toList(), Ui.<String>text(Words::verbatim)));
    }

    private static Component<SiteStatus> installation() {
        return card(
                Words.verbatim("Masthead"),
                status -> status,
                Ui.<SiteStatus>stack(
                        fact("Version", "Version", (SiteStatus status) -> Words.verbatim(status.version())),
                        fact("Replicas up", "Instanzen", StatusScreen::replicasUp)));
    }

    private static Words replicasUp(SiteStatus status) {
        List<Replica> all = status.roles().stream()
                .flatMap(role -> role.replicas().stream())
                .toList();
        return Words.of("%s of %s", "%s von %s bereit")
                .with(all.stream().filter(one -> one.problems().isEmpty()).count(), all.size());
    }

    private static Component<SiteStatus> events() {
        return card(
                Words.of("Events", "Ereignisse"),
                SiteStatus::events,
                Ui.<Events>stack(
                        state(Events::isWell),
                        fact("Unsent", "Ungesendet", (Events events) -> number(events.unsent())),
                        fact("Recent lag", "Verzug zuletzt", (Events events) -> span(events.lagSeconds()))));
    }

    private static Component<SiteStatus> index() {
        return card(
                Words.of("Search index", "Suchindex"),
                SiteStatus::index,
                Ui.<Index>stack(
                        Ui.<Index>choose(index -> index.available()
                                ? state(Index::isWell)
                                : Ui.fact(
                                        STATE,
                                        Ui.badge(_ -> Ui.Tone.DANGER, Words.of("Unavailable", "Nicht verfügbar")))),
                        fact("Waiting", "Wartend", (Index index) -> number(index.waiting())),
                        fact("Lag", "Verzug", (Index index) -> span(index.lagSeconds()))));
    }

    private static Component<SiteStatus> mail() {
        return card(
                Words.of("Mail queue", "Postausgang"),
                SiteStatus::mail,
                Ui.<Mail>stack(
                        state(Mail::isWell),
                        fact("Waiting", "Wartend", (Mail mail) -> number(mail.waiting())),
                        fact("Oldest", "Älteste", (Mail mail) -> span(mail.oldestSeconds()))));
    }

    private static Component<SiteStatus> scheduler() {
        return card(
                Words.of("Scheduler", "Zeitplaner"),
                SiteStatus::scheduler,
                Ui.<Scheduler>stack(
                        state(Scheduler::isWell),
                        fact("Idle for", "Untätig seit", (Scheduler scheduler) -> span(scheduler.silenceSeconds())),
                        fact(
                                "Recent lag",
                                "Verzug zuletzt",
                                (Scheduler scheduler) -> span(scheduler.latenessSeconds()))));
    }

    private static Component<SiteStatus> cache() {
        return card(
                Words.of("Page cache", "Seitencache"),
                SiteStatus::cache,
                Ui.<Cache>stack(
                        fact(
                                "Hits",
                                "Treffer",
                                (Cache cache) -> cache.requests() == 0
                                        ? NONE
                                        : Words.of("%s%%", "%s %%").with(100 * cache.hits() / cache.requests())),
                        fact("Entries", "Einträge", (Cache cache) -> number(cache.entries())),
                        fact(
                                "Size",
                                "Größe",
                                (Cache cache) -> format("%,.1f MB", cache.bytes() / (double) (1 << 20)))));
    }

    private static <P> Component<SiteStatus> card(
            Words title, Function<SiteStatus, @Nullable P> part, Component<P> facts) {
        return Ui.<SiteStatus>panel(
                title,
                Ui.<SiteStatus>when(
                        status -> part.apply(status) == null,
                        Ui.paragraph(Words.of("Its role is not running.", "Der Dienst läuft nicht."))),
                Ui.<SiteStatus, P>each(
                        status -> Stream.ofNullable(part.apply(status)).toList(), Ui.<P>group("facts", facts)));
    }

    private static <P> Component<P> state(Predicate<P> well) {
        return Ui.fact(
                STATE,
                Ui.<P>badge(
                        part -> well.test(part) ? Ui.Tone.GOOD : Ui.Tone.WARNING,
                        part -> well.test(part)
                                ? Words.of("Up to date", "Aktuell")
                                : Words.of("Behind", "Im Rückstand")));
    }

    private static <P> Component<P> fact(String english, String german, Text<P> value) {
        return Ui.fact(Words.of(english, german), Ui.<P>text(value));
    }

    private static Words number(long count) {
        return format("%,d", count);
    }

    private static Words span(double seconds) {
        if (seconds == 0) {
            return NONE;
        }
        if (seconds < 1) {
            return format("%.0f ms", seconds * 1000);
        }
        if (seconds < 120) {
            return format("%.1f s", seconds);
        }
        return seconds < 7200 ? format("%.0f min", seconds / 60) : format("%,.0f h", seconds / 3600);
    }

    private static Words format(String pattern, Object value) {
        return Words.of(String.format(Locale.ENGLISH, pattern, value), String.format(Locale.GERMAN, pattern, value));
    }
}
