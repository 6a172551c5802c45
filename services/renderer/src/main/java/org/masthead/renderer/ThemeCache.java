package org.masthead.renderer;

import com.github.benmanes.caffeine.cache.AsyncCache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.micrometer.core.instrument.Timer;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;
import org.masthead.platform.http.Caller;
import org.masthead.platform.http.Problem;
import org.masthead.platform.service.Platform;
import org.masthead.platform.themes.ThemeFiles;
import org.masthead.platform.themes.ThemeProblem;
import org.masthead.platform.themes.ThemeVersion;
import org.masthead.renderer.engine.CompiledTheme;
import org.masthead.renderer.engine.ThemeMessage;
import org.masthead.renderer.manual.Manual;
import org.masthead.renderer.theme.Layer;
import org.masthead.renderer.theme.ThemeStack;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Themes by digest: fetched and compiled once, however many requests wait, and kept within a size. A failure is not
 * kept. No method blocks.
 */
final class ThemeCache {
    private static final Logger LOG = LoggerFactory.getLogger(ThemeCache.class);

    /** A guess at a compiled theme's weight on top of its files, which errs on the high side for real themes. */
    private static final long COMPILED_BYTES = 12 << 20;

    private static final int WAITING_COMPILATIONS = 64;
    private static final int LOGGED_PROBLEMS = 20;

    private final Platform platform;
    private final Workers compilers;
    private final Timer compilations;
    private final AsyncCache<String, ThemeFiles> bundles;
    private final AsyncCache<ThemeVersion, CompiledTheme> compiled;
    private final AsyncCache<ThemeVersion, byte[]> manuals = bounded(8 << 20, html -> html.length);

    ThemeCache(Platform platform) {
        this.platform = platform;
        long size = platform.settings().get(RendererSettings.THEME_CACHE);
        bundles = bounded(size, ThemeFiles::size);
        // Even the smallest cache must hold the theme in use, or every page would compile it again.
        compiled = bounded(
                size,
                theme -> Math.min(
                        size, COMPILED_BYTES + theme.stack().own().files().size()));
        compilers = new Workers("compile", 2, WAITING_COMPILATIONS, platform.meters());
        compilations = platform.meters().timer("masthead.renderer.compilations");
        platform.meters()
                .gauge(
                        "masthead.renderer.themes",
                        compiled,
                        cache -> cache.synchronous().estimatedSize());
    }

    /** Starts on the theme that a new site uses, so that its first page need not wait as long. */
    CompletableFuture<CompiledTheme> warm() {
        ThemeFiles master = ThemeStack.builtIn().own().files();
        ThemeFiles child = ThemeStack.usual().own().files();
        List.of(master, child).forEach(files -> bundles.synchronous().put(files.digest(), files));
        var version = new ThemeVersion(
                ThemeVersion.DEFAULT, child.digest(), new ThemeVersion(ThemeVersion.MASTER, master.digest(), null));
        return compiled(Caller.service(RendererService.ROLE), version);
    }

    CompletableFuture<ThemeStack> files(Caller caller, ThemeVersion version) {
        CompletableFuture<Layer> own = once(bundles, version.digest(), () -> fetch(caller, version.digest()))
                .thenApply(files -> new Layer(version.name(), files));
        ThemeVersion master = version.master();
        return master == null
                ? own.thenApply(layer -> new ThemeStack(List.of(layer)))
                : files(caller, master).thenCombine(own, ThemeStack::under);
    }

    CompletableFuture<CompiledTheme> compiled(Caller caller, ThemeVersion version) {
        return once(
                compiled,
                version,
                () -> files(caller, version).thenCompose(stack -> compilers.submit(caller, () -> compile(stack))));
    }

    CompletableFuture<byte[]> manual(Caller caller, ThemeVersion version) {
        return once(
                manuals,
                version,
                () -> files(caller, version).thenCompose(stack -> compilers.submit(caller, () -> Manual.of(stack))));
    }

    void stop() {
        compilers.stop();
    }

    private CompiledTheme compile(ThemeStack stack) {
        Timer.Sample sample = Timer.start();
        CompiledTheme theme = ShippedThemes.compile(stack, RendererSettings.limits(platform.settings()));
        sample.stop(compilations);
        theme.problems().stream()
                .limit(LOGGED_PROBLEMS)
                .forEach(problem -> ThemeLog.write(stack.own().name(), message(problem)));
        return theme;
    }

    private static ThemeMessage message(ThemeProblem problem) {
        return new ThemeMessage(ThemeMessage.Level.valueOf(problem.severity().name()), problem.toString());
    }

    private CompletableFuture<ThemeFiles> fetch(Caller caller, String digest) {
        return platform.client()
                .get(caller.asService(RendererService.ROLE), "content", "/theme-bundles/" + digest)
                .map(answer -> answer.ok().body().getBytes())
                .toCompletionStage()
                .toCompletableFuture()
                .thenCompose(zip -> compilers.submit(caller, () -> verified(ThemeFiles.fromZip(zip), digest)));
    }

    private static ThemeFiles verified(ThemeFiles files, String digest) {
        if (!files.digest().equals(digest)) {
            throw new IllegalStateException("The store sent other files than those with the digest " + digest + ".");
        }
        return files;
    }

    /**
     * Each caller gets a future of its own. A failure is logged once and stored as null, which Caffeine forgets; given
     * an exception, it would print a stack trace of its own.
     */
    @SuppressWarnings("NullAway")
    private static <K, V> CompletableFuture<V> once(
            AsyncCache<K, V> cache, K key, Supplier<CompletableFuture<V>> load) {
        return cache.get(
                        key,
                        (_, _) -> load.get().exceptionally(failure -> {
                            LOG.warn("The theme {} could not be loaded: {}", key, failure.getMessage());
                            return null;
                        }))
                .thenApply(value -> Optional.ofNullable(value)
                        .orElseThrow(() ->
                                Problem.unavailable("The theme could not be loaded. The renderer's log says why.")));
    }

    private static <K, V> AsyncCache<K, V> bounded(long bytes, ToLongFunction<V> size) {
        return Caffeine.newBuilder()
                .executor(Runnable::run)
                .maximumWeight(bytes)
                .<K, V>weigher((_, value) -> (int) Math.min(size.applyAsLong(value), Integer.MAX_VALUE))
                .buildAsync();
    }
}
