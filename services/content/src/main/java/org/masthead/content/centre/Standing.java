package org.masthead.content.centre;

import io.vertx.sqlclient.Row;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.masthead.content.core.Editing;
import org.masthead.content.folders.Node;
import org.masthead.content.publishing.Status;
import org.masthead.content.workflow.Review;
import org.masthead.platform.db.Sql;
import org.masthead.platform.kit.Component;
import org.masthead.platform.kit.Ui;
import org.masthead.platform.kit.Words;

/**
 * Where one language of an item stands, and its draft.
 *
 * @param edited whether the draft differs from what is live or pending
 * @param review the state of the draft's newest review, if it has one
 */
public record Standing(String language, Status status, boolean edited, Review.@Nullable State review) {
    /** The language, where it stands on the site, and what has become of a newer draft. */
    public static final Component<Standing> BADGES = Ui.group(
            "row",
            Parts.<Standing>quiet(standing -> Words.verbatim(standing.language.toUpperCase(Locale.ROOT))),
            Ui.<Standing>badge(standing -> tone(standing.status), standing -> words(standing.status)),
            Ui.<Standing>when(
                    standing -> standing.edited && (standing.review != null || standing.isPublished()),
                    Ui.<Standing>badge(standing -> tone(standing.review), standing -> words(standing.review))));

    /** For any number of items, in one query. */
    public static Map<Long, List<Standing>> of(Editing editing, Collection<Long> items) {
        return editing.sql().rows("""
                select variant.item_id, variant.language, timeline.*,
                       (select state from review where revision_id = draft.id order by id desc limit 1) as review
                from variant,
                     lateral (select id from revision where variant_id = variant.id order by number desc limit 1) draft,
                     lateral (select count(*) > 0 as ever,
                                     bool_or(starts <= $2 and (ends is null or ends > $2)) is true as live,
                                     bool_or(starts > $2 and (ends is null or ends > starts)) is true as pending,
                                     bool_or(revision_id = draft.id and (ends is null or ends > greatest(starts, $2))) is not true as edited
                              from publication where variant_id = variant.id and revision_id is not null) timeline
                where item_id = any($1) order by variant.id
                """, Sql.longs(items), editing.now()).stream()
                .collect(Collectors.groupingBy(
                        row -> row.getLong("item_id"), Collectors.mapping(Standing::of, Collectors.toList())));
    }

    public static List<Standing> of(Editing editing, Node item) {
        return of(editing, List.of(item.id())).getOrDefault(item.id(), List.of());
    }

    private static Standing of(Row row) {
        String review = row.getString("review");
        Status past = row.getBoolean("ever") ? Status.ENDED : Status.DRAFT;
        Status unlessLive = row.getBoolean("pending") ? Status.PENDING : past;
        return new Standing(
                row.getString("language"),
                row.getBoolean("live") ? Status.LIVE : unlessLive,
                row.getBoolean("edited"),
                review == null ? null : Review.State.valueOf(review.toUpperCase(Locale.ROOT)));
    }

    /** Live or pending. */
    public boolean isPublished() {
        return status == Status.LIVE || status == Status.PENDING;
    }

    public static Words words(Status status) {
        return switch (status) {
            case DRAFT -> Words.of("Draft", "Entwurf");
            case ENDED -> Words.of("Offline", "Offline");
            case PENDING -> Words.of("Scheduled", "Geplant");
            case LIVE -> Words.of("Live", "Online");
        };
    }

    public static Ui.Tone tone(Status status) {
        return switch (status) {
            case DRAFT, ENDED -> Ui.Tone.NEUTRAL;
            case PENDING -> Ui.Tone.PRIMARY;
            case LIVE -> Ui.Tone.GOOD;
        };
    }

    /** @param review null for a changed draft that has not been submitted */
    public static Words words(Review.@Nullable State review) {
        return review == null
                ? Words.of("Changed", "Geändert")
                : switch (review) {
                    case OPEN -> Words.of("In review", "In Prüfung");
                    case APPROVED -> Words.of("Approved", "Freigegeben");
                    case REJECTED -> Words.of("Changes needed", "Änderungen nötig");
                    case SUPERSEDED -> Words.of("Changed since", "Inzwischen geändert");
                };
    }

    public static Ui.Tone tone(Review.@Nullable State review) {
        return review == null
                ? Ui.Tone.WARNING
                : switch (review) {
                    case OPEN -> Ui.Tone.WARNING;
                    case APPROVED -> Ui.Tone.GOOD;
                    case REJECTED -> Ui.Tone.DANGER;
                    case SUPERSEDED -> Ui.Tone.NEUTRAL;
                };
    }
}
