package org.masthead.content.core;

import io.vertx.sqlclient.Row;
import org.masthead.platform.db.Sql;

/** Which state of the catalogue and of the categories a request sees. A copy read at the same number is current. */
public record Generation(long catalogue, long categories) {
    public static final String STATEMENT = "select catalogue, categories from generation";

    public static Generation read(Sql sql) {
        return of(sql.one(STATEMENT));
    }

    public static Generation of(Row row) {
        return new Generation(row.getLong("catalogue"), row.getLong("categories"));
    }

    /** Call after each change to a section or a type. */
    public static void catalogueChanged(Sql sql) {
        sql.execute("update generation set catalogue = nextval('generations')");
    }

    /** Call after each change to a category, or to when its index item is live. */
    public static void categoriesChanged(Sql sql) {
        sql.execute("update generation set categories = nextval('generations')");
    }
}
