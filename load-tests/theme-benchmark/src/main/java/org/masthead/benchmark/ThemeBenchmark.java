package org.masthead.benchmark;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import net.sf.saxon.s9api.Processor;
import net.sf.saxon.s9api.QName;
import net.sf.saxon.s9api.SaxonApiException;
import net.sf.saxon.s9api.XdmAtomicValue;
import net.sf.saxon.s9api.XdmNode;
import net.sf.saxon.s9api.Xslt30Transformer;
import net.sf.saxon.s9api.XsltExecutable;
import org.masthead.platform.service.Resources;
import org.masthead.platform.themes.ThemeFiles;
import org.masthead.renderer.engine.CompiledTheme;
import org.masthead.renderer.engine.DataTrees;
import org.masthead.renderer.engine.PageOptions;
import org.masthead.renderer.sandbox.Limits;
import org.masthead.renderer.sandbox.SafeXml;
import org.masthead.renderer.sandbox.Sandbox;
import org.masthead.renderer.theme.ThemeStack;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.infra.Blackhole;

/**
 * One page, from the bytes of its data tree to the bytes of its HTML. The plain stylesheet gets the same parser and
 * serializer as the theme, and none of the guards.
 */
@State(Scope.Thread)
public class ThemeBenchmark {
    private static final int TURN = 25;
    private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();
    private static final PageOptions OPTIONS = PageOptions.of("en", "/themes/benchmark");

    /** Processor time of the benchmark's thread in one iteration. */
    @State(Scope.Thread)
    @AuxCounters(AuxCounters.Type.EVENTS)
    public static class Spent {
        public long themeNanos;
        public long plainNanos;
        public long parseNanos;
        public long pages;
    }

    private interface Task {
        Object run() throws SaxonApiException;
    }

    /** A file with a data tree; empty for {@link SampleTree}. */
    @Param("")
    public String tree = "";

    private final CompiledTheme theme =
            CompiledTheme.compile(ThemeStack.of("benchmark", ThemeFiles.fromClassPath("benchmark")), Limits.DEFAULT);
    private final Processor processor = Sandbox.newProcessor();
    private final XsltExecutable plain;
    private byte[] data = SampleTree.bytes();

    public ThemeBenchmark() {
        try {
            plain = processor
                    .newXsltCompiler()
                    .compile(SafeXml.source(Resources.bytes("plain.xsl"), Sandbox.TRUSTED + "plain.xsl"));
        } catch (SaxonApiException e) {
            throw new IllegalStateException("plain.xsl does not compile: " + e.getMessage(), e);
        }
    }

    @Setup
    public void load() throws IOException, SaxonApiException {
        if (!tree.isEmpty()) {
            data = Files.readAllBytes(Path.of(tree));
        }
        if (!Arrays.equals(theme(), plain())) {
            throw new IllegalStateException("The theme and the plain stylesheet give different HTML for this tree.");
        }
    }

    /** They take turns, so that whatever else the machine is doing slows all three alike. */
    @Benchmark
    public void inTurns(Spent spent, Blackhole results) throws SaxonApiException {
        spent.themeNanos += time(this::theme, results);
        spent.plainNanos += time(this::plain, results);
        spent.parseNanos += time(this::parse, results);
        spent.pages += TURN;
    }

    private static long time(Task task, Blackhole results) throws SaxonApiException {
        long start = THREADS.getCurrentThreadCpuTime();
        for (int i = 0; i < TURN; i++) {
            results.consume(task.run());
        }
        return THREADS.getCurrentThreadCpuTime() - start;
    }

    public byte[] theme() {
        return theme.render(data, OPTIONS, message -> {}).html();
    }

    public byte[] plain() throws SaxonApiException {
        XdmNode page = parse();
        Xslt30Transformer transformer = plain.load30();
        transformer.setGlobalContextItem(page);
        transformer.setStylesheetParameters(
                Map.of(new QName("dispatcher"), new XdmAtomicValue(OPTIONS.dispatcherPrefix())));
        var html = new ByteArrayOutputStream(32_768);
        transformer.applyTemplates(page, transformer.newSerializer(html));
        return html.toByteArray();
    }

    /** The part that both share. */
    public XdmNode parse() {
        return DataTrees.parse(processor, data);
    }
}
