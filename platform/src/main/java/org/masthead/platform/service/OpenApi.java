package org.masthead.platform.service;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import org.masthead.platform.http.Reply;
import org.masthead.platform.http.Routes;
import org.masthead.platform.json.Input;

/** Serves a role's part of the API description, from {@code openapi/ROLE*.yaml}, for the gateway to merge. */
public final class OpenApi {
    public static final String ROUTE = "/openapi.json";

    private OpenApi() {}

    /** @param names resources below {@code openapi/}, without {@code .yaml} */
    public static Routes.Handler of(String... names) {
        return _ -> {
            ObjectNode whole = JsonNodeFactory.instance.objectNode();
            for (String name : names) {
                merge(whole, Input.yaml(Resources.bytes("openapi/" + name + ".yaml"), ObjectNode.class));
            }
            RecordSchemas.expand(whole.at("/components/schemas"));
            return Reply.json(whole);
        };
    }

    /** Adds a part to a description: objects merge, and lists at the top (the tags) are joined. */
    public static void merge(ObjectNode whole, JsonNode part) {
        for (var property : part.properties()) {
            JsonNode present = whole.path(property.getKey());
            if (present instanceof ObjectNode object) {
                merge(object, property.getValue());
            } else if (present instanceof ArrayNode list && property.getKey().equals("tags")) {
                property.getValue().forEach(list::add);
            } else {
                whole.set(property.getKey(), property.getValue().deepCopy());
            }
        }
    }
}
