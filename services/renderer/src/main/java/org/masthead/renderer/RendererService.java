package org.masthead.renderer;

import io.micrometer.core.instrument.Timer;
import io.vertx.core.Future;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Future.State;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Function;
import java.util.function.Supplier;
import org.masthead.platform.config.Settings;
import org.masthead.platform.http.Call;
import org.masthead.platform.http.Problem;
import org.masthead.platform.http.Reply;
import org.masthead.platform.http.Routes;
import org.masthead.platform.service.Platform;
import org.masthead.platform.service.Service;
import org.masthead.platform.themes.RenderRequest;
import org.masthead.platform.themes.ThemeFileRequest;
import org.masthead.platform.themes.ThemeVersion;
import org.masthead.renderer.engine.CompiledTheme;
import org.masthead.renderer.engine.InvalidDataTreeException;
import org.masthead.renderer.engine.PageOptions;
import org.masthead.renderer.engine.RenderedPage;
import org.masthead.renderer.engine.StaticFile;
import org.masthead.renderer.engine.ThemeCheck;
import org.masthead.renderer.engine.ThemeFailure;
import org.masthead.renderer.theme.ThemeStack;

/** The renderer role: a data tree and a theme in, HTML out. Its routes are described in {@code platform.themes}. */
public final class RendererService implements Service {
    static final String ROLE = "renderer";

    private static final int MAX_DATA_TREE_BYTES = 16 << 20;

    /** Just inside the time for which callers wait. */
    private static final Duration DEADLINE = Duration.ofSeconds(28);

    private final Platform platform;
    private final ThemeCache themes;
    private final Preparation preparation;
    private final Workers renderers;

    public RendererService(Platform platform) {
        this.platform = platform;
        themes = new ThemeCache(platform);
        preparation = new Preparation(platform.client(), themes);
        int threads = RendererSettings.threads(platform.settings());
        renderers = new Workers("render", threads, platform.settings().get(RendererSettings.QUEUE), platform.meters());
    }

    /** Starts to compile the theme that most sites use, which takes longer than all else in a start. Does not wait. */
    public static void anticipate(Settings settings) {
        Workers.threads("compile-early")
                .newThread(() -> ShippedThemes.compile(ThemeStack.usual(), RendererSettings.limits(settings)))
                .start();
    }

    @Override
    public String role() {
        return ROLE;
    }

    @Override
    public void routes(Routes routes) {
        routes.post("/render", this::render).post("/check", this::check).get("/files", this::file);
    }

    @Override
    public void start() {
        preparation.start();
    }

    @Override
    public boolean isPrepared() {
        return preparation.isDone();
    }

    @Override
    public void stop() {
        preparation.close();
        renderers.stop();
        themes.stop();
    }

    private Reply render(Call call) {
        RenderRequest request = read(() -> RenderRequest.from(call::query));
        byte[] dataTree = call.stream(MAX_DATA_TREE_BYTES).readAll(MAX_DATA_TREE_BYTES);
        RenderedPage page = withTheme(call, request.theme(), theme -> render(theme, dataTree, request));
        Reply reply = Reply.bytes("text/html; charset=utf-8", page.html());
        return page.isFallback() ? reply.header(RenderRequest.FALLBACK_HEADER, "true") : reply;
    }

    private RenderedPage render(CompiledTheme theme, byte[] dataTree, RenderRequest request) {
        String context = request.contextPath();
        var options = new PageOptions(
                request.language(), request.theme().prefix(context), context, context + "/ccm", request.debug());
        Timer.Sample sample = Timer.start();
        String outcome = "failed";
        try {
            RenderedPage page = theme.render(
                    dataTree, options, message -> ThemeLog.write(request.theme().name(), message));
            outcome = page.isFallback() ? "fallback" : "ok";
            return page;
        } catch (InvalidDataTreeException e) {
            throw Problem.badRequest(String.valueOf(e.getMessage()));
        } catch (ThemeFailure e) {
            throw new Problem(
                    500,
                    "Not even the master theme could render the page: "
                            + e.problem().message());
        } finally {
            sample.stop(platform.meters().timer("masthead.renderer.pages", "outcome", outcome));
        }
    }

    private Reply check(Call call) {
        ThemeVersion version = read(() -> ThemeVersion.parse(call.requiredQuery("theme")));
        return Reply.json(withTheme(call, version, ThemeCheck::of));
    }

    private Reply file(Call call) {
        ThemeFileRequest request = read(() -> ThemeFileRequest.from(call::query));
        StaticFile file = request.path().equals(StaticFile.MANUAL)
                ? StaticFile.page(await(themes.manual(call.caller(), request.theme())))
                : StaticFile.find(await(themes.files(call.caller(), request.theme())), request.path())
                        .orElseThrow(() -> Problem.notFound("The theme has no such file."));
        Reply reply = Reply.bytes(file.mediaType(), file.content());
        return new Reply(reply.status(), file.headers(), reply.body());
    }

    private <T> T withTheme(Call call, ThemeVersion version, Function<CompiledTheme, T> work) {
        CompiledTheme theme = await(themes.compiled(call.caller(), version));
        return await(renderers.submit(call.caller(), () -> work.apply(theme)));
    }

    private <T> T await(CompletableFuture<T> work) {
        if (work.state() == State.SUCCESS) {
            return work.resultNow();
        }
        // Vert.x's timer, unlike that of CompletableFuture, wakes no other thread when it is set.
        return Future.fromCompletionStage(work, platform.vertx().getOrCreateContext())
                .timeout(DEADLINE.toSeconds(), TimeUnit.SECONDS)
                .recover(failure -> {
                    work.cancel(false);
                    return Future.failedFuture(explain(failure));
                })
                .await();
    }

    private static Throwable explain(Throwable failure) {
        Throwable cause =
                failure instanceof CompletionException && failure.getCause() != null ? failure.getCause() : failure;
        return cause instanceof TimeoutException ? Problem.unavailable("The renderer did not finish in time.") : cause;
    }

    private static <T> T read(Supplier<T> request) {
        try {
            return request.get();
        } catch (IllegalArgumentException e) {
            throw Problem.badRequest(String.valueOf(e.getMessage()));
        }
    }
}
