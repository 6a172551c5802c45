package org.masthead.forum.search;

import java.util.Collection;
import org.masthead.platform.db.Sql;

/** Numbers the changes to messages for the search role. */
public final class SearchLog {
    private SearchLog() {}

    /**
     * Takes a lock that lasts until the commit, so call it last.
     *
     * @param ids each once
     * @param withdrawn what an index holds of them may no longer be shown
     */
    public static void note(Sql sql, Collection<Long> ids, boolean withdrawn) {
        sql.execute("""
                with clock as (
                    update search_clock set position = position + cardinality($1::bigint[])
                    returning position - cardinality($1::bigint[]) as before)
                insert into search_log
                select id, before + n, case when $2 then before + n end
                from clock, unnest($1::bigint[]) with ordinality noted (id, n)
                on conflict (message_id) do update set position = excluded.position,
                    withdrawn_at = coalesce(excluded.withdrawn_at, search_log.withdrawn_at)
                """, Sql.longs(ids), withdrawn);
    }
}
