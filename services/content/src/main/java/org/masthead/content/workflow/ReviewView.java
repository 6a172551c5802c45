package org.masthead.content.workflow;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.masthead.content.core.Editing;
import org.masthead.content.core.Ids;
import org.masthead.platform.db.Sql;
import org.masthead.platform.ids.ObjectId;

/**
 * A review as the API shows it.
 *
 * @param subject the item or the release
 * @param waitingFor the name of the approval that is due
 */
public record ReviewView(
        ObjectId id,
        ObjectId subject,
        @Nullable ObjectId revision,
        String title,
        Review.State state,
        List<Workflow.Step> approvals,
        @Nullable String waitingFor,
        @Nullable ObjectId assignee,
        List<Note> notes) {

    public record Note(String action, String by, String comment, Instant at) {}

    public static ReviewView of(Editing editing, Reviews.Case found) {
        Review review = found.review();
        return new ReviewView(
                review.objectId(),
                found.subject().id(),
                review.revisionId() == null ? null : Ids.REVISION.id(review.revisionId()),
                found.subject().title(),
                found.state(),
                review.demands().steps(),
                found.state() == Review.State.OPEN ? review.currentStep().name() : null,
                review.assignee() == null ? null : ObjectId.parse(review.assignee()),
                editing.sql().rows("select * from review_note where review_id = $1 order by id", review.id()).stream()
                        .map(row -> new Note(
                                row.getString("action"),
                                row.getString("actor_name"),
                                row.getString("comment"),
                                Sql.instant(row, "at")))
                        .toList());
    }
}
