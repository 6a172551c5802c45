package org.masthead.gateway;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.masthead.gateway.TestGateway.text;

import com.aayushatharva.brotli4j.decoder.Decoder;
import io.vertx.core.Future;
import io.vertx.core.Promise;
import io.vertx.core.http.HttpMethod;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.masthead.platform.http.Problem;
import org.masthead.platform.http.Reply;
import org.masthead.platform.pages.PageReply;
import org.masthead.platform.testing.TestDatabase;
import org.masthead.platform.testing.TestVisitor;
import org.masthead.platform.testing.TestVisitor.Response;

class CachingTest {
    private static TestGateway gateway;
    private static TestVisitor visitor;

    @BeforeAll
    static void start() {
        gateway = new TestGateway(TestDatabase.settings()
                .with(GatewaySettings.CACHE_SIZE, 2L << 20)
                .with(GatewaySettings.SHARED_MAX_AGE, Duration.ofMinutes(10)));
        visitor = gateway.visitor();
    }

    @AfterAll
    static void stop() {
        gateway.close();
    }

    @AfterEach
    void recover() {
        gateway.down.clear();
    }

    @Test
    void anEventDropsThePagesThatItNamesAndNoOthers() {
        gateway.page("/named/", _ -> text("edition " + gateway.calls("/named/")));
        gateway.page("/unrelated/", _ -> text("unrelated"));
        assertThat(visitor.get("/named/").cache()).isEqualTo("MISS");
        assertThat(visitor.get("/named/").cache()).isEqualTo("HIT");
        visitor.get("/unrelated/");

        gateway.change("/named/");

        assertThat(visitor.get("/named/").text()).contains("edition 2");
        assertThat(visitor.get("/unrelated/").cache()).isEqualTo("HIT");
    }

    @Test
    void allWhoWaitOnOnePageShareOneFillWhateverJunkTheyAdd() {
        Promise<Void> gate = Promise.promise();
        gateway.page("/crowd/", _ -> after(gate, "for the crowd"));
        int renders = gateway.calls("render");
        List<Future<Response>> crowd = IntStream.range(0, 200)
                .mapToObj(i -> begin(visitor, "/crowd/?utm_source=" + i))
                .toList();
        await().until(() -> gateway.metric("masthead.gateway.pending") == 200);

        gate.complete();

        assertThat(crowd).allSatisfy(reply -> assertThat(reply.await().text()).contains("for the crowd"));
        assertThat(gateway.calls("/crowd/")).isEqualTo(1);
        assertThat(gateway.calls("render")).isEqualTo(renders + 1);
    }

    @Test
    void oneVisitorWhoseQueryCannotBeCachedDoesNotScatterTheCrowdBehindThem() {
        Promise<Void> gate = Promise.promise();
        gateway.page(
                "/odd/",
                request -> request.parameter("odd").isPresent()
                        ? after(gate, request.identity().name())
                        : text("plain"));
        begin(visitor, "/odd/?odd=1");
        await().until(() -> gateway.calls("/odd/") == 1);
        List<Future<Response>> crowd =
                Stream.generate(() -> begin(visitor, "/odd/")).limit(50).toList();
        await().until(() -> gateway.metric("masthead.gateway.pending") == 51);

        gate.complete();

        assertThat(crowd).allSatisfy(reply -> assertThat(reply.await().text()).contains("plain"));
        assertThat(gateway.calls("/odd/")).isEqualTo(2);
    }

    @Test
    void aFillThatBeganBeforeAnEventIsNeitherJoinedNorStored() {
        Promise<Void> gate = Promise.promise();
        gateway.page("/race/", _ -> gateway.calls("/race/") == 1 ? after(gate, "old") : text("new"));
        Future<Response> early = begin(visitor, "/race/");
        await().until(() -> gateway.calls("/race/") == 1);

        gateway.change("/race/");
        assertThat(visitor.get("/race/").text()).contains("new");
        gate.complete();

        assertThat(early.await().text()).contains("old");
        assertThat(visitor.get("/race/"))
                .returns("HIT", Response::cache)
                .extracting(Response::text)
                .asString()
                .contains("new");
    }

