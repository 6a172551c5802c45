package org.masthead.search.indexing;

import io.vertx.core.Vertx;
import io.vertx.core.WorkerExecutor;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;

/** Platform threads for the engines and for analysis, which would hold up the virtual threads that serve requests. */
public final class Workers {
    private final WorkerExecutor pool;

    public Workers(Vertx vertx) {
        this.pool = vertx.createSharedWorkerExecutor("search", 8, 5, TimeUnit.MINUTES);
    }

    /** Waits for the result, and throws what the work threw, checked or not. */
    public <T> T call(Callable<T> work) {
        return pool.executeBlocking(work, false).await();
    }
}
