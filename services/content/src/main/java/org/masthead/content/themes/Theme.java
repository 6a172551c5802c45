package org.masthead.content.themes;

import io.vertx.sqlclient.Row;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.masthead.platform.http.Problem;
import org.masthead.platform.ids.ObjectId;
import org.masthead.platform.ids.ObjectType;

/**
 * A theme in the store.
 *
 * @param builtIn it comes with the release, and only a release changes it
 * @param development the digest of the files last uploaded
 * @param published the digest of those that visitors see; null until the first publication
 */
record Theme(
        String name,
        long version,
        boolean builtIn,
        String development,
        @Nullable String published) {
    private static final ObjectType TYPE = new ObjectType("content.theme");

    static Theme of(Row row) {
        return new Theme(
                row.getString("name"),
                row.getLong("version"),
                row.getBoolean("built_in"),
                row.getString("development"),
                row.getString("published"));
    }

    ObjectId id() {
        return TYPE.id(name);
    }

    /** Every page that is rendered with this theme, or with a child of it, carries this cache tag. */
    List<String> tags() {
        return List.of("theme:" + name);
    }

    String requirePublished() {
        if (published == null) {
            throw Problem.notFound("The theme " + name + " has not been published.");
        }
        return published;
    }

    void requireOwn() {
        if (builtIn) {
            throw Problem.conflict("The theme " + name + " comes with Masthead and cannot be changed; "
                    + "start your own with `masthead theme new`.");
        }
    }
}
