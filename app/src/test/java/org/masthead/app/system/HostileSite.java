package org.masthead.app.system;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import io.vertx.core.http.HttpMethod;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Function;
import javax.imageio.ImageIO;
import org.masthead.app.testing.RunningSite;
import org.masthead.app.testing.TestUser;
import org.masthead.platform.json.Json;
import org.masthead.platform.testing.TestVisitor;
import org.masthead.platform.testing.TestVisitor.Response;
import org.masthead.platform.url.Percent;

/**
 * Fills every free-text field of a site with the worst text that it takes. In the JSON here {@code TEXT} stands for that
 * text and {@code LINK} for the worst address, and single quotes for double ones.
 */
final class HostileSite {
    /** Where what was made can be seen. */
    final List<String> addresses = new ArrayList<>();

    /** What failed, or took not even the mildest text. */
    final List<String> faults = new ArrayList<>();

    /** An administrator with a hostile name. */
    final TestVisitor author;

    private final RunningSite site;
    private final List<String> links;
    private String image;
    private String file;
    private String category;

    HostileSite(RunningSite site, HostileNeighbour neighbour) throws IOException {
        this.site = site;
        links = List.of("javascript:evil()", site.url() + "?" + Hostile.LINE, site.url() + "?a='evil=1&b=%22%3E");
        TestUser user = TestUser.administrator(site, "author");
        author = user.visitor().with("Sec-Fetch-Site", "same-origin");
        put("/users/" + user.id(), "{'name':'author','displayName':TEXT,'email':'a@example.org','administrator':true}");
        post("/webhooks", "{'url':'" + neighbour.url("/hook") + "'}");
        structure();
        files();
        String item = items();
        post("/forums", "{'key':'town','title':TEXT,'introduction':TEXT,'attachments':true}");
        portal(item, neighbour.url("/feed"));
        put("/sites/main", """
                {'name':TEXT,'origin':'%s','mounts':[{'path':'/','application':'content','instance':'content'},
                {'path':'/topics/','application':'navigation','instance':'topics'},
                {'path':'/forum/','application':'forum','instance':'town'},
                {'path':'/portal/','application':'portal','instance':'museum'}]}""".formatted(site.url().toString().replaceAll("/$", "")));
        forum(item);
        editorialWork(item);
        String invited = post("/users", "{'name':'invited','displayName':TEXT,'email':'invited@example.org'}");
        post("/users/" + invited + "/invitation", "");
    }

    private void structure() {
        post("/groups", "{'key':'readers','title':TEXT}");
        post("/tokens", "{'name':TEXT}");
        put("/sections/content", "{'title':TEXT}");
        post("/folders", "{'parent':'content.folder:1','name':'folder','title':TEXT}");
        post("/category-trees", "{'key':'places','title':TEXT}");
        category = post("/categories", """
                {'parent':'content.category:1','name':'topic','title':TEXT,'description':TEXT,
                'translations':[{'language':'de','title':TEXT,'description':TEXT}]}""");
        put("/categories/" + category + "/page", "{'quickLinks':[{'title':TEXT,'target':LINK,'description':TEXT}]}");
        put("/sections/content/redirects", "{'from':'/old/','to':LINK}");
        post("/sections/content/aliases", "{'title':TEXT,'target':LINK}");
        post("/sections/content/templates", "{'type':'article','context':'print','name':TEXT,'layout':'print'}");
        put("/workflows/odd", "{'title':TEXT,'approvals':[{'name':TEXT}]}");
        put("/lifecycles/odd", "{'title':TEXT,'phases':[{'name':TEXT,'effect':'none'}]}");
        put("/types/odd", """
                {'key':'odd','label':TEXT,'description':TEXT,'extends':'article',
                'fields':[{'name':'grade','label':TEXT,'kind':'choice','choices':[TEXT]}]}""");
        post("/search/synonyms", "{'phrases':['%s','bins']}".formatted(Hostile.MARK));
        addresses.addAll(List.of("/old/", "/admin/types/odd/", "/admin/workflows/odd/", "/admin/lifecycles/odd/"));
    }

    private void files() throws IOException {
        var png = new ByteArrayOutputStream();
        ImageIO.write(new BufferedImage(8, 8, BufferedImage.TYPE_INT_RGB), "png", png);
        image = upload("/sections/content/assets", ".png", png.toByteArray());
        file = upload("/sections/content/assets", ".html", ("<html>" + Hostile.LINE).getBytes(UTF_8));
    }

    /** One live item of each type, with every field filled. Gives the last. */
    private String items() {
        String item = null;
        for (JsonNode type : author.get("/api/v1/types").json().get("items")) {
            if (!type.at("/declaration/abstract").asBoolean()) {
                String key = type.get("key").asText();
                item = post(
                        "/sections/content/items",
                        "{'type':'%s','name':'%1$s','language':'en','title':TEXT,'folder':'folder','categories':['%s'],'fields':%s}"
                                .formatted(key, category, values(type.get("fields"))));
                post("/items/" + item + "/publish", "{}");
                addresses.addAll(List.of("/folder/" + key + "/", "/folder/" + key + "/index.json"));
                addresses.add("/admin/items/" + item.replaceAll(".*:", "") + "/");
            }
        }
        return item;
    }

