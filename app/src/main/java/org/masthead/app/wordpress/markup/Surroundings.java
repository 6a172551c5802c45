package org.masthead.app.wordpress.markup;

import java.util.List;
import java.util.Optional;

/** What converting one post needs to know about the rest of the export. */
public interface Surroundings {
    record Picture(String address, String alt, String captionHtml) {}

    /** Where a link or a file's address must point on the new site; the same text if it is not the old site's. */
    String newAddress(String oldAddress);

    /** The image attachment with this id. */
    Optional<Picture> picture(String attachmentId);

    /** The images attached to the post with this id, in gallery order. */
    List<Picture> picturesOf(String postId);

    /** The markup of the published reusable block with this id. */
    Optional<String> reusableBlock(String id);

    /** Tells the person importing about something in this post that did not arrive as it was. */
    void warn(String warning);
}
