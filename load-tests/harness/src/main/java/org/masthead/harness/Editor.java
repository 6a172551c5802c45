package org.masthead.harness;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.net.http.HttpRequest;
import java.util.Map;
import java.util.function.Supplier;
import org.masthead.platform.json.Json;

/** An administrator at the API. No call is ever repeated. */
public record Editor(Supplier<Door> gateway, String token) {
    public Door.Reply get(String path) {
        return Door.send(request(path));
    }

    public Door.Reply post(String path, Object body) {
        return Door.send(request(path).POST(HttpRequest.BodyPublishers.ofString(Json.text(body))));
    }

    public Door.Reply put(String path, String etag, Object body) {
        return Door.send(
                request(path).header("If-Match", etag).PUT(HttpRequest.BodyPublishers.ofString(Json.text(body))));
    }

    public Door.Reply create(String name, String title) {
        return post("/sections/content/items", article(name, title));
    }

    /** Saves another title, and gives the first reply that is not a success, or else the save's. */
    public Door.Reply retitle(String id, String name, String title) {
        Door.Reply draft = get("/items/" + id);
        return draft.isOk() ? put("/items/" + id, draft.header("ETag"), article(name, title)) : draft;
    }

    public Door.Reply publish(String id) {
        return post("/items/" + id + "/publish", Map.of());
    }

    /** Creates and publishes an article, and gives its id. Throws if that fails. */
    public String publishNew(String name, String title) {
        String id = create(name, title).json().get("id").asText();
        publish(id).ok();
        return id;
    }

    /** Mounts an instance at {@code /KEY/}. Throws if that fails. */
    public void mount(String application, String key) {
        Door.Reply main = get("/sites/main");
        var site = (ObjectNode) main.json();
        site.withArrayProperty("mounts")
                .addObject()
                .put("path", "/" + key + "/")
                .put("application", application)
                .put("instance", key);
        put("/sites/main", main.header("ETag"), site).ok();
    }

    private static Map<String, Object> article(String name, String title) {
        return Map.of(
                "type",
                "article",
                "name",
                name,
                "language",
                "en",
                "title",
                title,
                "fields",
                Map.of("body", "<p>Some words.</p>"));
    }

    private HttpRequest.Builder request(String path) {
        return gateway.get().request("/api/v1" + path).header("Authorization", "Bearer " + token);
    }
}
