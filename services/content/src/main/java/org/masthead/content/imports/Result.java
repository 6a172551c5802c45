package org.masthead.content.imports;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.masthead.platform.http.Problem;
import org.masthead.platform.ids.ObjectId;

/** What became of one entry of an import. */
record Result(
        @Nullable String source,
        @Nullable ObjectId id,
        @Nullable String url,
        Outcome outcome,
        @Nullable String detail,
        List<String> warnings) {

    enum Outcome {
        CREATED,
        UPDATED,
        UNCHANGED,
        /** Edited or deleted here since it was last imported, and so left alone. */
        KEPT,
        FAILED
    }

    static Result failed(@Nullable String source, Problem problem) {
        if (problem.status() >= 500) {
            throw problem;
        }
        return new Result(source, null, null, Outcome.FAILED, problem.detail(), List.of());
    }
}
