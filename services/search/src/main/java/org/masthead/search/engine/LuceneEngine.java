package org.masthead.search.engine;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.apache.lucene.util.IOUtils;

/** Indexes inside this process, each in a folder of its own. */
public final class LuceneEngine implements Engine {
    /** Kept here, since a logger that nothing holds forgets its level. */
    private static final Logger VECTOR_ADVICE = Logger.getLogger("org.apache.lucene.internal.vectorization");

    static {
        VECTOR_ADVICE.setLevel(Level.SEVERE);
    }

    private final Path folder;
    private final Map<String, LuceneIndex> open = new HashMap<>();

    public LuceneEngine(Path folder) {
        this.folder = folder;
    }

    @Override
    public boolean isShared() {
        return false;
    }

    @Override
    public List<String> names(String prefix) throws IOException {
        try (Stream<Path> children = Files.list(Files.createDirectories(folder))) {
            return children.map(child -> child.getFileName().toString())
                    .filter(name -> name.startsWith(prefix))
                    .toList();
        }
    }

    @Override
    public synchronized Index open(String name) throws IOException {
        LuceneIndex index = open.get(name);
        if (index == null || !index.isOpen()) {
            IOUtils.closeWhileHandlingException(index);
            index = LuceneIndex.at(folder.resolve(name));
            open.put(name, index);
        }
        return index;
    }

    @Override
    public synchronized void drop(String name) throws IOException {
        IOUtils.closeWhileHandlingException(open.remove(name));
        IOUtils.rm(folder.resolve(name));
    }

    @Override
    public synchronized void close() throws IOException {
        IOUtils.close(open.values());
    }
}
