package org.masthead.app.wordpress;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.masthead.app.client.ImportTarget.Result;
import org.masthead.app.wordpress.export.Post;
import org.masthead.app.wordpress.markup.PlainText;
import org.masthead.platform.text.Ellipsis;

/**
 * What became of one item of the export.
 *
 * @param id its id in WordPress
 * @param type its type in WordPress
 * @param visibility of an imported post or page, such as "draft"
 * @param url where it is on the new site
 * @param reason why it was skipped, kept or failed
 */
public record ItemReport(
        String id,
        String type,
        String title,
        Fate outcome,
        @Nullable String visibility,
        @Nullable String url,
        @Nullable String reason,
        List<String> warnings) {
    private static final int MAX_TITLE = 200;

    public enum Fate {
        IMPORTED,
        UPDATED,
        UNCHANGED,
        /** Edited on the new site since the last import, and left alone. */
        KEPT,
        SKIPPED,
        FAILED;

        public String label() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** A report that still waits for the site's answer; it does not hold on to the post. */
    static ItemReport of(Post post, @Nullable String visibility, List<String> warnings) {
        String title = Ellipsis.shorten(PlainText.of(post.title()), MAX_TITLE);
        return new ItemReport(post.id(), post.type(), title, Fate.SKIPPED, visibility, null, null, warnings);
    }

    static ItemReport skipped(Post post, String reason) {
        return of(post, null, List.of()).because(reason);
    }

    /** Whether it was left out, and is something that people would miss. */
    public boolean needsALook() {
        boolean isText = type.equals("post") || type.equals("page");
        return outcome == Fate.FAILED || outcome == Fate.KEPT || (outcome == Fate.SKIPPED && isText);
    }

    ItemReport because(String why) {
        return new ItemReport(id, type, title, outcome, visibility, url, why, warnings);
    }

    ItemReport with(Result result) {
        Fate fate = switch (result.outcome()) {
            case CREATED -> Fate.IMPORTED;
            case UPDATED -> Fate.UPDATED;
            case UNCHANGED -> Fate.UNCHANGED;
            case KEPT -> Fate.KEPT;
            case FAILED -> Fate.FAILED;
        };
        List<String> all =
                Stream.concat(warnings.stream(), result.warnings().stream()).toList();
        return new ItemReport(id, type, title, fate, visibility, result.url(), result.detail(), all);
    }
}
