package org.masthead.benchmark;

import java.io.IOException;
import java.util.Objects;
import net.sf.saxon.s9api.SaxonApiException;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;

/** Runs {@link ThemeBenchmark} and prints the ratio. The one optional argument is a file with a data tree. */
public final class Comparison {
    private Comparison() {}

    public static void main(String[] arguments) throws RunnerException, IOException, SaxonApiException {
        var sample = new ThemeBenchmark();
        sample.tree = arguments.length == 0 ? "" : arguments[0];
        sample.load();

        var options = new OptionsBuilder()
                .include(ThemeBenchmark.class.getName())
                .param("tree", sample.tree)
                .jvmArgs("-Xmx512m", "-XX:+UseSerialGC", "--sun-misc-unsafe-memory-access=allow")
                .forks(2)
                .warmupIterations(15)
                .warmupTime(TimeValue.seconds(3))
                .measurementIterations(5)
                .measurementTime(TimeValue.seconds(2))
                .build();
        RunResult results = new Runner(options).runSingle();

        double theme = millisPerPage(results, "themeNanos");
        double plain = millisPerPage(results, "plainNanos");
        double parse = millisPerPage(results, "parseNanos");
        System.out.printf(
                """

                Mean processor time for a page of %d bytes:
                  compiled theme    %.3f ms
                  plain XSLT        %.3f ms
                  ratio             %.2f
                  of each, parsing  %.3f ms
                  ratio without it  %.2f
                """, sample.theme().length, theme, plain, theme / plain, parse, (theme - parse) / (plain - parse));
    }

    private static double millisPerPage(RunResult results, String counter) {
        return total(results, counter) / total(results, "pages") / 1e6;
    }

    private static double total(RunResult results, String counter) {
        return Objects.requireNonNull(results.getSecondaryResults().get(counter))
                .getScore();
    }
}
