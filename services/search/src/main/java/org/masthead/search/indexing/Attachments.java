package org.masthead.search.indexing;

import io.vertx.sqlclient.Row;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.masthead.platform.db.Database;
import org.masthead.platform.db.Sql;
import org.masthead.platform.json.Json;
import org.masthead.platform.search.DocumentSource;
import org.masthead.platform.search.SearchDocument;

/** The text of files. A document is indexed without waiting for it, and again once it has been read. */
public record Attachments(Database database, Sources sources, Extractor extractor) {
    public static final long MAX_BYTES = 64L << 20;

    public record Unread(String name, String problem) {}

    /** @param unread the latest twenty */
    public record Status(long waiting, List<Unread> unread) {}

    private record Use(String subject, String digest, String name, long length, String route) {}

    /** Notes the files of these subjects, and gives the texts that are known, by digest. */
    Map<String, String> textsFor(String source, List<DocumentSource.Subject> subjects) {
        List<Use> uses = subjects.stream()
                .flatMap(subject -> subject.documents().stream()
                        .flatMap(document -> document.content().stream())
                        .flatMap(content -> content instanceof SearchDocument.File file
                                ? Stream.of(
                                        new Use(subject.id(), file.digest(), file.name(), file.length(), file.route()))
                                : Stream.empty()))
                .toList();
        // Uses are committed before texts are read, and the extractor does the reverse, so one of the two sees the
        // other.
        database.execute(
                """
                with given as (
                    select * from jsonb_to_recordset($2::text::jsonb)
                        as given (subject text, digest text, name text, length bigint, route text)),
                ended as (
                    delete from attachment_use where source = $1 and subject = any($3)
                        and (subject, digest) not in (select subject, digest from given)),
                noted as (
                    insert into attachment (digest, name, length, source, route)
                    select digest, name, length, $1, route from given order by digest on conflict do nothing)
                insert into attachment_use select digest, $1, subject from given order by 1, 3 on conflict do nothing
                """,
                source,
                Json.text(uses),
                Sql.texts(subjects.stream().map(DocumentSource.Subject::id).toList()));
        return uses.isEmpty()
                ? Map.of()
                : database
                        .rows(
                                "select digest, text from attachment where digest = any($1) and text is not null",
                                (Object)
                                        Sql.texts(uses.stream().map(Use::digest).toList()))
                        .stream()
                        .collect(Collectors.toMap(row -> row.getString(0), row -> row.getString(1)));
    }

    /** Reads every file that waits, the smallest first. Replicas may read the same one, which does no harm. */
    public void work() {
        for (Optional<Row> next = next(); next.isPresent(); next = next()) {
            String digest = next.get().getString("digest");
            Extractor.Result result = read(next.get());
            database.execute(
                    "update attachment set text = $2, problem = $3 where digest = $1",
                    digest,
                    result.text(),
                    result.problem());
            database.rows("select source, array_agg(subject) from attachment_use where digest = $1 group by 1", digest)
                    .forEach(uses -> sources.offerAgain(uses.getString(0), List.of(uses.getArrayOfStrings(1))));
            database.execute("update attachment set done = true where digest = $1", digest);
        }
        extractor.rest();
    }

    private Optional<Row> next() {
        return database.first(
                "select digest, name, length, source, route from attachment where not done order by length limit 1");
    }

    private Extractor.Result read(Row file) {
        return file.getLong("length") > MAX_BYTES
                ? Extractor.Result.failed("It is larger than 64 MB.")
                : sources.file(file.getString("source"), file.getString("route"))
                        .map(bytes -> extractor.extract(file.getString("name"), bytes))
                        .orElseGet(() -> Extractor.Result.failed("It has been deleted."));
    }

    public Status status() {
        return new Status(
                database.one("select count(*) from attachment where not done").getLong(0),
                database
                        .rows(
                                "select name, problem from attachment where problem is not null order by noted_at desc limit 20")
                        .stream()
                        .map(row -> new Unread(row.getString(0), row.getString(1)))
                        .toList());
    }

    /** The limits may have been raised since. */
    public static void retryUnread(Sql sql) {
        sql.execute("update attachment set done = false where problem is not null");
    }

    /** Forgets the text of files that no document has any more. */
    public void sweep() {
        database.execute(
                "delete from attachment where not exists (select from attachment_use where digest = attachment.digest)");
    }
}
