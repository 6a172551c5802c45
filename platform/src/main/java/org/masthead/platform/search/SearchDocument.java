package org.masthead.platform.search;

import com.fasterxml.jackson.annotation.JsonSubTypes;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One thing that a search can find: an object in one language and one state.
 *
 * @param type a key that {@link DocumentSource#labels} can name, as are the {@code categories}
 */
public record SearchDocument(
        Address address,
        String title,
        String summary,
        String language,
        String type,
        Dates dates,
        List<String> authors,
        List<String> categories,
        Audience audience,
        List<Content> content) {

    /**
     * It is found on the sites that mount the instance.
     *
     * @param path encoded, below the mount, starting with a slash
     * @param editPath where its editors open it, such as {@code /admin/items/4/}
     */
    public record Address(String application, String instance, String path, String editPath) {}

    /** @param dated what the date filter goes by */
    public record Dates(Instant dated, Instant created, Instant modified) {}

    /**
     * Who may find it: anyone who holds one of these keys in their {@link DocumentSource.Access}.
     *
     * @param readers find it on the site, from {@code from} and before {@code until}
     * @param editors find it among the drafts, at any time
     */
    public record Audience(
            Set<String> readers, Instant from, @Nullable Instant until, Set<String> editors) {}

    @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "kind")
    @JsonSubTypes({
        @JsonSubTypes.Type(value = Text.class, name = "text"),
        @JsonSubTypes.Type(value = Keywords.class, name = "keywords"),
        @JsonSubTypes.Type(value = Xml.class, name = "xml"),
        @JsonSubTypes.Type(value = File.class, name = "file")
    })
    public sealed interface Content {}

    public record Text(String text) implements Content {}

    /** Words that find the document, but are never quoted or suggested. */
    public record Keywords(String text) implements Content {}

    /** The name of any element below the root can restrict a search, as in {@code location:library}. */
    public record Xml(String xml) implements Content {
        /** One element that holds text. */
        public static Xml ofElement(String name, String text) {
            String escaped = text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
            return new Xml("<document><" + name + ">" + escaped + "</" + name + "></document>");
        }
    }

    /**
     * @param digest the same for the same bytes; a file's text is extracted once
     * @param route the source's internal route that gives the bytes
     */
    public record File(String name, String digest, long length, String route) implements Content {}
}
