package org.masthead.renderer;

import com.github.benmanes.caffeine.cache.AsyncCache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.micrometer.core.instrument.Timer;
import java.util.List;
import java.util.concurrent.CompletableFuture;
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

/**
 * Themes by digest: fetched and compiled once, however many requests wait, and kept within a size. A failure is not
 * kept. No method blocks.
 */
final class ThemeCache {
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
        ThemeFiles child = ThemeFiles.fromClassPath(ThemeVersion.DEFAULT);
        List.of(master, child).forEach(files -> bundles.synchronous().put(files.digest(), files));
        var version = new ThemeVersion(
                ThemeVersion.DEFAULT, child.digest(), new ThemeVersion(ThemeVersion.MASTER, master.digest(), null));
        return compiled(Caller.service(RendererService.ROLE), version);
    }

    CompletableFuture<ThemeStack> files(Caller caller, ThemeVersion version) {
        CompletableFuture<Layer> own = bundles.get(version.digest(), (digest, _) -> fetch(caller, digest))
                .thenApply(files -> new Layer(version.name(), files));
        ThemeVersion master = version.master();
        return master == null
                ? own.thenApply(layer -> new ThemeStack(List.of(layer)))
                : files(caller, master).thenCombine(own, ThemeStack::under);
    }

    CompletableFuture<CompiledTheme> compiled(Caller caller, ThemeVersion version) {
        return compiled.get(
                version,
                (_, _) -> files(caller, version).thenCompose(stack -> compilers.submit(caller, () -> compile(stack))));
    }

    CompletableFuture<byte[]> manual(Caller caller, ThemeVersion version) {
        return manuals.get(
                version,
                (_, _) ->
                        files(caller, version).thenCompose(stack -> compilers.submit(caller, () -> Manual.of(stack))));
    }

    void stop() {
        compilers.stop();
    }

    private CompiledTheme compile(ThemeStack stack) {
        Timer.Sample sample = Timer.start();
        CompiledTheme theme = CompiledTheme.compile(stack, RendererSettings.limits(platform.settings()));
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
                .exceptionally(failure -> {
                    throw Problem.unavailable("The theme could not be fetched from the store: " + failure.getMessage());
                })
                .thenCompose(zip -> compilers.submit(caller, () -> verified(ThemeFiles.fromZip(zip), digest)));
    }

    private static ThemeFiles verified(ThemeFiles files, String digest) {
        if (!files.digest().equals(digest)) {
            throw Problem.unavailable("The store sent other files than those with the digest " + digest + ".");
        }
        return files;
    }

    private static <K, V> AsyncCache<K, V> bounded(long bytes, ToLongFunction<V> size) {
        return Caffeine.newBuilder()
                .executor(Runnable::run)
                .maximumWeight(bytes)
                .<K, V>weigher((_, value) -> (int) Math.min(size.applyAsLong(value), Integer.MAX_VALUE))
                .buildAsync();
    }
}
