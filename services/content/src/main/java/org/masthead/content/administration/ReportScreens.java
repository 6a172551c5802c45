package org.masthead.content.administration;

import static java.util.Objects.requireNonNullElse;

import java.time.ZonedDateTime;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.masthead.content.centre.Centre;
import org.masthead.content.reports.BrokenLinks;
import org.masthead.content.reports.StaleContent;
import org.masthead.platform.kit.Csv;
import org.masthead.platform.kit.Fields;
import org.masthead.platform.kit.Filter;
import org.masthead.platform.kit.Paginator;
import org.masthead.platform.kit.Parameter;
import org.masthead.platform.kit.Parameters;
import org.masthead.platform.kit.Screen;
import org.masthead.platform.kit.Table;
import org.masthead.platform.kit.Tabs;
import org.masthead.platform.kit.Ui;
import org.masthead.platform.kit.Words;
import org.masthead.platform.pages.PageReply;
import org.masthead.platform.url.Percent;

/** Broken links and stale content, on screen and as CSV. */
final class ReportScreens {
    private static final Words BROKEN = Words.of("Broken links", "Defekte Links");
    private static final Words STALE = Words.of("Stale content", "Veraltete Inhalte");
    private static final Words PAGE = Words.of("Page", "Seite");
    private static final Words ADDRESS = Words.of("Address", "Adresse");
    private static final Words LANGUAGE = Words.of("Language", "Sprache");
    private static final Words TARGET = Words.of("Links to", "Verweist auf");
    private static final Words CAUSE = Words.of("Why it is broken", "Ursache");
    private static final Words PUBLISHED = Words.of("Last published", "Zuletzt veröffentlicht");
    private static final Words DUE = Words.of("Review due since", "Prüfung fällig seit");
    private static final Words AUTHOR = Words.of("Last edited by", "Zuletzt bearbeitet von");
    private static final Words DOWNLOAD = Words.of("Download as CSV", "Als CSV herunterladen");
    private static final Parameter<Long> MONTHS = Parameters.integer(
                    "months", Words.of("Months without publication", "Monate ohne Veröffentlichung"), 0, 600)
            .orElse(12L);

    private static final Table<BrokenLinks.Link> LINKS = Parts.table(
            "links",
            BROKEN,
            Words.of(
                    "Every internal link on a live page works.",
                    "Jeder interne Link auf einer veröffentlichten Seite funktioniert."),
            Parts.link(
                    PAGE,
                    BrokenLinks.Link::title,
                    link -> "/items/" + link.page().id() + "/"),
            Table.Column.text(LANGUAGE, BrokenLinks.Link::language),
            Table.Column.text(TARGET, link -> Percent.decode(link.target())),
            Parts.words(CAUSE, link -> describe(link.cause())));

    private static final Table<StaleContent.Stale> PAGES = Parts.table(
            "stale",
            STALE,
            Words.of(
                    "No live page is that old, or due for review.",
                    "Keine veröffentlichte Seite ist so alt oder zur Prüfung fällig."),
            Parts.link(
                    PAGE,
                    StaleContent.Stale::title,
                    stale -> "/items/" + stale.page().id() + "/"),
            Table.Column.text(LANGUAGE, StaleContent.Stale::language),
            Table.Column.of(PUBLISHED, Ui.time(StaleContent.Stale::published)),
            Table.Column.of(DUE, Ui.time(StaleContent.Stale::reviewDue)),
            Table.Column.text(AUTHOR, StaleContent.Stale::author));

    private static final Screen<Office> SCREEN = Screen.of(
            Centre.APPLICATION,
            "reports",
            Words.of("Reports", "Berichte"),
            new Tabs<Office>(
                    "report",
                    List.of(
                            new Tabs.Tab<>(
                                    "links",
                                    BROKEN,
                                    Ui.<Office>stack(
                                            new Paginator<Office, BrokenLinks.Link>(
                                                    "links",
                                                    50,
                                                    (state, offset, limit) ->
                                                            Paginator.Rows.of(links(state.model()), offset, limit),
                                                    LINKS),
                                            Ui.group(
                                                    "actions",
                                                    Ui.linkButton(
                                                            DOWNLOAD,
                                                            Ui.Tone.NEUTRAL,
                                                            state -> state.at("/reports/broken-links.csv"))))),
                            new Tabs.Tab<>(
                                    "stale",
                                    STALE,
                                    Ui.<Office>stack(
                                            new Filter<Office>("age", Parts.FILTER, Fields.field(MONTHS)),
                                            new Paginator<Office, StaleContent.Stale>(
                                                    "stale",
                                                    50,
                                                    (state, offset, limit) ->
                                                            Paginator.Rows.of(stale(state.model()), offset, limit),
                                                    PAGES),
                                            Ui.<Office>group(
                                                    "actions",
                                                    Ui.<Office>linkButton(
                                                            DOWNLOAD,
                                                            Ui.Tone.NEUTRAL,
                                                            state -> state.at("/reports/stale.csv")
                                                                    .with(
                                                                            MONTHS.name(),
                                                                            Long.toString(
                                                                                    months(state.model()))))))))));

    private ReportScreens() {}

    static PageReply index(Office office) {
        return SCREEN.serve(office.interaction(), office);
    }

    static PageReply brokenLinksCsv(Office office) {
        return csv(
                office,
                "broken-links.csv",
                List.of(PAGE, ADDRESS, LANGUAGE, TARGET, CAUSE),
                links(office).stream()
                        .map(link -> List.of(
                                link.title(),
                                requireNonNullElse(link.url(), ""),
                                link.language(),
                                link.target(),
                                describe(link.cause()).in(office.interaction().language()))));
    }

    static PageReply staleCsv(Office office) {
        return csv(
                office,
                "stale.csv",
                List.of(PAGE, ADDRESS, LANGUAGE, PUBLISHED, DUE, AUTHOR),
                stale(office).stream()
                        .map(stale -> List.of(
                                stale.title(),
                                requireNonNullElse(stale.url(), ""),
                                stale.language(),
                                day(stale.published()),
                                day(stale.reviewDue()),
                                stale.author())));
    }

    private static PageReply csv(Office office, String name, List<Words> headings, Stream<List<String>> rows) {
        return Csv.download(
                name,
                Stream.concat(
                                Stream.of(headings.stream()
                                        .map(heading ->
                                                heading.in(office.interaction().language()))
                                        .toList()),
                                rows)
                        .toList());
    }

    private static List<BrokenLinks.Link> links(Office office) {
        return office.read(editing -> new BrokenLinks(editing).find());
    }

    private static List<StaleContent.Stale> stale(Office office) {
        long months = months(office);
        return office.read(editing -> new StaleContent(editing).olderThan(months));
    }

    private static long months(Office office) {
        return Filter.value(office.interaction(), MONTHS).orElseThrow();
    }

    private static String day(@Nullable ZonedDateTime time) {
        return time == null ? "" : time.toLocalDate().toString();
    }

    private static Words describe(BrokenLinks.Cause cause) {
        return switch (cause) {
            case NOT_LIVE -> Words.of("That page is not live", "Diese Seite ist nicht veröffentlicht");
            case DELETED -> Words.of("It has been deleted", "Das Ziel wurde gelöscht");
            case UNKNOWN_ADDRESS ->
                Words.of("Nothing is live at this address", "Unter dieser Adresse ist nichts veröffentlicht");
        };
    }
}
