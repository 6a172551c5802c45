package org.masthead.platform.search;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.masthead.platform.files.Blobs;
import org.masthead.platform.http.Reply;
import org.masthead.platform.http.Routes;
import org.masthead.platform.identity.Identity;

/**
 * What a role implements to have its objects searched; it is then named in the setting {@code search.sources}. A source
 * numbers its changes in the order of their commits, so an index that knows its position can catch up after any gap.
 * Every method may wait for the database.
 */
public interface DocumentSource {
    String CHANGES = "/search-source/changes";
    String ACCESS = "/search-source/access";
    String LABELS = "/search-source/labels";
    String FILES = "/search-source/files/";
    String AGAIN = "/search-source/again";

    /** The most withdrawals that an index may lag behind by, and still be searched. */
    int MAX_WITHDRAWN = 10_000;

    /** All that there is of one object now. No documents means that it is gone. */
    record Subject(String id, List<SearchDocument> documents) {}

    /**
     * @param position what to ask after next. It is lower than what was asked after only if the source has lost
     *     changes, as when its database was restored
     * @param remaining how many more objects have changed
     */
    record Changes(List<Subject> subjects, long position, long remaining) {}

    /**
     * What one user may find.
     *
     * @param curator may set synonyms and promoted results
     * @param withdrawn the objects of which something was taken back after the index's position
     * @param tooFarBehind there are more of those than {@link #MAX_WITHDRAWN}
     */
    record Access(
            Set<String> reads, Set<String> edits, boolean curator, List<String> withdrawn, boolean tooFarBehind) {}

    record Keys(List<String> keys) {}

    record Labels(Map<String, String> byKey) {}

    /** The next objects that changed after a position, each once. After 0, that is every object. */
    Changes changes(long after);

    Access access(Identity identity, long position);

    /** The names of types and categories. A key that names nothing is left out. */
    Labels labels(List<String> keys, String language);

    /** Counts these objects as changed, because the text of their files has become known. */
    void offerAgain(List<String> ids);

    /** Holds the files that documents name below {@link #FILES}. */
    Blobs blobs();

    default void addTo(Routes routes) {
        routes.get(ACCESS, call -> Reply.json(access(call.identity(), Long.parseLong(call.requiredQuery("position")))))
                .get(CHANGES, call -> {
                    call.identity().requireAdministrator();
                    return Reply.json(changes(Long.parseLong(call.requiredQuery("after"))));
                })
                .get(FILES + ":digest", call -> {
                    call.identity().requireAdministrator();
                    return blobs().whole(call.path("digest"));
                })
                .post(LABELS, call -> {
                    call.identity().requireAdministrator();
                    return Reply.json(labels(call.json(Keys.class).keys(), call.requiredQuery("language")));
                })
                .post(AGAIN, call -> {
                    call.identity().requireAdministrator();
                    offerAgain(call.json(Keys.class).keys());
                    return Reply.empty(204);
                });
    }
}
