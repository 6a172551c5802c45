package org.masthead.search.finding;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One page of what was found. It holds and counts only what the one who asked may read.
 *
 * @param total without the promoted
 * @param promoted on the first page alone
 * @param correction a spelling that finds something, if this one found nothing
 */
public record Results(
        long total,
        int page,
        List<Result> promoted,
        List<Result> results,
        List<Option> categories,
        List<Option> types,
        List<Option> dates,
        @Nullable String correction) {

    /** @param snippet HTML whose only element is {@code mark} */
    public record Result(
            String id,
            String url,
            String title,
            String snippet,
            String language,
            String type,
            String typeTitle,
            List<String> authors,
            Instant dated,
            Instant created,
            Instant modified,
            double score) {}

    /** @param count how many results there are with this value, under the other filters */
    public record Option(String key, String title, long count, boolean selected) {}

    public record Suggestion(String id, String title, String url) {}

    public int pageCount() {
        return Math.clamp(Math.ceilDiv(total, Search.PAGE_SIZE), 1, Search.MAX_PAGE);
    }
}
