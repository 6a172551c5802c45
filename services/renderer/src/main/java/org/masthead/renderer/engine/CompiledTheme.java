package org.masthead.renderer.engine;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import net.sf.saxon.s9api.XdmNode;
import net.sf.saxon.s9api.streams.Steps;
import org.jspecify.annotations.Nullable;
import org.masthead.platform.themes.ThemeProblem;
import org.masthead.renderer.custom.CustomXsl;
import org.masthead.renderer.sandbox.Limits;
import org.masthead.renderer.theme.Nodes;
import org.masthead.renderer.theme.ThemeSources;
import org.masthead.renderer.theme.ThemeStack;

/**
 * A theme, ready to render pages on any number of threads.
 *
 * <p>A page that it fails on is tried again without the custom XSL, and then with the master alone. Those fallbacks
 * are compiled when they are first needed.
 */
public final class CompiledTheme {
    /** After a runaway, pages of that kind go straight to the fallback for this long. */
    private static final Duration QUARANTINE = Duration.ofMinutes(1);

    private final ThemeStack stack;
    private final Limits limits;
    private final boolean hasCustomXsl;
    private final List<ThemeProblem> problems;
    private final Cache<String, ThemeFailure> runaways = Caffeine.newBuilder()
            .maximumSize(1_000)
            .expireAfterWrite(QUARANTINE)
            .build();
    private @Nullable Stylesheet stylesheet;
    private @Nullable ThemeFailure compileFailure;
    private @Nullable CompiledTheme fallback;

    private CompiledTheme(ThemeStack stack, Limits limits, boolean withCustomXsl) {
        this.stack = stack;
        this.limits = limits;
        var sources = new ThemeSources(stack);
        CustomXsl custom = withCustomXsl ? CustomXsl.load(sources) : CustomXsl.none(sources);
        hasCustomXsl = !custom.imports().isEmpty();
        try {
            stylesheet = new StylesheetCompiler(sources, custom).compile();
        } catch (ThemeFailure e) {
            compileFailure = e;
        }
        problems = Stream.concat(
                        sources.problems().stream(),
                        Stream.ofNullable(compileFailure).map(ThemeFailure::problem))
                .sorted(Comparator.comparing(ThemeProblem::file).thenComparingInt(ThemeProblem::line))
                .toList();
    }

    /** Blocks for up to some seconds. A broken theme throws nothing here; see {@link #problems()}. */
    public static CompiledTheme compile(ThemeStack stack, Limits limits) {
        return new CompiledTheme(stack, limits, true);
    }

    public ThemeStack stack() {
        return stack;
    }

    /** What compiling found, by file and line. */
    public List<ThemeProblem> problems() {
        return problems;
    }

    /**
     * Renders a page; blocks. Call it on a platform thread, where the limits can be measured.
     *
     * @throws InvalidDataTreeException if the XML is ill-formed
     * @throws ThemeFailure if not even the master can render the page
     */
    public RenderedPage render(byte[] dataTree, PageOptions options, Consumer<ThemeMessage> log) {
        List<ThemeProblem> failures = new ArrayList<>();
        List<ThemeProblem> shown = options.isDebug() ? new ArrayList<>(problems) : failures;
        for (CompiledTheme theme = this; ; ) {
            try {
                PageOptions fitted = theme.stack.equals(stack)
                        ? options
                        : options.withThemePrefix(options.contextPrefix() + "/themes/"
                                + theme.stack.own().name());
                return new RenderedPage(theme.attempt(dataTree, fitted, shown, log), failures);
            } catch (ThemeFailure e) {
                failures.add(e.problem());
                if (!shown.contains(e.problem())) {
                    shown.addFirst(e.problem());
                }
                log.accept(
                        new ThemeMessage(ThemeMessage.Level.ERROR, e.problem().toString()));
                theme = theme.fallback().orElseThrow(() -> e);
            }
        }
    }

    private byte[] attempt(byte[] dataTree, PageOptions options, List<ThemeProblem> shown, Consumer<ThemeMessage> log) {
        if (stylesheet == null) {
            throw Objects.requireNonNull(compileFailure);
        }
        XdmNode data = stylesheet.parse(dataTree);
        ThemeFailure earlier = runaways.estimatedSize() == 0 ? null : runaways.getIfPresent(kindOf(data));
        if (earlier != null) {
            throw earlier;
        }
        try {
            return stylesheet.render(data, options, shown, limits, log);
        } catch (ThemeFailure e) {
            if (e.isRunaway() && hasFallback()) {
                runaways.put(kindOf(data), e);
            }
            throw e;
        }
    }

    private boolean hasFallback() {
        return hasCustomXsl || !stack.equals(ThemeStack.builtIn());
    }

    private synchronized Optional<CompiledTheme> fallback() {
        if (fallback == null && hasFallback()) {
            fallback = hasCustomXsl
                    ? new CompiledTheme(stack, limits, false)
                    : compile(stack.master().orElseGet(ThemeStack::builtIn), limits);
        }
        return Optional.ofNullable(fallback);
    }

    /** Pages of one application, class and item type are likely to take the same way through the layouts. */
    private static String kindOf(XdmNode data) {
        XdmNode page = Nodes.elements(data).getFirst();
        String type = page.select(Steps.path("*", "item", "objectType"))
                .findFirst()
                .map(XdmNode::getStringValue)
                .orElse("");
        return String.join(" ", Nodes.attribute(page, "application"), Nodes.attribute(page, "class"), type);
    }
}
