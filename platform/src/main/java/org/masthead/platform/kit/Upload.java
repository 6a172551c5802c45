package org.masthead.platform.kit;

import java.io.IOException;
import java.io.InputStream;

/** A file that came with a form. It can be read until the {@link Interaction} is closed. */
public record Upload(String name, long length, Content content) {
    @FunctionalInterface
    public interface Content {
        InputStream open() throws IOException;
    }
}
