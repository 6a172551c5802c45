package org.masthead.content.assets;

import org.apache.tika.Tika;
import org.jspecify.annotations.Nullable;
import org.masthead.content.images.Picture;

/**
 * What a file is, by its content. Its name only decides between formats that look alike, such as zipped documents.
 *
 * @param picture null unless it is an image that we can scale
 */
record Inspection(String mediaType, @Nullable Picture picture) {
    private static final Tika TIKA = new Tika();

    static String mediaType(byte[] head, String name) {
        String byContent = TIKA.detect(head);
        return byContent.equals("application/octet-stream") ? byContent : TIKA.detect(head, name);
    }
}
