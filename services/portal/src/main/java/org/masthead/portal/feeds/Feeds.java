package org.masthead.portal.feeds;

import io.vertx.sqlclient.Row;
import java.util.List;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.masthead.platform.db.Database;
import org.masthead.platform.db.Sql;
import org.masthead.platform.events.Work;
import org.masthead.platform.http.Problem;
import org.masthead.platform.identity.Tokens;
import org.masthead.platform.ids.ObjectId;
import org.masthead.platform.ids.ObjectType;
import org.masthead.platform.json.Json;
import org.masthead.platform.kit.Phrasebook;
import org.masthead.platform.outbound.Outbound;

/** The stored copies of the outside feeds that portlets show. */
public record Feeds(Database database, Outbound outbound, Runnable fetcher) {
    public static final int LONGEST_ADDRESS = 2000;
    public static final Phrasebook PHRASES = Phrasebook.of("portal");

    static final ObjectType TYPE = new ObjectType("portal.feed");

    private static final int MOST_IN_A_WORKSPACE = 20;

    /**
     * @param feed as it was last read; null if it never was
     * @param failure why the latest attempt failed, if it did
     */
    public record Copy(@Nullable Feed feed, @Nullable String failure) {}

    public static String tag(String url) {
        return idOf(url).toString();
    }

    static ObjectId idOf(String url) {
        return TYPE.id(Tokens.digest(url).substring(0, 24));
    }

    public Copy copy(String url) {
        return database.first("select document::text, failure from feed where url = $1", url)
                .map(row -> new Copy(documentOf(row), row.getString("failure")))
                .orElse(new Copy(null, null));
    }

    static @Nullable Feed documentOf(Row row) {
        String document = row.getString("document");
        return document == null ? null : Json.read(document, Feed.class);
    }

    /** @throws Problem 422 for an address that cannot be fetched */
    public void check(String url) {
        if (outbound.parse("settings.url", url).toString().length() > LONGEST_ADDRESS) {
            throw Problem.invalid("settings.url", "Use one line of at most " + LONGEST_ADDRESS + " characters.");
        }
    }

    /** Says which feeds a workspace shows now. A feed that none shows is forgotten. */
    public void use(Work work, long workspace, List<String> urls) {
        String[] wanted = Sql.texts(new TreeSet<>(urls));
        if (wanted.length > MOST_IN_A_WORKSPACE) {
            throw Problem.conflict("A workspace shows " + MOST_IN_A_WORKSPACE + " feeds at most.");
        }
        Sql sql = work.sql();
        sql.execute("delete from feed_use where workspace_id = $1 and url <> all($2)", workspace, wanted);
        if (wanted.length > 0) {
            // The idle update locks a feed that is there already, so that it is not swept away meanwhile.
            sql.execute("""
                    with known as (
                        insert into feed (url, due) select unnest($2::text[]), $3
                        on conflict (url) do update set url = excluded.url returning url)
                    insert into feed_use select $1, url from known on conflict do nothing
                    """, workspace, wanted, work.now());
        }
    }

    /** Has new feeds fetched without delay. Call it after their transaction. */
    public void wake() {
        fetcher.run();
    }
}
