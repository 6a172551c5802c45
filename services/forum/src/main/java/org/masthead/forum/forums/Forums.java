package org.masthead.forum.forums;

import java.util.List;
import java.util.Optional;
import org.masthead.platform.db.Sql;
import org.masthead.platform.http.Problem;

/** Finds forums. */
public record Forums(Sql sql) {
    public Optional<Forum> find(String key) {
        return sql.first("select * from forum where key = $1", key).map(Forum::of);
    }

    /** @throws Problem 404 */
    public Forum get(String key) {
        return find(key).orElseThrow(() -> Problem.notFound("There is no forum \"" + key + "\"."));
    }

    /** Oldest first, without the one that holds the comments. */
    public List<Forum> all() {
        return sql.rows("select * from forum where key <> $1 order by id", Forum.COMMENTS).stream()
                .map(Forum::of)
                .toList();
    }
}
