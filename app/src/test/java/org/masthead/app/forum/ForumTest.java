package org.masthead.app.forum;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.masthead.app.forum.Board.ADMIN;
import static org.masthead.app.forum.Board.CLOCK;
import static org.masthead.app.forum.Board.GUEST;
import static org.masthead.app.forum.Board.MODERATORS;
import static org.masthead.app.forum.Board.SITE;
import static org.masthead.app.forum.Board.all;
import static org.masthead.app.forum.Board.offers;
import static org.masthead.app.forum.Board.texts;
import static org.masthead.app.forum.Board.user;
import static org.masthead.app.forum.Board.xml;

import com.fasterxml.jackson.databind.JsonNode;
import io.vertx.core.http.HttpMethod;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.masthead.app.testing.TestUser;
import org.masthead.platform.forum.LatestPosts;
import org.masthead.platform.http.Caller;
import org.masthead.platform.service.Platform;
import org.masthead.platform.sites.SiteMaps;
import org.masthead.platform.testing.TestVisitor;
import org.masthead.platform.testing.TestVisitor.Response;
import org.w3c.dom.Element;

/** Forums through the gateway: their pages, API, cache, feeds and search. */
class ForumTest {
    private static final TestUser AUTHOR = user();
    private static final TestVisitor ANN = AUTHOR.visitor();
    private static final TestVisitor BOB = user("members").visitor();
    private static final TestVisitor MODERATOR = user(MODERATORS).visitor();

    @BeforeEach
    void letTheRateLimitPass() {
        CLOCK.advance(Duration.ofMinutes(2));
    }

    @Test
    void aReplyTakesOverSubjectAndReferenceAndADeletedMessageKeepsItsRepliesInPlace() {
        Board board = Board.create("replies");
        JsonNode root = ANN.post(
                        board.api("/threads?about=content.asset:9"), Map.of("subject", "Bins <b>", "body", "When?"))
                .expect(201)
                .json();
        JsonNode first = board.reply(BOB, root, "Monday");
        JsonNode second = board.reply(ANN, first, "Thanks");

        assertThat(second.get("subject").asText()).isEqualTo("Re: Bins <b>");
        assertThat(second.get("about").asText()).isEqualTo("content.asset:9");
        assertThat(GUEST.get(board.threadPage(root)).text()).contains("Bins &lt;b&gt;");
        assertThat(offers(xml(GUEST, board.threadPage(root)))).containsExactly("", "", "");
        assertThat(offers(xml(ANN, board.threadPage(root))))
                .containsExactly("reply edit delete", "reply report", "reply edit delete");

        ANN.delete(board.api(first, "")).expect(403);
        ANN.with("If-Match", "\"1\"")
                .put(board.api(first, ""), Map.of("body", "Forged"))
                .expect(403);
        BOB.with("If-Match", "\"9\"")
                .put(board.api(first, ""), Map.of("body", "Stale"))
                .expect(412);
        String own = first.get("url").asText();
        TestUser.submit(BOB, own + "edit/", "message", "post", "body", "Tuesday", "version", "1")
                .expect(303);
        assertThat(TestUser.submit(BOB, own + "edit/", "message", "post", "body", "Friday", "version", "1")
                        .text())
                .contains("Somebody has changed this", "Friday");
        assertThat(GUEST.get(board.threadPage(root)).text()).contains("Tuesday", "edited");
        TestUser.submit(BOB, own + "delete/", "delete", "delete").expect(303);
        assertThat(texts(xml(GUEST, board.threadPage(root)), "body"))
                .containsExactly("<p>When?</p>", "", "<p>Thanks</p>");

        ANN.delete(board.api(second, "")).expect(204);
        assertThat(all(xml(GUEST, board.threadPage(root)), "message")).hasSize(1);
        ANN.delete(board.api(root, "")).expect(204);
        GUEST.get(board.threadPage(root)).expect(404);
    }

