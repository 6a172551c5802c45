package org.masthead.renderer;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.vertx.core.Future;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpMethod;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.masthead.platform.config.Settings;
import org.masthead.platform.http.Caller;
import org.masthead.platform.http.Reply;
import org.masthead.platform.http.ServiceClient.Answer;
import org.masthead.platform.service.Node;
import org.masthead.platform.service.Platform;
import org.masthead.platform.service.PlatformSettings;
import org.masthead.platform.service.Service;
import org.masthead.platform.testing.TestService;
import org.masthead.platform.themes.RenderRequest;
import org.masthead.platform.themes.ThemeFileRequest;
import org.masthead.platform.themes.ThemeFiles;
import org.masthead.platform.themes.ThemeReport;
import org.masthead.platform.themes.ThemeVersion;
import org.masthead.renderer.engine.TestTheme;

/** The renderer over HTTP, with a store that is nothing but a map. */
class RendererServiceTest {
    private static final ThemeVersion MASTER =
            new ThemeVersion("foundry", ThemeFiles.fromClassPath("foundry").digest(), null);
    private static final Map<String, ThemeFiles> STORE = new ConcurrentHashMap<>();
    private static final List<String> FETCHED = new CopyOnWriteArrayList<>();
    private static final byte[] PAGE = TestTheme.data("", "");

    private static Node node;

    @BeforeAll
    static void start() {
        node = start(Settings.defaults());
        // The default theme is compiled in the background at the start, and must not be counted later.
        render(new ThemeVersion("default", ThemeFiles.fromClassPath("default").digest(), MASTER))
                .await()
                .ok();
    }

    @AfterAll
    static void stop() {
        node.close();
    }

    @Test
    void manyRequestsForANewThemeFetchAndCompileItOnce() {
        ThemeVersion theme = stored(TestTheme.withBody("<script src='a.js'/>"));
        long before = compilations();

        List<Future<Answer>> answers =
                Stream.generate(() -> render(theme)).limit(40).toList();

        assertThat(answers).allSatisfy(answer -> assertThat(text(answer)).contains(theme.prefix("/site") + "/a.js"));
        assertThat(FETCHED).containsOnlyOnce(theme.digest());
        assertThat(compilations()).isEqualTo(before + 1);
    }

    @Test
    void theCacheOfThemesIsBounded() {
        try (Node small = start(Settings.defaults().with(RendererSettings.THEME_CACHE, 30L << 20))) {
            for (int i = 0; i < 4; i++) {
                String uri = new RenderRequest(stored(TestTheme.withBody("version " + i)), "en", "", false).uri();
                assertThat(text(send(small, HttpMethod.POST, uri, PAGE))).contains("version " + i);
            }
            var themes =
                    small.platform().meters().get("masthead.renderer.themes").gauge();
            await().untilAsserted(() -> assertThat(themes.value()).isBetween(1.0, 2.0));
        }
    }

    @Test
    void aFailedFetchIsNotRememberedAndWrongFilesAreRefused() {
        TestTheme late = TestTheme.withBody("late");
        var theme = new ThemeVersion("town", late.files().digest(), MASTER);
        assertThat(render(theme).await().status()).isEqualTo(503);

        STORE.put(theme.digest(), TestTheme.withBody("other").files());
        assertThat(render(theme).await().status()).isEqualTo(503);

        assertThat(text(render(stored(late)))).contains("late");
    }

