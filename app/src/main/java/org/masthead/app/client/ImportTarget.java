package org.masthead.app.client;

import com.fasterxml.jackson.annotation.JsonAnyGetter;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The section that an import fills. Every call blocks, may be repeated without harm, and answers in the order it
 * was asked. A <em>source</em> is the importer's own lasting key for a thing.
 */
public interface ImportTarget {
    /** The most items that one call of {@link #putItems} takes. */
    int MAX_ITEMS = 200;

    /** The most sources that one call of {@link #reserveIds} takes. */
    int MAX_KEYS = 1000;

    int MAX_COMMENTS = 5000;

    /** First path segments at which something other than this section answers. Changes nothing. */
    Set<String> reservedNames();

    /** The item id for each source, so that links can be written before their targets exist. */
    List<String> reserveIds(List<String> sources);

    /** Parents come before their children. */
    List<Result> putCategories(List<Category> categories);

    List<Result> putItems(List<Item> items);

    Result putFile(File file);

    /**
     * Sends at most {@link #MAX_ITEMS} threads and {@link #MAX_COMMENTS} comments.
     *
     * @throws ApiException if the site takes none of them
     */
    void putComments(List<Discussion> threads);

    /** @param to the id of an item, category or file, or an address */
    void putRedirect(String from, String to);

    /** Whether the site still has the name that it was installed with. */
    boolean isUnnamed();

    void nameSite(String name, String language);

    /** @param path names from the tree's root down; empty for the root itself */
    record Category(
            String tree,
            List<String> path,
            String title,
            String description,
            boolean inMenu,
            @Nullable String indexItem,
            List<String> oldAddresses) {
        /** The tree that a new site's menu shows. */
        public static final String TOPICS = "topics";

        public static final String TAGS = "tags";

        /** The root of the topics, which describes the front page. */
        public static Category root(String title, String description, @Nullable String frontPage) {
            return new Category(TOPICS, List.of(), title, description, true, frontPage, List.of());
        }
    }

    /**
     * @param publish null for a draft
     * @param comments {@code open} or {@code closed}; null to do as the section does
     */
    record Item(
            String source,
            Body item,
            @Nullable Publication publish,
            List<String> oldAddresses,
            @Nullable String comments) {
        public Item(String source, Body item, @Nullable Publication publish, List<String> oldAddresses) {
            this(source, item, publish, oldAddresses, null);
        }
    }

    /** @param about the id of the item that the comments are on */
    record Discussion(String about, String subject, List<Comment> messages) {}

    /** @param parent the source of an earlier comment */
    record Comment(String source, @Nullable String parent, String author, Instant sent, String body, String format) {}

    /** @param categories ids; the first is the primary one */
    record Body(
            String type,
            String name,
            String language,
            String title,
            Fields fields,
            String folder,
            List<String> categories) {}

    /**
     * The fields of the article, page and news types; only news has a date.
     *
     * @param others any further fields that the item's type declares, by name
     */
    record Fields(
            @Nullable String lead,
            @JsonInclude(JsonInclude.Include.NON_EMPTY) String body,
            @Nullable String author,
            @Nullable LocalDate date,
            List<Image> images,
            @JsonAnyGetter Map<String, JsonNode> others) {}

    /** @param image the id of a file */
    record Image(String image, @Nullable String caption) {}

    /** @param from null for now */
    record Publication(@Nullable Instant from) {}

    record File(String source, String name, long length, Content content) {}

    @FunctionalInterface
    interface Content {
        InputStream open() throws IOException;
    }

    /** What became of one thing. Id and url are absent when it failed; the detail then says why. */
    record Result(
            @Nullable String id,
            @Nullable String url,
            Outcome outcome,
            @Nullable String detail,
            List<String> warnings) {
        public Result(
                @Nullable String id,
                @Nullable String url,
                Outcome outcome,
                @Nullable String detail,
                @Nullable List<String> warnings) {
            this.id = id;
            this.url = url;
            this.outcome = outcome;
            this.detail = detail;
            this.warnings = warnings == null ? List.of() : List.copyOf(warnings);
        }

        public static Result failed(String detail) {
            return new Result(null, null, Outcome.FAILED, detail, List.of());
        }
    }

    enum Outcome {
        @JsonProperty("created")
        CREATED,
        @JsonProperty("updated")
        UPDATED,
        @JsonProperty("unchanged")
        UNCHANGED,
        /** Edited on the site since the last import, and so left alone. */
        @JsonProperty("kept")
        KEPT,
        @JsonProperty("failed")
        FAILED
    }
}
