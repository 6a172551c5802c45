package org.masthead.forum.forums;

import io.vertx.sqlclient.Row;
import java.util.List;
import java.util.Optional;
import org.masthead.forum.core.Ids;
import org.masthead.platform.ids.ObjectId;
import org.masthead.platform.kit.Words;
import org.masthead.platform.sites.Mount;
import org.masthead.platform.sites.Site;
import org.masthead.platform.url.Url;

/**
 * One instance of the application.
 *
 * @param language what it is written in, for search
 * @param premoderated a message is shown only once a moderator has approved it
 */
public record Forum(
        long id,
        String key,
        String title,
        String introduction,
        String language,
        boolean premoderated,
        boolean attachments,
        Rights rights,
        long version) {
    /** The key of the forum that every installation has, whose threads are the comments on items. */
    public static final String COMMENTS = "comments";

    static Forum of(Row row) {
        return new Forum(
                row.getLong("id"),
                row.getString("key"),
                row.getString("title"),
                row.getString("introduction"),
                row.getString("language"),
                row.getBoolean("premoderated"),
                row.getBoolean("attachments"),
                new Rights(
                        List.of(row.getArrayOfStrings("readers")),
                        List.of(row.getArrayOfStrings("posters")),
                        List.of(row.getArrayOfStrings("moderators"))),
                row.getLong("version"));
    }

    public boolean holdsComments() {
        return key.equals(COMMENTS);
    }

    public boolean isPublic() {
        return rights.read().contains(Rights.EVERYBODY);
    }

    /** Its title, which for the comments is the interface's own word. */
    public Words name() {
        return holdsComments() ? Words.of("Comments", "Kommentare") : Words.verbatim(title);
    }

    public ObjectId objectId() {
        return Ids.FORUM.id(key);
    }

    /** Its front page on the site of an address, if that site mounts it. */
    public Optional<Url> homeOn(Site site, Url anywhere) {
        return (holdsComments()
                        ? Optional.of("/" + COMMENTS + "/")
                        : site.mountOf(Ids.ROLE, key).map(Mount::path))
                .map(mount -> anywhere.inApplication(mount, "/"));
    }
}