    @Test
    void aRunawayFallsBackAndCannotBePublishedWhileAFullQueueIsRefused() {
        Settings small = Settings.defaults()
                .with(RendererSettings.THREADS, 1)
                .with(RendererSettings.QUEUE, 1)
                .with(RendererSettings.PAGE_MEMORY, Long.MAX_VALUE)
                .with(RendererSettings.PAGE_TIME, Duration.ofMillis(700));
        ThemeVersion theme = stored(TestTheme.withBody("<spin>plain</spin>")
                .xsl("<xsl:template match='spin' name='spin'><xsl:call-template name='spin'/></xsl:template>"));
        try (Node own = start(small)) {
            String uri = new RenderRequest(theme, "en", "", false).uri();
            List<Answer> answers =
                    Stream.generate(() -> send(own, HttpMethod.POST, uri, PAGE)).limit(6).toList().stream()
                            .map(answer -> answer.await())
                            .toList();

            assertThat(answers).extracting(Answer::status).containsOnly(200, 503);
            assertThat(answers).filteredOn(answer -> answer.status() == 200).allSatisfy(answer -> {
                assertThat(answer.headers().get(RenderRequest.FALLBACK_HEADER)).isEqualTo("true");
                assertThat(answer.body().toString()).contains("plain");
            });
            ThemeReport report = send(own, HttpMethod.POST, ThemeReport.uri(theme), new byte[0])
                    .await()
                    .json(ThemeReport.class);
            assertThat(report.renders()).isFalse();
            assertThat(report.problems()).singleElement().asString().contains("ran for more than 700 ms");
        }
    }

    @Test
    void filesComeFromTheThemeOrItsMasterAndSourcesFromNeither() {
        ThemeVersion theme = stored(TestTheme.withBody("files").file("images/a b.svg", "<svg/>"));

        Answer image = file(theme, "images/a b.svg");
        assertThat(image.headers().get("Content-Type")).isEqualTo("image/svg+xml");
        assertThat(image.headers().get("Content-Security-Policy")).startsWith("sandbox;");
        assertThat(file(theme, "styles/foundry.css").headers().get("Content-Type"))
                .isEqualTo("text/css");
        assertThat(file(theme, "doc/").body().toString()).contains("Theme manual: town");
        assertThat(List.of(
                        "templates/page.xml",
                        "images/../conf/templates.xml",
                        "/conf/global.xml",
                        "../foundry/styles/foundry.css",
                        ""))
                .allSatisfy(path -> assertThat(file(theme, path).status()).isEqualTo(404));
    }

    @Test
    void aBadRequestIsToldWhy() {
        String uri = new RenderRequest(stored(TestTheme.withBody("first")), "en", "", false).uri();
        Answer illFormed =
                send(node, HttpMethod.POST, uri, "<a>".getBytes(UTF_8)).await();

        assertThat(illFormed.status()).isEqualTo(400);
        assertThat(illFormed.body().toString()).contains("ill-formed at line 1");
        assertThat(send(node, HttpMethod.POST, "/renderer/render?theme=town", PAGE)
                        .await()
                        .status())
                .isEqualTo(400);
    }

    private static Node start(Settings settings) {
        Function<Platform, Service> store = _ -> new TestService(
                "content",
                routes -> routes.get("/theme-bundles/:digest", call -> {
                    FETCHED.add(call.path("digest"));
                    ThemeFiles files = STORE.get(call.path("digest"));
                    return files == null ? Reply.empty(404) : Reply.bytes("application/zip", files.toZip());
                }));
        Function<Platform, Service> renderer = RendererService::new;
        return Node.start(
                settings.with(PlatformSettings.MANAGEMENT_PORT, 0), Clock.systemUTC(), List.of(store, renderer));
    }

    private static ThemeVersion stored(TestTheme theme) {
        STORE.put(theme.files().digest(), theme.files());
        return new ThemeVersion("town", theme.files().digest(), MASTER);
    }

    private static long compilations() {
        return node.platform().meters().timer("masthead.renderer.compilations").count();
    }

    private static Future<Answer> render(ThemeVersion theme) {
        return send(node, HttpMethod.POST, new RenderRequest(theme, "en", "/site", false).uri(), PAGE);
    }

    private static Answer file(ThemeVersion theme, String path) {
        return send(node, HttpMethod.GET, new ThemeFileRequest(theme, path).uri(), new byte[0])
                .await();
    }

    private static Future<Answer> send(Node to, HttpMethod method, String uri, byte[] body) {
        return to.platform()
                .client()
                .send(
                        Caller.service("gateway"),
                        method,
                        "renderer",
                        uri.substring("/renderer".length()),
                        Buffer.buffer(body));
    }

    private static String text(Future<Answer> answer) {
        return answer.await().ok().body().toString();
    }
}
