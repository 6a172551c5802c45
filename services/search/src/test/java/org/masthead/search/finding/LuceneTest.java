package org.masthead.search.finding;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.masthead.search.engine.Engine;
import org.masthead.search.engine.LuceneEngine;

class LuceneTest extends EngineContract {
    @Override
    Engine start(Path folder) {
        return new LuceneEngine(folder);
    }

    @Test
    void keepsItsNoteOverARestartAndStartsAfreshIfDamaged(@TempDir Path folder) throws IOException {
        try (var engine = new LuceneEngine(folder)) {
            engine.open("a").write(Map.of(), "kept");
        }
        try (var engine = new LuceneEngine(folder)) {
            assertThat(engine.open("a").note()).contains("kept");
        }
        Files.writeString(folder.resolve("a/segments_9"), "This is not a commit, whatever its name says.");
        try (var engine = new LuceneEngine(folder)) {
            assertThat(engine.open("a").note()).isEmpty();
        }
    }
}
