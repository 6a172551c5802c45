package org.masthead.app.wordpress.plan;

import java.util.Locale;
import org.masthead.app.wordpress.export.Post;

/** Who could read a post in WordPress. Anything doubtful counts as a draft. */
public enum Visibility {
    PUBLISHED,
    SCHEDULED,
    DRAFT,
    PRIVATE,
    PASSWORD_PROTECTED;

    public static Visibility of(Post post) {
        if (post.hasPassword()) {
            return PASSWORD_PROTECTED;
        }
        return switch (post.status()) {
            case "publish" -> PUBLISHED;
            case "future" -> post.dates().instant().isPresent() ? SCHEDULED : DRAFT;
            case "private" -> PRIVATE;
            default -> DRAFT;
        };
    }

    public String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
