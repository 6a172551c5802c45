package org.masthead.app.wordpress.plan;

import java.util.Locale;
import org.masthead.app.wordpress.export.Post;
import org.masthead.app.wordpress.markup.PlainText;

/**
 * A file of the media library.
 *
 * @param link the page that WordPress made for the file
 */
public record Attachment(
        String id, String parentId, int menuOrder, String url, String link, String alt, String captionHtml) {
    static Attachment of(Post post) {
        return new Attachment(
                post.id(),
                post.parentId(),
                post.menuOrder(),
                post.attachmentUrl(),
                post.link(),
                PlainText.of(post.metaValue("_wp_attachment_image_alt")),
                post.excerpt());
    }

    public boolean isImage() {
        return url.toLowerCase(Locale.ROOT).matches(".*\\.(jpe?g|png|gif|webp|avif|svg|bmp)(\\?.*)?");
    }
}