    @Test
    void aGapInTheEventsDropsEverything() {
        gateway.page("/gap/", _ -> text("page"));
        visitor.get("/gap/");
        gateway.heartbeat();
        assertThat(visitor.get("/gap/").cache()).isEqualTo("HIT");

        gateway.loseEvent();
        gateway.heartbeat();
        assertThat(visitor.get("/gap/").cache()).isEqualTo("MISS");

        gateway.loseEvent();
        gateway.change("something else");
        gateway.down.add("content");
        visitor.get("/gap/").expect(503);
    }

    @Test
    void aPersonalPageIsNotSharedEvenAmongThoseWhoWaitTogether() {
        Promise<Void> gate = Promise.promise();
        gateway.page(
                "/mine/", request -> after(gate, "for " + request.identity().name()));
        Future<Response> first = begin(gateway.administrator(), "/mine/");
        await().until(() -> gateway.calls("/mine/") == 1);
        Future<Response> second = begin(visitor, "/mine/");
        await().until(() -> gateway.metric("masthead.gateway.pending") == 2);

        gate.complete();

        assertThat(first.await().text()).contains("for admin");
        assertThat(first.await().header("Cache-Control")).isEqualTo("private, no-store");
        assertThat(second.await().text()).contains("for anonymous");
        assertThat(visitor.get("/mine/").cache()).isEqualTo("PASS");
    }

    @Test
    void aPageThatBecomesPersonalNoLongerStandsIn() {
        gateway.page("/closed/", _ -> text("public"));
        visitor.get("/closed/");
        gateway.page("/closed/", request -> text(request.identity().name()));
        gateway.change("/closed/");
        visitor.get("/closed/");

        gateway.down.add("content");

        visitor.get("/closed/").expect(503);
    }

    @Test
    void aReplyThatSetsACookieIsNotShared() {
        gateway.page(
                "/cookie.txt",
                _ -> new PageReply.Raw(Reply.bytes("text/plain", new byte[1]).header("Set-Cookie", "a=b")));

        assertThat(visitor.get("/cookie.txt").header("Set-Cookie")).isEqualTo("a=b");
        assertThat(visitor.get("/cookie.txt").cache()).isEqualTo("PASS");
    }

    @Test
    void errorsAndMissingPagesDoNotOutliveTheirCause() {
        assertThat(visitor.get("/later/").expect(404).header("Cache-Control")).contains("no-store");
        assertThat(visitor.get("/later/").expect(404).cache()).isEqualTo("HIT");

        gateway.page("/later/", _ -> {
            throw new Problem(500, "Broken.");
        });
        gateway.change("/later/");
        visitor.get("/later/").expect(500);

        gateway.page("/later/", _ -> text("here"));
        visitor.get("/later/").expect(200);
    }

    @Test
    void onlyTheParametersThatAPageReadsMakeEntries() {
        gateway.page(
                "/list/",
                request -> text("page " + request.parameter("pageNumber").orElse("1")));
        visitor.get("/list/?fbclid=1");
        visitor.get("/list/?pageNumber=2&x=1");

        assertThat(visitor.get("/list/").text()).contains("page 1");
        assertThat(visitor.get("/list/?fbclid=2").text()).contains("page 1");
        assertThat(visitor.get("/list/?y=1&page%4Eumber=%32").text()).contains("page 2");
        assertThat(gateway.calls("/list/")).isEqualTo(2);
    }

