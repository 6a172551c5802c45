package org.masthead.content.administration;

import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.function.Function;
import org.masthead.content.core.Desk;
import org.masthead.content.core.Editing;
import org.masthead.platform.http.RoleApi;
import org.masthead.platform.identity.Identity;
import org.masthead.platform.ids.ObjectId;
import org.masthead.platform.ids.ObjectType;
import org.masthead.platform.kit.Interaction;
import org.masthead.platform.kit.ScreenMap;
import org.masthead.platform.sites.Site;
import org.masthead.platform.url.Percent;
import org.masthead.platform.url.Url;

/**
 * A user at an administration screen. These screens change things through the API, so they permit and refuse just what
 * it does.
 *
 * @param arguments the segments of the path that stood for each {@code *} of the screen's pattern
 */
record Office(Interaction interaction, RoleApi api, Desk desk, List<String> arguments) {
    Identity identity() {
        return api.caller().identity();
    }

    /** The first argument, as part of an API path. */
    String key() {
        return Percent.encode(arguments.getFirst());
    }

    ObjectId id(ObjectType type) {
        return type.id(ScreenMap.number(arguments.getFirst()));
    }

    /** For what the API has no route for. */
    <T> T read(Function<Editing, T> reading) {
        return desk.edit(api.caller(), reading);
    }

    Url at(String path) {
        return interaction.request().url().at(path);
    }

    ZoneId zone() {
        return read(editing -> editing.siteMap()
                .site(interaction.request().site())
                .map(Site::timeZone)
                .orElse(ZoneOffset.UTC));
    }
}