    @Test
    void threadsAreListedByTopicAndPagedAndEveryViewIsAsTheSchemaSays() {
        Board board = Board.create("views").mount("/again/");
        ANN.post(board.api("/topics"), Map.of("name", "Waste")).expect(403);
        String topic = MODERATOR
                .post(board.api("/topics"), Map.of("name", "Waste"))
                .expect(201)
                .json()
                .get("id")
                .asText();
        JsonNode filed = ANN.post(board.api("/threads"), Map.of("subject", "Filed", "body", "x", "topic", topic))
                .expect(201)
                .json();
        List<Map<String, Object>> messages = IntStream.range(0, 60)
                .mapToObj(n -> Map.<String, Object>of(
                        "source", "m" + n, "author", "A", "sent", Instant.EPOCH, "body", "m" + n))
                .toList();
        ADMIN.post(
                        board.api("/imports"),
                        Map.of("threads", List.of(Map.of("source", "t", "subject", "Long", "messages", messages))))
                .expect(200);
        String longThread =
                all(xml(GUEST, "/again/?topic=none"), "thread").getFirst().getAttribute("url");
        String number = topic.split(":", 2)[1];

        assertThat(texts(xml(GUEST, "/views/"), "subject")).containsExactly("Filed", "Long");
        assertThat(texts(xml(GUEST, "/views/?topic=" + number), "subject")).containsExactly("Filed");
        assertThat(texts(xml(GUEST, "/views/topics/"), "numThreads")).containsExactly("1", "1");
        assertThat(longThread).startsWith("/again/threads/");
        assertThat(Stream.of(1, 2, 3).flatMap(page -> texts(xml(GUEST, longThread + "?page=" + page), "body").stream()))
                .containsExactlyElementsOf(IntStream.range(0, 60)
                        .mapToObj(n -> "<p>m" + n + "</p>")
                        .toList());
        Element last = all(xml(GUEST, longThread + "?page=3"), "message").getLast();
        assertThat(GUEST.get(last.getAttribute("linkURL")).header("Location"))
                .startsWith(longThread + "?page=3#message-");
        Stream.of("?page=4", "?page=x")
                .forEach(query -> GUEST.get(longThread + query).expect(404));
        GUEST.get("/views/?topic=0").expect(404);
        assertThat(GUEST.get("/views/?lang=de").text()).contains("Alle Themen", "href=\"/views/topics/?lang=de\"");

        MODERATOR.post(longThread + "pin/", "").expect(303);
        MODERATOR.post(board.threadPage(filed) + "lock/", "").expect(303);
        assertThat(texts(xml(GUEST, "/views/"), "subject")).containsExactly("Long", "Filed");
        ANN.post(board.api(filed, "/replies"), Map.of("body", "Late")).expect(409);
        assertThat(TestUser.submit(ANN, filed.get("url").asText() + "reply/", "message", "post", "body", "Kept words")
                        .text())
                .contains("No more replies are taken here.", "Kept words");
        board.reply(MODERATOR, filed, "The last word");

        MODERATOR
                .put(board.api("/alerts"), Map.of("thread", filed.get("thread"), "frequency", "daily"))
                .expect(200);
        String message = filed.get("url").asText();
        for (String page : List.of(
                "/views/alerts/",
                "/views/moderation/",
                "/views/new/",
                "/views/topics/" + number + "/",
                message + "reply/",
                message + "edit/",
                message + "reject/",
                longThread + "unpin/")) {
            assertThat(all(xml(MODERATOR, page), "form")).as(page).isNotEmpty();
        }
        Response preview =
                TestUser.submit(ANN, "/views/new/?output=xml", "message", "preview", "subject", "S", "body", "Draft");
        assertThat(texts(Board.validated(preview), "body")).containsExactly("<p>Draft</p>");

        takeApart(board, number, longThread);
    }

    /** By the forms: a topic, a thread, and at last the forum with both its mounts. */
    private static void takeApart(Board board, String number, String longThread) {
        TestUser.submit(MODERATOR, "/views/topics/new/", "topic", "add", "name", "Parks")
                .expect(303);
        TestUser.submit(MODERATOR, "/views/topics/" + number + "/", "topic", "delete")
                .expect(303);
        TestUser.submit(MODERATOR, longThread + "delete/", "delete", "delete", "sure", "true")
                .expect(303);
        assertThat(texts(xml(GUEST, "/views/topics/"), "numThreads")).containsExactly("0", "1");
        TestUser.submit(MODERATOR, "/views/moderation/", "moderation", "save", "mode", "premoderated")
                .expect(303);
        assertThat(board.start(BOB, "Held", "x").get("state").asText()).isEqualTo("pending");
        TestUser.submit(ADMIN, "/admin/forums/views/", "delete", "delete", "sure", "true")
                .expect(303);
        GUEST.get("/again/topics/").expect(404);
        assertThat(ADMIN.get("/api/v1/sites/main").text()).doesNotContain("views");
    }

