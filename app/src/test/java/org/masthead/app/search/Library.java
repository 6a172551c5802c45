package org.masthead.app.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.masthead.app.testing.RunningSite;
import org.masthead.platform.testing.Article;
import org.masthead.platform.testing.TestVisitor;

/** Writes pages on a running site, and searches them. */
record Library(RunningSite site) {
    TestVisitor api() {
        return site.administrator();
    }

    String draft(String folder, String name, String title, Map<String, Object> fields, String... categories) {
        return new Article(folder, name, title, fields, categories).create(api(), "content");
    }

    String publish(String id) {
        api().post("/api/v1/items/" + id + "/publish", Map.of()).expect(200);
        return id;
    }

    String page(String folder, String name, String title, String body, String... categories) {
        return publish(draft(folder, name, title, Map.of("body", body), categories));
    }

    String folder(String name) {
        String root = api().get("/api/v1/sections/content").json().get("root").asText();
        return id(api().post("/api/v1/folders", Map.of("parent", root, "name", name, "title", name)));
    }

    void grant(String folder, boolean restricted, String group, String role) {
        String access = "/api/v1/folders/" + folder + "/access";
        api().with("If-Match", api().get(access).header("ETag"))
                .put(access, Map.of("restricted", restricted, "grants", List.of(Map.of("group", group, "role", role))))
                .expect(200);
    }

    void change(String path, Consumer<ObjectNode> edit) {
        TestVisitor.Response read = api().get(path).expect(200);
        var body = (ObjectNode) read.json();
        edit.accept(body);
        api().with("If-Match", read.header("ETag")).put(path, body).expect(200);
    }

    static String id(TestVisitor.Response created) {
        return created.expect(201).json().get("id").asText();
    }

    static List<String> titles(TestVisitor who, String query) {
        return who.get("/api/v1/search?terms=" + query).json().path("results").findValuesAsText("title");
    }

    static void awaitTitles(TestVisitor who, String query, String... expected) {
        await().atMost(Duration.ofSeconds(60))
                .untilAsserted(() -> assertThat(titles(who, query)).containsExactlyInAnyOrder(expected));
    }
}
