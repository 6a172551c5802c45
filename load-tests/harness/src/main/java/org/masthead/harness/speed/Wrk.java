package org.masthead.harness.speed;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.masthead.harness.Door;
import org.masthead.platform.json.Json;
import org.masthead.platform.service.Resources;

/** A load that wrk makes with one thread, asking for gzip. A run blocks, and throws if any reply was wrong. */
record Wrk(List<String> command, long shortest) {
    /**
     * @param p99 in milliseconds
     * @param ownSeconds the processor time of wrk itself
     */
    record Outcome(long requests, long bytes, long faults, double seconds, double p99, double ownSeconds) {
        double rate() {
            return requests / seconds;
        }
    }

    /** One address at full speed, with no script looking at the replies: statuses and total bytes are checked. */
    static Wrk ofOne(Path folder, String url, int connections, long length) throws IOException {
        return new Wrk(command(script(folder, "report"), connections, url), length);
    }

    /** The paths in turn. Each reply is looked at. */
    static Wrk ofMany(Path folder, Door door, List<String> paths, int connections, long shortest, Duration pause)
            throws IOException {
        Path list = Files.write(Files.createTempFile(folder, "paths", ".txt"), paths);
        var command = command(script(folder, "pages", "report"), connections, door.url("/"));
        command.addAll(List.of("--", list.toString(), "" + shortest, "" + pause.toMillis()));
        return new Wrk(command, shortest);
    }

    /** Makes a load of {@link #ofMany} send this file to its first path. */
    Wrk posting(Path body, String header) {
        var longer = new ArrayList<>(List.of("-H", header));
        longer.addAll(command);
        longer.add(body.toString());
        return new Wrk(longer, shortest);
    }

    private static Path script(Path folder, String... names) throws IOException {
        var script = new StringBuilder();
        for (String name : names) {
            script.append(new String(Resources.bytes("harness/" + name + ".lua"), UTF_8));
        }
        return Files.writeString(Files.createTempFile(folder, "script", ".lua"), script);
    }

    private static List<String> command(Path script, int connections, String url) {
        return new ArrayList<>(List.of(
                "-t1", "-c" + connections, "--timeout=30s", "-H", "Accept-Encoding: gzip", "-s", "" + script, url));
    }

    Outcome run(Duration time) {
        try {
            Process wrk = new ProcessBuilder(Stream.concat(Stream.of("wrk", "-d" + time.toSeconds()), command.stream())
                            .toList())
                    .redirectErrorStream(true)
                    .start();
            List<String> lines = wrk.inputReader(UTF_8).lines().toList();
            if (wrk.onExit().join().exitValue() != 0) {
                throw new IllegalStateException(String.join("\n", lines));
            }
            Outcome outcome = Json.read(lines.getLast(), Outcome.class);
            if (outcome.faults() > 0 || outcome.requests() == 0 || outcome.bytes() < outcome.requests() * shortest) {
                throw new IllegalStateException("Wrong replies: " + outcome + " for " + command);
            }
            return outcome;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The median rate of each load, over rounds in which they take turns. */
    static double[] inTurns(int rounds, Duration turn, Wrk... loads) {
        List<Samples> rates = Stream.of(loads).map(_ -> new Samples()).toList();
        for (int round = 0; round < rounds; round++) {
            for (int i = 0; i < loads.length; i++) {
                rates.get(i).add(loads[i].run(turn).rate());
            }
        }
        return rates.stream().mapToDouble(Samples::median).toArray();
    }
}
