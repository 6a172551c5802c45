package org.masthead.app.forum;

import static org.assertj.core.api.Assertions.assertThat;
import static org.masthead.app.forum.Board.ADMIN;
import static org.masthead.app.forum.Board.GUEST;
import static org.masthead.app.forum.Board.texts;
import static org.masthead.app.forum.Board.xml;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.masthead.app.testing.TestUser;
import org.masthead.platform.testing.Article;
import org.masthead.platform.testing.TestVisitor;

class CommentsTest {
    private static final Board COMMENTS = new Board("comments");

    private final TestVisitor reader = Board.user().visitor();

    private static String publish(String section, String folder, String name) {
        String id = new Article(folder, name, "About " + name, Map.of()).create(ADMIN, section);
        assertThat(ADMIN.post("/api/v1/items/" + id + "/publish", "").status()).isBetween(200, 201);
        return id;
    }

    private static void set(String path, String mode) {
        ADMIN.put("/api/v1" + path + "/comments", Map.of("mode", mode)).expect(200);
    }

    private static TestVisitor.Response comment(TestVisitor who, String item, String body) {
        return who.post(COMMENTS.api("/threads?about=" + item), Map.of("body", body));
    }

    @Test
    void commentsStandBelowTheirItemWhileASwitchSaysSo() {
        ADMIN.post("/api/v1/sections", Map.of("key", "blog", "title", "Blog")).expect(201);
        Board.change(
                "/api/v1/sites/main",
                site -> site.withArrayProperty("mounts")
                        .addObject()
                        .put("path", "/blog/")
                        .put("application", "content")
                        .put("instance", "blog"));
        String item = publish("blog", "", "mill");
        publish("blog", "", "pond");
        assertThat(GUEST.get("/blog/mill/").text()).doesNotContain("id=\"comments\"");
        comment(reader, item, "Too early").expect(404);

        TestUser.submit(ADMIN, "/admin/sections/blog/?section.tab=comments", "comments", "switch", "comments", "open")
                .expect(303);
        assertThat(GUEST.get("/blog/pond/").text()).contains("Sign in to comment");
        String number = item.split(":", 2)[1];
        TestUser.submit(reader, "/comments/items/" + number + "/new/", "message", "post", "body", "Lovely mill")
                .expect(303);
        JsonNode first = ADMIN.get(COMMENTS.api("/queue")).json().at("/items/0");
        assertThat(reader.get("/blog/mill/").text()).contains("Lovely mill", "Waiting for approval");
        assertThat(GUEST.get("/blog/mill/").text()).contains("Comments (0)").doesNotContain("Lovely mill");

        ADMIN.post(COMMENTS.api(first, "/approve"), "").expect(200);
        assertThat(COMMENTS.reply(ADMIN, first, "Thank you").get("about").asText())
                .isEqualTo(item);
        assertThat(texts(xml(GUEST, "/blog/mill/"), "body")).containsExactly("<p>Lovely mill</p>", "<p>Thank you</p>");
        assertThat(GUEST.get("/blog/mill/").text()).contains("Comments (2)");
        assertThat(List.of(
                        GUEST.get("/blog/mill/").cache(),
                        GUEST.get("/blog/pond/").cache()))
                .containsOnly("HIT");

        TestUser.submit(ADMIN, "/admin/items/" + number + "/organise/", "comments", "switch", "comments", "closed")
                .expect(303);
        assertThat(GUEST.get("/blog/mill/").text()).contains("Lovely mill", "Comments are closed.");
        comment(reader, item, "Too late").expect(409);
        set("/items/" + item, "off");
        assertThat(GUEST.get("/blog/mill/").text()).doesNotContain("Lovely mill");
        reader.put("/api/v1/items/" + item + "/comments", Map.of("mode", "open"))
                .expect(403);
    }

    @Test
    void commentsAreForThoseWhoMayReadTheirItem() {
        String folder = ADMIN.post(
                        "/api/v1/folders", Map.of("parent", "content.folder:1", "name", "club", "title", "Club"))
                .expect(201)
                .json()
                .get("id")
                .asText();
        String item = publish("content", "club", "minutes");
        set("/items/" + item, "open");
        JsonNode comment = comment(ADMIN, item, "Between ourselves").expect(201).json();
        String page = "/comments/items/" + item.split(":", 2)[1] + "/";
        List<String> ways = List.of(
                page,
                COMMENTS.api(comment, ""),
                COMMENTS.threadApi(comment) + "/messages",
                COMMENTS.api("/threads?about=" + item));
        assertThat(texts(xml(GUEST, page), "body")).containsExactly("<p>Between ourselves</p>");
        ways.forEach(way -> GUEST.get(way).expect(200));
        Stream.of("/comments/", "/comments/feed.atom", COMMENTS.threadPage(comment))
                .forEach(way -> GUEST.get(way).expect(404));
        GUEST.get(COMMENTS.api("/threads")).expect(422);

        Board.change(
                "/api/v1/folders/" + folder + "/access",
                access -> access.put("restricted", true)
                        .putArray("grants")
                        .addObject()
                        .put("group", "members")
                        .put("role", "view"));
        TestVisitor member = Board.user("members").visitor();
        ways.forEach(way -> GUEST.get(way).expect(401));
        ways.forEach(way -> reader.get(way).expect(403));
        ways.forEach(way -> member.get(way).expect(200));

        ADMIN.post("/api/v1/items/" + item + "/unpublish", "");
        ways.forEach(way -> member.get(way).expect(404));
        assertThat(ADMIN.get(page).text()).contains("Between ourselves", "Only moderators see this.");
    }
}
