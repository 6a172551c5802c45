package org.masthead.content.imports;

import io.vertx.sqlclient.Row;
import org.masthead.platform.db.Sql;

/**
 * Keeps the query planner's idea of the tables near the truth during an import. An import outgrows them many times over
 * before PostgreSQL looks again by itself, and plans made for a nearly empty table take quadratic time on a full one.
 */
public final class Statistics {
    private static final int SLACK = 100;

    private Statistics() {}

    /** Does nothing until the number of items has grown by half, so all calls together take linear time. */
    public static void refreshIfOutgrown(Sql sql) {
        Row row = sql.one("select (select count(*) from variant) > reltuples * 1.5 + " + SLACK
                + " from pg_class where oid = 'variant'::regclass");
        if (Boolean.TRUE.equals(row.getBoolean(0))) {
            sql.execute(
                    "analyze (skip_locked) node, variant, revision, reference, publication, phase, transition, item_category, redirect, import_source");
        }
    }
}