    @Test
    void anonymousPagesAreStoredUntilWhatTheyShowChangesAndPersonalOnesNever() {
        Board board = Board.create("cached").premoderated();
        JsonNode one = board.start(MODERATOR, "One", "x");
        JsonNode other = board.start(MODERATOR, "Other", "x");
        List<String> pages = List.of(
                "/cached/", "/cached/topics/", "/cached/feed.atom", board.threadPage(one), board.threadPage(other));
        Supplier<List<String>> cache = () ->
                pages.stream().map(page -> GUEST.get(page).expect(200).cache()).toList();
        await().untilAsserted(() -> assertThat(cache.get()).containsOnly("HIT"));

        JsonNode held = board.reply(ANN, one, "Unapproved");
        Response own = ANN.get(board.threadPage(one));
        assertThat(own.text()).contains("Unapproved", AUTHOR.name());
        assertThat(own.header("Cache-Control")).isEqualTo("private, no-store");
        assertThat(BOB.get(board.threadPage(one)).text()).doesNotContain("Unapproved", AUTHOR.name());
        assertThat(cache.get()).containsOnly("HIT");

        String approval =
                all(xml(MODERATOR, "/cached/moderation/"), "message").getFirst().getAttribute("approveURL");
        ANN.with("If-Match", "\"1\"")
                .put(board.api(held, ""), Map.of("body", "Unapproved, and edited"))
                .expect(200);
        String again = MODERATOR.post(approval, "").expect(303).header("Location");
        assertThat(MODERATOR.get(again).text()).contains("has changed since you saw it", "and edited");
        assertThat(cache.get()).containsOnly("HIT");

        assertThat(MODERATOR.post(again, "").header("Location")).startsWith("/cached/moderation/");
        assertThat(cache.get()).containsExactly("MISS", "MISS", "MISS", "MISS", "HIT");
        assertThat(GUEST.get("/cached/feed.atom").text()).contains("<title>Re: One</title>", "&lt;p&gt;Unapproved");

        board.rights("members", "members");
        pages.forEach(page -> GUEST.get(page).expect(401));
        pages.forEach(page -> ANN.get(page).expect(403));
        pages.forEach(page -> assertThat(BOB.get(page).expect(200).cache()).isEqualTo("PASS"));
        assertThat(ANN.get("/api/v1/forums").text()).doesNotContain("cached");
    }

    @Test
    void countsFeedsSearchAndThePortletShowOnlyWhatIsApprovedAndReadable() {
        Board board = Board.create("held").premoderated();
        JsonNode root = board.start(ANN, "Zebrafinch", "seen at the mill");
        Supplier<String> shown = () -> GUEST.get("/held/").text()
                + GUEST.get("/held/feed.atom").text()
                + GUEST.get(board.api("/threads")).text()
                + latest()
                + GUEST.get("/api/v1/search?terms=mill").text();

        assertThat(shown.get()).doesNotContain("Zebrafinch");
        assertThat(texts(xml(GUEST, "/held/topics/"), "latestPost")).isEmpty();
        GUEST.get(board.api(root, "")).expect(404);
        BOB.get(board.threadPage(root)).expect(404);
        ANN.post(board.api(root, "/approve"), "").expect(403);
        assertThat(offers(xml(MODERATOR, "/held/moderation/"))).containsExactly("edit delete approve reject");

        MODERATOR.post(board.api(root, "/approve"), "").expect(200);
        board.reply(MODERATOR, root, "Zebrafinch indeed");
        board.reply(BOB, root, "Zebrafinch, unapproved");
        await().until(() -> found(GUEST) == 2);
        assertThat(texts(xml(GUEST, "/held/"), "numReplies")).containsExactly("1");
        assertThat(latest())
                .contains("Zebrafinch indeed", "/held/messages/", "forum.posts:held")
                .doesNotContain("unapproved");

        board.rights("members", "members");
        assertThat(List.of(found(GUEST), found(BOB))).containsExactly(0, 2);
        assertThat(latest()).doesNotContain("Zebrafinch");
        board.rights("*", "signed-in");

        // An edit needs approval again, and until then the whole thread is out of sight.
        ANN.with("If-Match", ANN.get(board.api(root, "")).header("ETag"))
                .put(board.api(root, ""), Map.of("subject", "Zebrafinch", "body", "Buy my mill"))
                .expect(200);
        assertThat(shown.get()).doesNotContain("Zebrafinch");
        assertThat(found(GUEST)).isZero();
    }

