package org.masthead.search.finding;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.AutoClose;
import org.masthead.search.engine.Engine;
import org.masthead.search.engine.OpenSearchEngine;
import org.masthead.search.testing.OpenSearchNode;

class OpenSearchTest extends EngineContract {
    @AutoClose
    private OpenSearchNode node;

    @Override
    Engine start(Path folder) throws IOException {
        node = new OpenSearchNode(0);
        return new OpenSearchEngine(node.address(), null);
    }
}
