package org.masthead.platform.files;

import org.apache.tika.Tika;
import org.apache.tika.mime.MimeTypes;
import org.apache.tika.parser.EmptyParser;

/** Tells what a file is by its content. Its name only decides between formats that look alike, such as zipped documents. */
public final class MediaTypes {
    // By signatures and names alone: the parsers that the search role brings must not run on uploads here.
    private static final Tika TIKA = new Tika(MimeTypes.getDefaultMimeTypes(), new EmptyParser());

    private MediaTypes() {}

    /** @param head see {@link Blobs#head} */
    public static String detect(byte[] head, String name) {
        String byContent = TIKA.detect(head);
        return byContent.equals("application/octet-stream") ? byContent : TIKA.detect(head, name);
    }
}
