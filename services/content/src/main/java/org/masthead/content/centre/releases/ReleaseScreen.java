package org.masthead.content.centre.releases;

import java.time.LocalDateTime;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.masthead.content.access.Role;
import org.masthead.content.centre.Centre;
import org.masthead.content.centre.ItemFrame;
import org.masthead.content.centre.Parts;
import org.masthead.content.centre.Visitor;
import org.masthead.content.centre.Whereto;
import org.masthead.content.centre.publishing.Approval;
import org.masthead.content.core.Ids;
import org.masthead.content.releases.PublishRelease;
import org.masthead.content.releases.Release;
import org.masthead.content.releases.SaveRelease;
import org.masthead.platform.kit.Component;
import org.masthead.platform.kit.Confirmation;
import org.masthead.platform.kit.Fields;
import org.masthead.platform.kit.Form;
import org.masthead.platform.kit.FormData;
import org.masthead.platform.kit.Notice;
import org.masthead.platform.kit.Outcome;
import org.masthead.platform.kit.Paginator;
import org.masthead.platform.kit.Parameter;
import org.masthead.platform.kit.Parameters;
import org.masthead.platform.kit.Screen;
import org.masthead.platform.kit.Table;
import org.masthead.platform.kit.Text;
import org.masthead.platform.kit.Ui;
import org.masthead.platform.kit.Words;
import org.masthead.platform.pages.PageReply;

/** One release: its entries, its time, its approval, and publishing or rolling it back. */
public final class ReleaseScreen {
    private static final Notice PUBLISHED = new Notice("The release is published.", "Das Paket ist veröffentlicht.");
    private static final Notice ROLLED_BACK =
            new Notice("The release is rolled back.", "Das Paket ist zurückgenommen.");
    private static final Notice DELETED = new Notice(
            "The release is deleted. Its pages are unchanged.",
            "Das Paket ist gelöscht. Seine Seiten sind unverändert.");
    private static final Parameter<LocalDateTime> FROM = Parameters.dateTime(
                    "from", Words.of("Goes live", "Geht online"))
            .hint("Leave it empty for as soon as it is published.", "Leer lassen für: sobald es veröffentlicht wird.");
    private static final Words SURE = Words.of("Yes, I am sure", "Ja, ich bin sicher");

    private record Line(Release.Entry entry, boolean outdated, boolean changeable) {}

    private static final Table<Line> ENTRIES = new Table<>(
            "entries",
            Words.of("Entries", "Einträge"),
            List.of(
                    Table.Column.of(
                            Parts.PAGE,
                            Ui.<Line>link(
                                    Text.from(line -> line.entry().title()),
                                    state -> Whereto.item(
                                            state,
                                            state.model().entry().item(),
                                            state.model().entry().language(),
                                            ItemFrame.EDIT))),
                    Table.Column.of(
                            Parts.LANGUAGE,
                            Ui.<Line>text(
                                    line -> Parts.languageName(line.entry().language()))),
                    Table.Column.of(
                            Words.of("Change", "Änderung"),
                            Ui.<Line>stack(
                                    Ui.<Line>text(line -> line.entry().revisionId() == null
                                            ? Words.of("Goes offline", "Geht offline")
                                            : FROM.label()),
                                    Ui.<Line>when(
                                            Line::outdated,
                                            Ui.badge(
                                                    _ -> Ui.Tone.WARNING,
                                                    Words.of(
                                                            "There is a newer draft",
                                                            "Es gibt einen neueren Entwurf"))))),
                    Table.Column.of(
                            Parts.NOTHING,
                            Ui.<Line>when(
                                    Line::changeable,
                                    Ui.<Line>stack(
                                            Ui.when(
                                                    Line::outdated,
                                                    entryButton("refresh", Words.of("Use it", "Übernehmen"))),
                                            entryButton("remove", Words.of("Take out", "Entfernen")))))),
            Ui.empty(
                    Words.of("This release is empty", "Dieses Paket ist leer"),
                    Ui.paragraph(Words.of(
                            "Tick pages in a folder and choose “Add to a release”.",
                            "Wählen Sie Seiten in einem Ordner aus und dann „Zu einem Paket hinzufügen“.")),
                    Ui.linkButton(
                            Words.of("Browse pages", "Zu den Seiten"), Ui.Tone.NEUTRAL, state -> state.at("/pages/"))));

    private static final Form<OpenRelease> CONTENTS = Form.<OpenRelease>of(
                    "entries",
                    new Paginator<OpenRelease, Line>(
                            "entries", 50, (state, offset, limit) -> lines(state.model(), offset, limit), ENTRIES))
            .on("remove", (state, data) -> {
                state.model().replaceEntries(state.model().without(named(data)));
                return Outcome.go(state.here(), Parts.SAVED);
            })
            .on("refresh", (state, data) -> {
                OpenRelease open = state.model();
                open.replaceEntries(Stream.concat(
                        open.without(named(data)),
                        open.without(named(data).negate())
                                .map(old -> new SaveRelease.EntryBody(
                                        old.item(), old.language(), false, null, old.until()))));
                return Outcome.go(state.here(), Parts.SAVED);
            });

