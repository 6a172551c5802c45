package org.masthead.search.indexing;

import java.util.List;
import org.masthead.platform.json.Json;
import org.masthead.platform.search.SearchDocument;
import org.masthead.search.engine.Index;

/**
 * What an index gives back of a document.
 *
 * @param text the start of all that may be quoted
 */
public record Stored(
        String subject,
        SearchDocument.Address address,
        String title,
        String summary,
        String language,
        String type,
        SearchDocument.Dates dates,
        List<String> authors,
        String text) {

    public static Stored of(Index.Hit hit) {
        return Json.read(hit.stored(), Stored.class);
    }

    /** The value of the field {@code INSTANCE}. With a path after it, that of {@code ADDRESS}. */
    public static String instance(String application, String instance) {
        return application + " " + instance;
    }
}
