package org.masthead.portal.feeds;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What is kept of an outside feed. All text is plain, and every link is http or https. */
public record Feed(@Nullable String title, @Nullable String link, List<Entry> entries) {
    public static final int MOST_ENTRIES = 20;

    public record Entry(
            String title,
            @Nullable String link,
            @Nullable String summary,
            @Nullable Instant date) {}
}
