package org.masthead.forum.forums;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.function.Consumer;
import org.masthead.forum.core.Desk;
import org.masthead.forum.core.Ids;
import org.masthead.platform.http.Caller;
import org.masthead.platform.http.RoleApi;

/** Puts a forum on sites and takes it off, through the gateway's API and as the caller. */
public record Mounting(Desk desk, Caller caller, Forum forum) {
    /** @throws Problem the gateway's, if it refuses the path */
    public void add(String site, String path) {
        change(
                site,
                mounts -> mounts.addObject()
                        .put("path", path.startsWith("/") ? path : "/" + path)
                        .put("application", Ids.ROLE)
                        .put("instance", forum.key()));
    }

    /** A site that mounts something which is gone cannot be saved, so this comes before deleting. */
    void removeEverywhere() {
        desk.siteMaps().current(caller).sites().stream()
                .filter(site -> site.mountOf(Ids.ROLE, forum.key()).isPresent())
                .forEach(site -> change(
                        site.key(),
                        mounts -> mounts.removeIf(
                                mount -> mount.path("application").asText().equals(Ids.ROLE)
                                        && mount.path("instance").asText().equals(forum.key()))));
    }

    private void change(String key, Consumer<ArrayNode> edit) {
        var gateway = new RoleApi(desk.platform().client(), caller, "gateway");
        RoleApi.Read<ObjectNode> site = gateway.read("/sites/" + key, ObjectNode.class);
        edit.accept(site.value().withArrayProperty("mounts"));
        gateway.put("/sites/" + key, site.etag(), site.value());
    }
}