    private static final Form<OpenRelease> DETAILS = Form.<OpenRelease>of(
                    "details",
                    Fields.field(ReleasesScreen.NAME),
                    Fields.field(FROM),
                    Parts.<OpenRelease>quiet(open -> Parts.zone(open.zone())),
                    Fields.button("save", Parts.SAVE, Ui.Tone.NEUTRAL))
            .starting((open, data) -> data.set(
                            ReleasesScreen.NAME, open.release().title())
                    .set(
                            FROM,
                            open.release().planned() == null
                                    ? null
                                    : LocalDateTime.ofInstant(open.release().planned(), open.zone())))
            .on("save", (state, data) -> {
                OpenRelease open = state.model();
                new SaveRelease(open.editing())
                        .update(
                                open.release(),
                                new SaveRelease.Body(
                                        data.get(ReleasesScreen.NAME),
                                        Parts.siteTime(data.find(FROM)),
                                        open.without(_ -> false).toList()));
                return Outcome.go(state.here(), Parts.SAVED);
            });

    private static final Form<OpenRelease> PUBLISH = Form.<OpenRelease>of(
                    "publish",
                    Ui.about(OpenRelease::approval, Approval.BEFORE_PUBLISHING),
                    Fields.button("publish", Words.of("Publish the release", "Paket veröffentlichen"), Ui.Tone.PRIMARY))
            .starting((open, data) -> open.approval().noteSeen(data))
            .on("publish", (state, data) -> {
                state.model().approval().requireSeen(data);
                new PublishRelease(state.model().editing())
                        .publish(state.model().release());
                return Outcome.go(state.here(), PUBLISHED);
            });

    private static final Component<OpenRelease> ROLL_BACK = risky(
            Words.of("Roll back", "Zurücknehmen"),
            Words.of(
                    "A scheduled release becomes a draft again. For a live one, each page goes back to what it showed just before.",
                    "Ein geplantes Paket wird wieder zum Entwurf. Ist es online, zeigt jede Seite wieder, was sie unmittelbar davor zeigte."),
            (state, _) -> {
                new PublishRelease(state.model().editing())
                        .rollBack(state.model().release());
                return Outcome.go(state.here(), ROLLED_BACK);
            });

    private static final Component<OpenRelease> DELETE = risky(
            Words.of("Delete the release", "Paket löschen"),
            Words.of(
                    "Its pages and their drafts stay as they are.",
                    "Seine Seiten und ihre Entwürfe bleiben, wie sie sind."),
            (state, _) -> {
                new SaveRelease(state.model().editing()).delete(state.model().release());
                return Outcome.go(state.at("/releases/"), DELETED);
            });

    private static final Screen<OpenRelease> SCREEN = Screen.of(
            Centre.APPLICATION,
            "release",
            Text.from(open -> open.release().title()),
            Ui.group("trail", Ui.link(ReleasesScreen.TITLE, state -> state.at("/releases/"))),
            Ui.<OpenRelease>group(
                    "header",
                    Ui.<OpenRelease>badge(
                            open -> ReleasesScreen.tone(open.state()), open -> ReleasesScreen.words(open.state())),
                    Ui.<OpenRelease>time(open -> open.release().starts() == null
                            ? null
                            : open.release().starts().atZone(open.zone())),
                    Ui.<OpenRelease>linkButton(
                            Parts.PREVIEW,
                            Ui.Tone.NEUTRAL,
                            state -> Whereto.release(
                                    state, state.model().release().id(), ItemFrame.PREVIEW))),
            CONTENTS,
            Ui.<OpenRelease>group(
                    "columns",
                    Ui.when(
                            OpenRelease::isChangeable,
                            Ui.panel(Words.of("Title and time", "Titel und Zeitpunkt"), DETAILS)),
                    Ui.<OpenRelease>when(
                            open -> open.state() == Release.State.DRAFT
                                    && !open.release().entries().isEmpty(),
                            Ui.<OpenRelease>panel(
                                    Words.of("Approval and publishing", "Freigabe und Veröffentlichung"),
                                    Parts.quiet(Words.of(
                                            "Any change to the release needs a new approval.",
                                            "Jede Änderung am Paket braucht eine neue Freigabe.")),
                                    Ui.about(OpenRelease::approval, Approval.VIEW),
                                    Ui.<OpenRelease>when(open -> open.approval().canBePublished(), PUBLISH))),
                    Ui.when(OpenRelease::isChangeable, DELETE),
                    Ui.<OpenRelease>when(
                            open -> open.approval().may(Role.PUBLISH)
                                    && (open.state() == Release.State.SCHEDULED || open.state() == Release.State.LIVE),
                            ROLL_BACK)));

    private ReleaseScreen() {}

    public static PageReply serve(Visitor visitor) {
        return SCREEN.serve(
                visitor.interaction(), OpenRelease.of(visitor.editing(), visitor.id(0, Ids.RELEASE), Role.PREVIEW));
    }

    private static Component<OpenRelease> risky(Words label, Words effect, Form.Action<OpenRelease> action) {
        return Ui.panel(label, Ui.paragraph(effect), Confirmation.form("confirm", SURE, label, action));
    }

    private static Component<Line> entryButton(String action, Words label) {
        return Fields.button(
                action, label, Ui.Tone.NEUTRAL, line -> line.entry().variantId());
    }

    private static Predicate<Release.Entry> named(FormData data) {
        return entry -> data.argument().equals(String.valueOf(entry.variantId()));
    }

    private static Paginator.Rows<Line> lines(OpenRelease open, long offset, int limit) {
        Set<Long> outdated = open.editing().sql().rows("""
                select variant_id from release_entry
                where release_id = $1 and revision_id < (select max(id) from revision where variant_id = release_entry.variant_id)
                """, open.release().id()).stream()
                .map(row -> row.getLong("variant_id"))
                .collect(Collectors.toSet());
        boolean changeable = open.isChangeable();
        return Paginator.Rows.of(
                open.release().entries().stream()
                        .map(entry -> new Line(entry, outdated.contains(entry.variantId()), changeable))
                        .toList(),
                offset,
                limit);
    }
}
