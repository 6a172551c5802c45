package org.masthead.harness.speed;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.masthead.harness.Door;
import org.masthead.platform.identity.Identity;
import org.masthead.platform.identity.Signer;
import org.masthead.platform.identity.Tokens;
import org.masthead.platform.themes.RenderRequest;
import org.masthead.platform.themes.ThemeFiles;
import org.masthead.platform.themes.ThemeVersion;

/** The renderer in a process of its own, with one worker and with two, on the data tree of the demo's front page. */
record RendererAlone(Site site, Door internal, Path tree) implements AutoCloseable {
    private static final String SECRET = Tokens.random();
    private static final int CONNECTIONS = 8;

    static void measure(Bench bench) throws IOException {
        Path tree = bench.folder("renderer").resolve("tree.xml");
        try (Site demo = Site.start(bench, "demo", Map.of(), "--demo", "--set", "gateway.public-data-trees=true")) {
            Files.writeString(tree, demo.door().get("/?output=xml").ok().body());
        }
        try (RendererAlone one = start(bench, 1, tree);
                RendererAlone two = start(bench, 2, tree)) {
            one.run(bench.warmUp());
            two.run(bench.warmUp());
            var single = new Samples();
            var unbound = new Samples();
            var twice = new Samples();
            var share = new Samples();
            for (int round = 0; round < Bench.ROUNDS; round++) {
                one.keepTo("0");
                single.add(one.run(Bench.TURN).rate());
                two.keepTo("0,1");
                Wrk.Outcome outcome = two.run(Bench.TURN);
                twice.add(outcome.rate());
                share.add(outcome.ownSeconds() / outcome.seconds());
                one.keepTo("0,1");
                unbound.add(one.run(Bench.TURN).rate());
            }
            // With one worker wrk has a core to itself. Where two workers leave it none, it takes its time from them.
            double cores = Math.min(2, Runtime.getRuntime().availableProcessors() - share.median());
            double ratio = twice.median() / single.median();
            bench.report(Result.atLeast(1.7, "x", "Renderer, two workers on two cores to one on one", ratio * 2 / cores)
                    .with(
                            "%,.0f and %,.0f a second, or %.2f x, while wrk took %.2f of a core; one worker on two cores, %,.0f",
                            twice.median(), single.median(), ratio, share.median(), unbound.median()));
        }
    }

    /** Left free, a lone worker has its HTTP and its garbage collection done on the other core, and so has more than one. */
    private void keepTo(String cores) throws IOException {
        // A thread that ends while taskset goes through them makes it fail.
        for (int attempt = 0; attempt < 3; attempt++) {
            Process taskset = new ProcessBuilder(
                            "taskset",
                            "-apc",
                            cores,
                            "" + site.program().handle().pid())
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .start();
            if (taskset.onExit().join().exitValue() == 0) {
                return;
            }
        }
        throw new IOException("taskset could not keep the renderer to the cores " + cores);
    }

    private static RendererAlone start(Bench bench, int workers, Path tree) throws IOException {
        var internal = new Door(bench.ports().take());
        Map<String, String> settings = Map.of(
                "MASTHEAD_RENDERER_THREADS", "" + workers,
                "MASTHEAD_INTERNAL_PORT", "" + internal.port(),
                "MASTHEAD_SIGNING_SECRET", SECRET);
        return new RendererAlone(
                Site.start(bench, "renderer-" + workers, settings, "--role", "renderer"), internal, tree);
    }

    private Wrk.Outcome run(Duration time) throws IOException {
        var master = new ThemeVersion(
                ThemeVersion.MASTER,
                ThemeFiles.fromClassPath(ThemeVersion.MASTER).digest(),
                null);
        var theme = new ThemeVersion(
                ThemeVersion.DEFAULT,
                ThemeFiles.fromClassPath(ThemeVersion.DEFAULT).digest(),
                master);
        String target = new RenderRequest(theme, "en", "", false).uri();
        // Dated ahead, so that the signature lasts for the whole run.
        String identity = new Signer(SECRET, Clock.offset(Clock.systemUTC(), time)).sign(Identity.service("gateway"));
        Wrk.Outcome outcome = Wrk.ofMany(
                        tree.resolveSibling("."), internal, List.of(target), CONNECTIONS, 5000, Duration.ZERO)
                .posting(tree, Signer.HEADER + ": " + identity)
                .run(time);
        if (site.management().metric("masthead_renderer_pages_seconds_count{outcome=\"ok\"")
                < site.renders() - CONNECTIONS) {
            throw new IOException("The theme failed on the page");
        }
        return outcome;
    }

    @Override
    public void close() {
        site.close();
    }
}
