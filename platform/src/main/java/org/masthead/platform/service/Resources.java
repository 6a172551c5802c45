package org.masthead.platform.service;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;

/** Files that ship in our jars. */
public final class Resources {
    private Resources() {}

    /** @param path without a leading slash */
    public static byte[] bytes(String path) {
        try (InputStream in = Resources.class.getResourceAsStream("/" + path)) {
            if (in == null) {
                throw new IllegalStateException("The build lacks " + path);
            }
            return in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The release of Masthead that is running. */
    public static String version() {
        return requireNonNullElse(Resources.class.getPackage().getImplementationVersion(), "development");
    }
}
