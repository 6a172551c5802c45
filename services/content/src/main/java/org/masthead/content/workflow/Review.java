package org.masthead.content.workflow;

import io.vertx.sqlclient.Row;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.masthead.content.core.Ids;
import org.masthead.platform.ids.ObjectId;
import org.masthead.platform.json.Json;

/**
 * One attempt to have something approved.
 *
 * @param step how many approvals it has
 * @param assignee the one user whose task the current step is, if it has been given to one
 */
public record Review(
        long id,
        @Nullable Long revisionId,
        @Nullable Long releaseId,
        @Nullable Long releaseVersion,
        Workflow.Demands demands,
        int step,
        State state,
        @Nullable String assignee,
        String submitter) {
    static final String SELECT = "select review.*, steps::text as demands from review ";

    public enum State {
        OPEN,
        APPROVED,
        REJECTED,
        /** Its subject was changed while it was open. Never stored. */
        SUPERSEDED
    }

    static Review of(Row row) {
        return new Review(
                row.getLong("id"),
                row.getLong("revision_id"),
                row.getLong("release_id"),
                row.getLong("release_version"),
                Json.read(row.getString("demands"), Workflow.Demands.class),
                row.getInteger("step"),
                State.valueOf(row.getString("state").toUpperCase(Locale.ROOT)),
                row.getString("assignee"),
                row.getString("submitter"));
    }

    public ObjectId objectId() {
        return Ids.REVIEW.id(id);
    }

    Workflow.Step currentStep() {
        return demands.steps().get(step);
    }
}
