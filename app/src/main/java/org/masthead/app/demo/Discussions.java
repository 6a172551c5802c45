package org.masthead.app.demo;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Instant;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.masthead.app.client.ApiClient;
import org.masthead.app.client.ImportTarget;

/** The demo's forum at {@code /forum/}, and the comments on its news, as {@code forum.yaml} has them. */
final class Discussions {
    private static final String FORUM = "forums/town";
    private static final String SITE = "sites/main";

    record Talk(
            String title, String introduction, List<String> topics, List<Exchange> threads, List<Exchange> comments) {}

    /** @param page the path of the page that comments are on */
    record Exchange(
            String subject,
            @Nullable String topic,
            @Nullable String page,
            boolean pinned,
            boolean locked,
            List<Post> posts) {}

    /** @param answers the place of an earlier post in its thread, from 1 */
    record Post(String by, int daysAgo, String at, @Nullable Integer answers, String text) {}

    private record Imported(
            String source,
            String subject,
            @Nullable String about,
            @Nullable String topic,
            boolean pinned,
            boolean locked,
            List<ImportTarget.Comment> messages) {}

    private final ApiClient api;
    private final Instant now;
    private final Talk talk = Town.parse("forum.yaml", Talk.class);

    Discussions(ApiClient api, Instant now) {
        this.api = api;
        this.now = now;
    }

    /** @param pages gives the id of the page at a path */
    void load(UnaryOperator<String> pages) {
        if (api.get("forums", JsonNode.class).findValuesAsText("key").stream().noneMatch("town"::equals)) {
            api.post(
                    "forums",
                    Map.of("key", "town", "title", talk.title(), "introduction", talk.introduction()),
                    JsonNode.class);
        }
        Map<String, String> topics = topics();
        send(FORUM, talk.threads().stream().map(thread -> imported(thread, null, topics.get(thread.topic()))));
        send("forums/comments", talk.comments().stream().map(thread -> {
            String item = pages.apply(requireNonNull(thread.page()));
            api.put("items/" + item + "/comments", Map.of("mode", "open"));
            return imported(thread, item, null);
        }));
        ApiClient.Versioned<ObjectNode> site = api.getVersioned(SITE, ObjectNode.class);
        if (!site.value().findValuesAsText("application").contains("forum")) {
            site.value()
                    .withArrayProperty("mounts")
                    .addObject()
                    .put("path", "/forum/")
                    .put("application", "forum")
                    .put("instance", "town");
            api.putVersioned(SITE, site);
        }
    }

    /** Their ids by name. */
    private Map<String, String> topics() {
        var ids = new HashMap<String, String>();
        api.get(FORUM + "/topics", JsonNode.class)
                .path("items")
                .forEach(topic ->
                        ids.put(topic.path("name").asText(), topic.path("id").asText()));
        talk.topics().stream()
                .filter(name -> !ids.containsKey(name))
                .forEach(name -> ids.put(
                        name,
                        api.post(FORUM + "/topics", Map.of("name", name), JsonNode.class)
                                .path("id")
                                .asText()));
        return ids;
    }

    private void send(String forum, Stream<Imported> threads) {
        api.post(forum + "/imports", Map.of("threads", threads.toList()), JsonNode.class);
    }

    private Imported imported(Exchange thread, @Nullable String about, @Nullable String topic) {
        String source = "demo:" + thread.subject();
        var messages = new ArrayList<ImportTarget.Comment>();
        for (Post post : thread.posts()) {
            messages.add(new ImportTarget.Comment(
                    source + "/" + (messages.size() + 1),
                    post.answers() == null ? null : source + "/" + post.answers(),
                    post.by(),
                    now.atZone(ZoneOffset.UTC)
                            .minusDays(post.daysAgo())
                            .with(LocalTime.parse(post.at()))
                            .toInstant(),
                    post.text(),
                    "plain"));
        }
        return new Imported(source, thread.subject(), about, topic, thread.pinned(), thread.locked(), messages);
    }
}