    private String values(JsonNode fields) {
        var values = new StringJoiner(",", "{", "}");
        for (JsonNode field : fields) {
            int room = field.path("maxLength").asInt(Integer.MAX_VALUE);
            String value = switch (field.get("kind").asText()) {
                case "text" -> room >= 100 ? "TEXT" : room >= 8 ? "'" + Hostile.MARK + "'" : "'<a>'";
                case "rich-text" -> "TEXT";
                case "link" -> "LINK";
                case "date" -> "'2099-01-01'";
                case "choice" -> field.path("required").asBoolean() ? "'homepage'" : "null";
                case "image" -> "'" + image + "'";
                case "file" -> "'" + file + "'";
                case "parts" -> "[" + values(field.get("fields")) + "]";
                default -> "null";
            };
            values.add("'" + field.get("name").asText() + "':" + value);
        }
        return values.toString();
    }

    private void editorialWork(String item) {
        TestUser.create(site, "approver", "readers");
        put("/folders/content.folder:1/access", "{'grants':[{'group':'readers','role':'approve'}]}");
        String draft =
                post("/sections/content/items", "{'type':'article','name':'draft','language':'en','title':TEXT}");
        String review = post("/items/" + draft + "/reviews", "{'comment':TEXT}");
        post("/reviews/" + review + "/comments", "{'comment':TEXT}");
        String release = post("/releases", "{'title':TEXT,'entries':[{'item':'" + draft + "'}]}");
        post("/releases/" + release + "/reviews", "{'comment':TEXT}");
        String broken = post("/sections/content/items", """
                {'type':'bookmark','name':'broken','language':'en','title':TEXT,'fields':{'url':'%s'}}""".formatted(draft));
        post("/items/" + broken + "/publish", "{}");
        post("/search/promotions", "{'terms':'%s','target':'%s'}".formatted(Hostile.MARK, item));
        addresses.add("/admin/reviews/" + review.replaceAll(".*:", "") + "/");
    }

    private void forum(String item) {
        put(
                "/forums/town",
                "{'title':TEXT,'introduction':TEXT,'attachments':true,'rights':{'read':['*'],'post':['*'],'moderate':[]}}");
        TestVisitor reader = TestUser.create(site, "reader").visitor().with("Sec-Fetch-Site", "same-origin");
        reader.put("/api/v1/forums/town/alerts", "{\"frequency\":\"instant\"}").expect(200);
        String message = post(
                "/forums/town/threads",
                "{'subject':TEXT,'body':TEXT,'topic':'%s','attachments':['%s']}"
                        .formatted(
                                post("/forums/town/topics", "{'name':TEXT}"),
                                upload("/forums/town/attachments", ".txt", Hostile.LINE.getBytes(UTF_8))));
        String replies = "/forums/town/messages/" + message + "/replies";
        post(replies, "{'body':TEXT,'format':'html'}");
        worst("{'body':TEXT,'name':TEXT}", json -> site.visitor().post("/api/v1" + replies, json));
        worst("{'reason':TEXT}", json -> reader.post("/api/v1/forums/town/messages/" + message + "/report", json));
        put("/items/" + item + "/comments", "{'mode':'open'}");
        post("/forums/comments/threads?about=" + item, "{'body':TEXT}");
    }

    private void portal(String item, String feed) {
        post("/workspaces", "{'key':'museum','title':TEXT,'description':TEXT,'everyone':true}");
        String page = "/workspaces/museum/pages/"
                + post("/workspaces/museum/pages", "{'name':'shop','title':TEXT,'description':TEXT}");
        List.of(
                        "'html','settings':{'html':TEXT}",
                        "'item','settings':{'item':'" + item + "','style':'whole'}",
                        "'category','settings':{'category':'" + category + "','pictures':true}",
                        "'news','settings':{'more':LINK}",
                        "'links','settings':{'links':'%s | /a/ | %1$s'}".formatted(Hostile.MARK),
                        "'search','settings':{'hint':TEXT}",
                        "'feed','settings':{'url':'" + feed + "'}",
                        "'topics'",
                        "'events'",
                        "'forum'")
                .forEach(type -> post(page + "/portlets", "{'title':TEXT,'type':" + type + "}"));
    }

    private String upload(String path, String extension, byte[] content) {
        Response answer = null;
        for (String name : Hostile.TEXTS) {
            answer = author.send(
                    HttpMethod.POST,
                    "/api/v1" + path + "?name="
                            + Percent.encode(name.replace("/", "").replace("\\", "") + extension),
                    content);
            if (!isRefused(answer)) {
                break;
            }
        }
        return answer.expect(201).json().get("id").asText();
    }

    private String post(String path, String template) {
        return worst(template, json -> author.post("/api/v1" + path, json));
    }

    private void put(String path, String template) {
        String version = author.get("/api/v1" + path).header("ETag");
        worst(
                template,
                json -> (version == null ? author : author.with("If-Match", version)).put("/api/v1" + path, json));
    }

    /** Gives the id of what was made, if it has one. */
    private String worst(String template, Function<String, Response> send) {
        Response answer = null;
        for (String link : template.contains("LINK") ? links : List.of("")) {
            for (String text : Hostile.TEXTS) {
                answer = send.apply(template.replace('\'', '"')
                        .replace("TEXT", Json.text(text))
                        .replace("LINK", Json.text(link)));
                if (answer.status() < 300) {
                    return answer.text().isEmpty()
                            ? ""
                            : answer.json().path("id").asText();
                }
                if (!isRefused(answer)) {
                    faults.add(template + " failed: " + answer.text());
                }
            }
        }
        faults.add(template + " was refused: " + answer.text());
        return "";
    }

    private static boolean isRefused(Response answer) {
        return answer.status() == 400 || answer.status() == 422;
    }
}
