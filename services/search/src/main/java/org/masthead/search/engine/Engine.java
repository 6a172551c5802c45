package org.masthead.search.engine;

import java.io.IOException;
import java.util.List;

/** Keeps named indexes. Every method of an engine and of its indexes blocks, and may be called from any thread. */
public interface Engine extends AutoCloseable {
    /** Whether all replicas see the same indexes, and so must take turns to write. */
    boolean isShared();

    List<String> names(String prefix) throws IOException;

    /** Creates it if need be. */
    Index open(String name) throws IOException;

    void drop(String name) throws IOException;

    @Override
    void close() throws IOException;
}
