package org.masthead.content.site;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Instant;
import java.util.List;
import org.masthead.content.folders.Node;
import org.masthead.content.types.ContentType;
import org.masthead.platform.pages.Languages;

/**
 * An item that is live, in one language at least.
 *
 * @param versions one for each live language, the item's first language first
 */
record LiveItem(Node node, ContentType type, List<Version> versions) {
    /** @param fields only those that were asked for */
    record Version(String language, String title, String summary, JsonNode fields, Instant dated, Instant published) {}

    List<String> languages() {
        return versions.stream().map(Version::language).toList();
    }

    /** The version in that language if there is one, else the first. */
    Version in(String language) {
        return versions.get(
                Languages.match(languages(), language).map(languages()::indexOf).orElse(0));
    }

    /** The id in the form that Foundry themes know. */
    String oid() {
        return type.objectType() + "-id-" + node.id();
    }
}
