package org.masthead.harness.speed;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.masthead.harness.Scratch;
import org.masthead.harness.cluster.Ports;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "load-tests/run",
        description =
                "Measure speed beside the peers, on loopback. A wrong reply ends the run with 1; a missed target does not.",
        mixinStandardHelpOptions = true,
        showDefaultValues = true)
public final class SpeedCommand implements Callable<Integer> {
    enum Scenario {
        CACHED,
        UNCACHED,
        RENDERER,
        PUBLISH,
        SIZE,
        TAIL,
        LUCENE,
        OPENSEARCH,
        FORUM,
        IMPORT,
        START;

        void measure(Bench bench) throws IOException, SQLException {
            switch (this) {
                case CACHED -> CachedPage.measure(bench);
                case UNCACHED -> UncachedPage.measure(bench);
                case RENDERER -> RendererAlone.measure(bench);
                case PUBLISH -> TwoGateways.measure(bench);
                case SIZE -> TenTimes.measure(bench);
                case TAIL -> LongTail.measure(bench);
                case LUCENE -> Searching.onLucene(bench);
                case OPENSEARCH -> Searching.onOpenSearch(bench);
                case FORUM -> LongThread.measure(bench);
                case IMPORT -> LargeImport.measure(bench);
                case START -> StartUp.measure(bench);
            }
        }
    }

    @Parameters(paramLabel = "SCENARIO", description = "Any of ${COMPLETION-CANDIDATES}; all if none is named.")
    private List<Scenario> scenarios = new ArrayList<>();

    @Option(names = "--items", defaultValue = "100000", description = "The size of the large site; at least 10000.")
    private int items;

    @Option(names = "--warm-up", defaultValue = "40", description = "Seconds of load before any is measured.")
    private int warmUp;

    @Option(names = "--keep", description = "A folder in which generated sites and logs stay, for another run.")
    private @Nullable Path kept;

    public static void main(String[] arguments) {
        System.exit(new CommandLine(new SpeedCommand())
                .setCaseInsensitiveEnumValuesAllowed(true)
                .execute(arguments));
    }

    @Override
    public Integer call() throws IOException, SQLException {
        Runtime.getRuntime()
                .addShutdownHook(
                        new Thread(() -> ProcessHandle.current().children().forEach(ProcessHandle::destroy)));
        Path folder = kept == null
                ? Scratch.folder("speed")
                : Files.createDirectories(kept).toRealPath();
        System.err.println("Sites and logs are in " + folder);
        var results = new ArrayList<Result>();
        var bench = new Bench(folder, Ports.anywhere(), Duration.ofSeconds(warmUp), items, result -> {
            System.err.println(result.row());
            results.add(result);
        });
        for (Scenario scenario : scenarios.isEmpty() ? List.of(Scenario.values()) : scenarios) {
            scenario.measure(bench);
        }
        System.out.println("\n" + Result.table(results) + "\n\n" + Result.chart(results));
        if (kept == null) {
            Scratch.remove(folder);
        }
        return 0;
    }
}
