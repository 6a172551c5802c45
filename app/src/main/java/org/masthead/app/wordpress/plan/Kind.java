package org.masthead.app.wordpress.plan;

import java.util.Optional;
import org.masthead.app.wordpress.export.Post;

/** What an item of the export is to the import. */
public enum Kind {
    POST,
    PAGE,
    ATTACHMENT,
    OTHER;

    public static Kind of(Post post) {
        return switch (post.type()) {
            case "post" -> POST;
            case "page" -> PAGE;
            case "attachment" -> ATTACHMENT;
            default -> OTHER;
        };
    }

    /** Why an item is not imported, judging by the item alone. */
    public static Optional<String> reasonToSkip(Post post) {
        String byType = switch (post.type()) {
            case "post", "page", "attachment" -> null;
            case "nav_menu_item", "wp_navigation" -> "menus are made from categories";
            case "revision" -> "earlier revisions are not imported";
            case "wp_block" -> "reusable blocks are copied into the pages that use them";
            case "custom_css", "customize_changeset", "wp_global_styles", "wp_template", "wp_template_part" ->
                "belongs to the WordPress theme";
            default -> "Masthead has no such type";
        };
        String byStatus = switch (post.status()) {
            case "trash" -> "in the bin";
            case "auto-draft" -> "never saved";
            default -> null;
        };
        return Optional.ofNullable(byType != null ? byType : byStatus);
    }
}
