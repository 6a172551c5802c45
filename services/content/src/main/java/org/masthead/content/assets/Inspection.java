package org.masthead.content.assets;

import org.apache.tika.Tika;
import org.apache.tika.mime.MimeTypes;
import org.apache.tika.parser.EmptyParser;
import org.jspecify.annotations.Nullable;
import org.masthead.content.images.Picture;

/**
 * What a file is, by its content. Its name only decides between formats that look alike, such as zipped documents.
 *
 * @param picture null unless it is an image that we can scale
 */
record Inspection(String mediaType, @Nullable Picture picture) {
    // By signatures and names alone: the parsers that the search role brings must not run on uploads here.
    private static final Tika TIKA = new Tika(MimeTypes.getDefaultMimeTypes(), new EmptyParser());

    static String mediaType(byte[] head, String name) {
        String byContent = TIKA.detect(head);
        return byContent.equals("application/octet-stream") ? byContent : TIKA.detect(head, name);
    }
}
