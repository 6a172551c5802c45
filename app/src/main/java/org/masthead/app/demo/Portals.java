package org.masthead.app.demo;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.function.UnaryOperator;
import org.masthead.app.client.ApiClient;

/** Gives the demo its two portals, as {@code portals.yaml} has them: the front page, and one for residents. */
record Portals(ApiClient api, UnaryOperator<JsonNode> withIds) {
    private static final String SITE = "sites/main";

    /** @param workspace as the API takes it, as are the pages and portlets */
    private record Portal(JsonNode mount, JsonNode workspace, List<Page> pages) {}

    private record Page(JsonNode page, List<JsonNode> portlets) {}

    /** Mounting comes last, so what a load that broke off has left is not mounted, and can be made anew. */
    void load() {
        ApiClient.Versioned<ObjectNode> site = api.getVersioned(SITE, ObjectNode.class);
        ArrayNode mounts = site.value().withArrayProperty("mounts");
        List<String> present = api.get("workspaces?limit=500", JsonNode.class).findValuesAsText("key");
        for (Portal portal : Town.parse("portals.yaml", Portal[].class)) {
            String key = portal.workspace().path("key").asText();
            if (mounts.valueStream().noneMatch(portal.mount()::equals)) {
                if (present.contains(key)) {
                    api.delete("workspaces/" + key);
                }
                fill("workspaces/" + key, portal);
                mounts.add(portal.mount());
            }
        }
        api.putVersioned(SITE, site);
    }

    private void fill(String workspace, Portal portal) {
        JsonNode empty = api.post("workspaces", portal.workspace(), JsonNode.class);
        for (Page page : portal.pages()) {
            JsonNode made = api.post(workspace + "/pages", page.page(), JsonNode.class);
            String portlets = workspace + "/pages/" + made.path("id").asInt() + "/portlets";
            page.portlets().forEach(portlet -> api.post(portlets, withIds.apply(portlet), JsonNode.class));
        }
        api.delete(workspace + "/pages/" + empty.at("/pages/0/id").asInt());
    }
}