    @Test
    void thereIsOneEntryForEachLanguageNotForEachHeader() {
        gateway.page("/languages/", request -> text("in " + request.language(List.of("en", "de"))));
        Response german = visitor.with("Accept-Language", "de-AT").get("/languages/");
        visitor.get("/languages/");

        assertThat(german.header("Vary")).contains("Accept-Language");
        assertThat(visitor.with("Accept-Language", "fr, de;q=0.5")
                        .get("/languages/")
                        .text())
                .contains("in de");
        assertThat(visitor.with("Accept-Language", "cy").get("/languages/").text())
                .contains("in en");
        assertThat(gateway.calls("/languages/")).isEqualTo(2);
        assertThat(visitor.get("/languages/?lang=de").text()).contains("in de");
    }

    @Test
    void aForgedHostReachesNoPageAndMakesNoEntry() {
        gateway.page("/absolute/", request -> text(request.url().absolute()));

        Response forged = visitor.with("Host", "forged.test")
                .with("X-Forwarded-Host", "forged.test")
                .get("/absolute/");

        assertThat(forged.text())
                .contains("http://127.0.0.1:" + gateway.port() + "/absolute/")
                .doesNotContain("forged");
        assertThat(visitor.get("/absolute/").cache()).isEqualTo("HIT");
    }

    @Test
    void memoryStaysWithinItsBudget() {
        for (int i = 0; i < 40; i++) {
            gateway.page("/big/" + i + "/", _ -> text("x".repeat(200_000)));
            visitor.with("Accept-Encoding", "gzip").get("/big/" + i + "/").expect(200);
        }

        assertThat(gateway.metric("masthead.cache.size")).isBetween(1e6, (double) (2 << 20));
        // Leave the other tests room, since a full cache may turn a newcomer away.
        var site = gateway.administrator().get("/api/v1/sites/main");
        gateway.administrator()
                .with("If-Match", site.header("ETag"))
                .put("/api/v1/sites/main", site.text())
                .expect(200);
        assertThat(gateway.metric("masthead.cache.size")).isZero();
    }

    @ParameterizedTest
    @ValueSource(strings = {"content", "renderer"})
    void whileAnOriginIsDownAChangedPageStandsInButNotAWithdrawnOrExpiredOne(String role) {
        Instant soon = gateway.clock.instant().plusSeconds(60);
        String folder = "/" + role;
        gateway.page(folder + "/changed/", _ -> text("changed"));
        gateway.page(folder + "/withdrawn/", _ -> text("withdrawn"));
        gateway.page(folder + "/due/", request -> timed(() -> request.changesAt(soon)));
        gateway.page(folder + "/expired/", request -> timed(() -> request.expiresAt(soon)));
        Stream.of("/changed/", "/withdrawn/", "/due/", "/expired/").forEach(path -> visitor.get(folder + path));

        gateway.change(folder + "/changed/");
        gateway.withdraw(folder + "/withdrawn/");
        gateway.change(folder + "/withdrawn/");
        gateway.clock.set(soon);
        gateway.down.add(role);

        Response stale = visitor.get(folder + "/changed/").expect(200);
        assertThat(stale.cache()).isEqualTo("STALE");
        assertThat(stale.header("Cache-Control")).contains("no-store");
        assertThat(visitor.get(folder + "/due/").cache()).isEqualTo("STALE");
        visitor.get(folder + "/withdrawn/").expect(503);
        visitor.get(folder + "/expired/").expect(503);
    }

    @Test
    void aPageEndsAtItsTimeAndNoCdnMayKeepItLonger() {
        Instant end = gateway.clock.instant().plusSeconds(100);
        gateway.page("/timed/", request -> timed(() -> request.changesAt(end)));
        Response first = visitor.get("/timed/");
        assertThat(first.header("Cache-Control")).isEqualTo("public, max-age=0, s-maxage=99");
        assertThat(first.header("Surrogate-Key")).isEqualTo("/timed/ theme:default theme:foundry");

        gateway.clock.set(end.minusMillis(1));
        assertThat(visitor.get("/timed/"))
                .returns("HIT", Response::cache)
                .returns("public, no-cache", r -> r.header("Cache-Control"));
        gateway.clock.set(end);
        assertThat(visitor.get("/timed/").cache()).isEqualTo("MISS");
    }