    @Test
    void aReportedMessageWaitsUntilItIsKeptOrRejectedAndItsAuthorLearnsWhy() {
        Board board = Board.create("reports");
        TestUser moderator = user(MODERATORS);
        TestUser author = user();
        JsonNode root = board.start(ANN, "Calm", "x");
        JsonNode rude = board.reply(author.visitor(), root, "Rude words");
        TestUser.submit(BOB, root.get("url").asText() + "report/", "report", "report", "reason", "Dull")
                .expect(303);
        BOB.post(board.api(rude, "/report"), Map.of("reason", "Unkind")).expect(204);

        assertThat(texts(xml(MODERATOR, "/reports/moderation/"), "report")).containsExactly("Dull", "Unkind");
        assertThat(ANN.get(board.api(root, "")).text()
                        + ANN.get(board.threadPage(root)).text())
                .doesNotContain("Dull");
        MODERATOR.post(root.get("url").asText() + "dismiss/", "").expect(303);
        MODERATOR.post(board.api(rude, "/reject"), Map.of("reason", " ")).expect(422);
        MODERATOR
                .post(board.api(rude, "/reject"), Map.of("reason", "Please be kind."))
                .expect(200);

        assertThat(MODERATOR.get(board.api("/queue")).json().get("items")).isEmpty();
        assertThat(GUEST.get(board.threadPage(root)).text()).contains("Calm").doesNotContain("Rude words");
        assertThat(Board.awaitMail(author, 1).getFirst().body()).contains("Please be kind.", "Rude words");
        assertThat(Board.mailTo(moderator))
                .filteredOn(mail -> mail.subject().contains("Forum reports"))
                .singleElement()
                .satisfies(mail -> assertThat(mail.body()).contains(SITE.url() + "reports/moderation/"));
        assertThat(ADMIN.get(board.api("/audit?id=" + rude.get("id").asText()))
                        .json()
                        .findValuesAsText("action"))
                .containsExactly("posted", "reported", "rejected");
    }

    @Test
    void guestsAreHeldLimitedAndTrapped() {
        Board board = Board.create("guests");
        GUEST.get("/guests/new/").expect(401);
        board.rights("*", "*");

        TestUser.submit(
                        GUEST,
                        "/guests/new/",
                        "message",
                        "post",
                        "subject",
                        "Pills",
                        "name",
                        "Bot",
                        "body",
                        "x",
                        "website",
                        "y")
                .expect(303);
        assertThat(MODERATOR.get(board.api("/queue")).json().get("items")).isEmpty();
        for (int i = 0; i < Board.PER_MINUTE; i++) {
            TestUser.submit(
                            GUEST,
                            "/guests/new/",
                            "message",
                            "post",
                            "subject",
                            "S",
                            "name",
                            "admin",
                            "email",
                            "g@example.org",
                            "body",
                            "x")
                    .expect(303);
        }
        assertThat(TestUser.submit(
                                GUEST,
                                "/guests/new/?lang=de",
                                "message",
                                "post",
                                "subject",
                                "S",
                                "name",
                                "G",
                                "body",
                                "Kept")
                        .text())
                .contains("Sie senden zu schnell.", "Kept");
        GUEST.post(board.api("/threads"), Map.of("subject", "S", "name", "G", "body", "x"))
                .expect(429);

        assertThat(texts(xml(MODERATOR, "/guests/moderation/"), "displayName"))
                .hasSize(Board.PER_MINUTE)
                .containsOnly("admin (guest)");
        assertThat(MODERATOR.get(board.api("/queue")).text()).doesNotContain("g@example.org");
        CLOCK.advance(Duration.ofMinutes(1));
        GUEST.post(board.api("/threads"), Map.of("subject", "S", "name", "G", "body", "x"))
                .expect(201);
    }

    @Test
    void aFileIsTypedByItsContentAndIsForThoseWhoMaySeeItsMessage() {
        Board board = Board.create("files2").premoderated();
        byte[] page = "<!DOCTYPE html><html><script>x()</script></html>".getBytes(UTF_8);
        JsonNode file = ANN.send(HttpMethod.POST, board.api("/attachments?name=C%3A%5Cm%C3%BChle.png"), page)
                .expect(201)
                .json();
        Map<String, Object> draft = Map.of("subject", "S", "body", "x", "attachments", List.of(file.get("id")));

        assertThat(file.get("mediaType").asText()).isEqualTo("text/html");
        ANN.send(HttpMethod.POST, board.api("/attachments?name=big"), new byte[4097])
                .expect(413);
        BOB.post(board.api("/threads"), draft).expect(422);
        JsonNode message = ANN.post(board.api("/threads"), draft).expect(201).json();
        String url = message.at("/attachments/0/url").asText();
        GUEST.get(url).expect(404);

        MODERATOR.post(board.api(message, "/approve"), "").expect(200);
        Response download = GUEST.get(url).expect(200);
        assertThat(download.body().getBytes()).isEqualTo(page);
        assertThat(download.header("Content-Disposition")).isEqualTo("attachment; filename*=UTF-8''m%C3%BChle.png");
        assertThat(download.header("Content-Security-Policy")).startsWith("sandbox");
        MODERATOR.delete(board.threadApi(message)).expect(204);
        GUEST.get(url).expect(404);
    }

    private static int found(TestVisitor who) {
        return who.get("/api/v1/search?terms=zebrafinch").json().path("total").asInt(-1);
    }

    private static String latest() {
        Platform platform = SITE.installation().node().platform();
        long version = new SiteMaps(platform.client(), "test")
                .current(Caller.service("test"))
                .version();
        return LatestPosts.fetch(platform.client(), Caller.service("test"), "main", version, null, 50)
                .await()
                .toString();
    }
}
