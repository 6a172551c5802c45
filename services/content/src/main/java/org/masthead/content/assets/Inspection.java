package org.masthead.content.assets;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Iterator;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.apache.tika.Tika;
import org.jspecify.annotations.Nullable;

/** What a file is, by its content. Its name only decides between formats that look alike, such as zipped documents. */
record Inspection(
        String mediaType, @Nullable Integer width, @Nullable Integer height) {
    private static final Tika TIKA = new Tika();

    static Inspection of(byte[] head, String name) {
        String byContent = TIKA.detect(head);
        String mediaType = byContent.equals("application/octet-stream") ? byContent : TIKA.detect(head, name);
        Iterator<ImageReader> readers = ImageIO.getImageReadersByMIMEType(mediaType);
        if (!readers.hasNext()) {
            return new Inspection(mediaType, null, null);
        }
        ImageReader reader = readers.next();
        try (var in = new MemoryCacheImageInputStream(new ByteArrayInputStream(head))) {
            reader.setInput(in);
            return new Inspection(mediaType, reader.getWidth(0), reader.getHeight(0));
        } catch (IOException | RuntimeException unreadable) {
            return new Inspection(mediaType, null, null);
        } finally {
            reader.dispose();
        }
    }
}