    @Test
    void oneRenderServesEveryEncoding() throws IOException {
        gateway.page("/packed/", _ -> text("words ".repeat(500)));
        Response brotli = visitor.with("Accept-Encoding", "gzip, deflate, br").get("/packed/");
        Response gzip = visitor.with("Accept-Encoding", "br;q=0, GZIP").get("/packed/");
        Response plain = visitor.with("Accept-Encoding", "gzip;q=0").get("/packed/");

        assertThat(Stream.of(brotli, gzip, plain).map(r -> r.header("Content-Encoding")))
                .containsExactly("br", "gzip", null);
        assertThat(Stream.of(brotli, gzip, plain).map(r -> r.header("ETag"))).doesNotHaveDuplicates();
        assertThat(Decoder.decompress(brotli.body().getBytes()).getDecompressedData())
                .isEqualTo(plain.body().getBytes());
        assertThat(new GZIPInputStream(new ByteArrayInputStream(gzip.body().getBytes())).readAllBytes())
                .isEqualTo(plain.body().getBytes());
        assertThat(plain.header("Vary")).isEqualTo("Accept-Encoding");
        assertThat(gateway.calls("/packed/")).isEqualTo(1);
    }

    @Test
    void headAndConditionalRequestsGetNoBodyAndLeaveThePageWhole() {
        gateway.page("/known/", _ -> text("known"));
        Response head = visitor.send(HttpMethod.HEAD, "/known/", new byte[0]);
        TestVisitor returning = visitor.with("If-None-Match", "\"other\", W/" + head.header("ETag"));

        assertThat(returning.get("/known/").expect(304).header("ETag")).isEqualTo(head.header("ETag"));
        assertThat(visitor.send(HttpMethod.HEAD, "/known/", new byte[0]).cache())
                .isEqualTo("HIT");
        Response whole =
                visitor.with("If-None-Match", "\"other\"").get("/known/").expect(200);
        assertThat(head.body().length()).isZero();
        assertThat(head.header("Content-Length"))
                .isEqualTo(whole.header("Content-Length"))
                .isEqualTo("" + whole.body().length());

        gateway.change("/known/");
        assertThat(returning.get("/known/").expect(304).cache()).isEqualTo("MISS");
    }

    @Test
    void aPostIsNeverAnsweredFromTheCacheNorStored() {
        gateway.page(
                "/form/",
                request -> text(request.call().method() + " "
                        + new String(request.call().bytes(100), UTF_8)));
        visitor.get("/form/");

        assertThat(visitor.post("/form/", "typed").text()).contains("POST typed");
        assertThat(visitor.get("/form/").text()).contains("GET ");
    }

    @Test
    void aPageForAnonymousVisitorsIsSharedAmongThemAndNobodyElse() {
        gateway.page("/greeting/", request -> text("for " + request.viewer().name()));
        TestVisitor member = visitor.withToken(TestGateway.MEMBER);

        // Credentials that are no good get the anonymous page, which must not then answer good ones.
        assertThat(visitor.withToken("revoked").get("/greeting/").text()).contains("for anonymous");
        Response own = member.get("/greeting/");
        Response shared = visitor.get("/greeting/");

        assertThat(own.text()).contains("for member");
        assertThat(own.header("Cache-Control")).isEqualTo("private, no-store");
        assertThat(shared.text()).contains("for anonymous");
        assertThat(shared.cache()).isEqualTo("HIT");
        assertThat(shared.header("Vary")).contains("Cookie", "Authorization");
        assertThat(member.get("/greeting/").cache()).isEqualTo("PASS");
    }

    private static Future<Response> begin(TestVisitor who, String target) {
        return who.start(HttpMethod.GET, target, new byte[0]);
    }

    private static PageReply after(Promise<Void> gate, String text) {
        gate.future().await();
        return text(text);
    }

    private static PageReply timed(Runnable note) {
        note.run();
        return text("timed");
    }
}
