package org.masthead.content;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpMethod;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.masthead.content.core.Names;
import org.masthead.platform.http.Caller;
import org.masthead.platform.http.ServiceClient;
import org.masthead.platform.identity.Identity;
import org.masthead.platform.json.Json;
import org.masthead.platform.url.Percent;

/** The content API as one user. JSON is written with single quotes for double ones, and {@code %s} for values. */
public record Api(ServiceClient client, Identity identity) {
    /** A reply of the API. */
    public record Answer(ServiceClient.Answer raw) {
        public int status() {
            return raw.status();
        }

        /** The body of a reply that must have succeeded. */
        public JsonNode json() {
            return raw.json(JsonNode.class);
        }

        public Answer ok() {
            raw.ok();
            return this;
        }

        public String text(String pointer) {
            return json().at(pointer).asText();
        }

        public List<String> each(String pointer, String property) {
            return json().at(pointer)
                    .valueStream()
                    .map(entry -> entry.path(property).asText())
                    .toList();
        }

        public String id() {
            return text("/id");
        }

        public String etag() {
            return raw.headers().get("ETag");
        }

        /** The status and the detail of a refusal. */
        public String problem() {
            return status() + " "
                    + Json.read(raw.body().toString(), JsonNode.class)
                            .path("detail")
                            .asText();
        }
    }

    public Answer get(String path) {
        return call(HttpMethod.GET, path, "", Map.of());
    }

    public Answer post(String path, String json, Object... values) {
        return call(HttpMethod.POST, path, fill(json, values), Map.of());
    }

    public Answer put(String path, String etag, String json, Object... values) {
        return call(HttpMethod.PUT, path, fill(json, values), etag.isEmpty() ? Map.of() : Map.of("If-Match", etag));
    }

    public Answer delete(String path) {
        return call(HttpMethod.DELETE, path, "", Map.of());
    }

    public Answer upload(String name, byte[] bytes) {
        return new Answer(
                send(HttpMethod.POST, "/api/v1/sections/content/assets?name=" + Percent.encode(name), bytes, Map.of()));
    }

    /** Creates an English article at a path, and gives its id. */
    public String article(String path, String title, String body, String... categories) {
        return item("article", path, title, fill("{'body':%s}", body), categories)
                .id();
    }

    public Answer item(String type, String path, String title, String fields, String... categories) {
        ObjectNode item = (ObjectNode) Json.read(
                fill(
                        "{'type':%s,'folder':%s,'name':%s,'language':'en','title':%s,'categories':%s}",
                        type, Names.parent(path), path.substring(path.lastIndexOf('/') + 1), title, categories),
                JsonNode.class);
        item.set("fields", Json.read(fields.contains("\"") ? fields : fields.replace('\'', '"'), JsonNode.class));
        return post("/sections/content/items", "%s", item);
    }

    public String live(String path, String title, String body, String... categories) {
        String id = article(path, title, body, categories);
        publish(id).ok();
        return id;
    }

    public Answer publish(String id) {
        return post("/items/" + id + "/publish", "");
    }

    public Answer publish(String id, Instant from, Instant until) {
        return post("/items/" + id + "/publish", "{'from':%s,'until':%s}", from, until);
    }

    /** Reads an object, changes it and saves it, as a script would. */
    public Answer edit(String path, Consumer<ObjectNode> change) {
        Answer read = get(path);
        ObjectNode body = (ObjectNode) read.json();
        change.accept(body);
        return put(path, read.etag(), "%s", body);
    }

    public Answer retitle(String id, String title) {
        return edit("/items/" + id, item -> item.put("title", title)).ok();
    }

    /** Creates a category at the top of the menu, or below a parent, and gives its id. */
    public String category(String parent, String name) {
        String above = parent.isEmpty() ? get("/category-trees/topics").id() : parent;
        return post("/categories", "{'parent':%s,'name':%s,'title':%s}", above, name, Names.titleOf(name))
                .id();
    }

    /** The id of a folder; the root for an empty path. */
    public String folder(String path) {
        Answer folders = get("/sections/content/folders?limit=500");
        return folders.each("/items", "id").get(folders.each("/items", "path").indexOf(path));
    }

    /** @param grants each as {@code group:role} */
    public Answer grant(String path, boolean restricted, String... grants) {
        return edit("/folders/" + folder(path) + "/access", access -> {
            ArrayNode list = access.put("restricted", restricted).putArray("grants");
            Stream.of(grants)
                    .map(grant -> grant.split(":"))
                    .forEach(grant -> list.addObject().put("group", grant[0]).put("role", grant[1]));
        });
    }

    public static String fill(String json, Object... values) {
        return json.replace('\'', '"')
                .formatted(Stream.of(values)
                        .map(value -> value == null ? "null" : Json.text(value))
                        .toArray());
    }

    private Answer call(HttpMethod method, String path, String body, Map<String, String> headers) {
        return new Answer(send(method, "/api/v1" + path, body.getBytes(UTF_8), headers));
    }

    public ServiceClient.Answer send(HttpMethod method, String target, byte[] body, Map<String, String> headers) {
        return client.request(new Caller(identity, "test"), method, "content", target)
                .compose(request -> {
                    request.headers().addAll(headers);
                    return request.send(Buffer.buffer(body)).compose(ServiceClient.Answer::of);
                })
                .await();
    }
}
