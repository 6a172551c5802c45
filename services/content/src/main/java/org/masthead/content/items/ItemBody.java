package org.masthead.content.items;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.masthead.platform.http.Call;
import org.masthead.platform.ids.ObjectId;
import org.masthead.platform.json.Input;

/**
 * An item as a user sends it. Title and fields belong to one language; the rest is shared by all.
 *
 * @param folder a path, made if need be; when it is left out, the root for a new item and no move for an old one
 * @param categories the primary one first; when they are left out, they stay as they are
 */
public record ItemBody(
        String type,
        String name,
        String language,
        String title,
        @Nullable JsonNode fields,
        @Nullable String folder,
        @Nullable List<ObjectId> categories) {

    /** Takes an item just as it was read, too: what the API only reports is ignored. */
    public static ItemBody of(Call call) {
        call.identity().requireSignedIn();
        return Input.bind(call.json(ObjectNode.class).remove(ItemView.REPORTED), ItemBody.class);
    }

    public JsonNode givenFields() {
        return fields == null || fields.isNull() ? JsonNodeFactory.instance.objectNode() : fields;
    }

    public ItemBody at(String otherFolder, String otherName) {
        return new ItemBody(type, otherName, language, title, fields, otherFolder, categories);
    }
}
