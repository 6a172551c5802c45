package org.masthead.harness.speed;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.function.Consumer;
import org.masthead.harness.cluster.Ports;

/**
 * What every scenario is given.
 *
 * @param warmUp for how long a load runs before it counts. On two cores the JVM needs that long to compile
 * @param items the size of the large site
 */
record Bench(Path folder, Ports ports, Duration warmUp, int items, Consumer<Result> results) {
    static final Duration TURN = Duration.ofSeconds(3);
    static final int ROUNDS = 5;

    Path folder(String name) throws IOException {
        return Files.createDirectories(folder.resolve(name));
    }

    void report(Result result) {
        results.accept(result);
    }
}
