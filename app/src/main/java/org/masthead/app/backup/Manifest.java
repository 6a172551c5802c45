package org.masthead.app.backup;

import java.time.Instant;
import java.util.List;

/**
 * The first entry of an archive, which says what follows: an entry for each table in this order, in the text format of
 * PostgreSQL's COPY, and then {@link End}.
 *
 * @param release of the Masthead that took it
 */
record Manifest(int format, String release, Instant takenAt, List<Schema> schemas) {
    static final int FORMAT = 1;
    static final String ENTRY = "masthead-backup.json";

    /** @param migrations the names of their scripts, in the order in which they were applied */
    record Schema(String name, List<String> migrations, List<Table> tables, List<Sequence> sequences) {
        String entry(Table table) {
            return name + "/" + table.name() + ".tsv";
        }
    }

    record Table(String name, List<String> columns) {}

    /** @param used whether the value has been handed out */
    record Sequence(String name, long value, boolean used) {}

    /** The last entry. An archive without it was cut short. */
    record End(long rows) {
        static final String ENTRY = "end.json";
    }

    /** For a sentence that ends with what the archive holds. */
    String describe(End end) {
        return "%,d rows of %s, as of %s"
                .formatted(
                        end.rows(),
                        String.join(", ", schemas.stream().map(Schema::name).toList()),
                        takenAt);
    }
}
