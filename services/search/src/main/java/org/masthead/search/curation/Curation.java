package org.masthead.search.curation;

import io.vertx.sqlclient.Row;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import org.masthead.platform.db.Database;
import org.masthead.platform.db.Sql;
import org.masthead.platform.events.Change;
import org.masthead.platform.events.Journal;
import org.masthead.platform.events.Work;
import org.masthead.platform.http.Caller;
import org.masthead.platform.http.Problem;
import org.masthead.platform.ids.ObjectId;
import org.masthead.platform.ids.ObjectType;
import org.masthead.platform.kit.Paginator;
import org.masthead.search.text.TypedQuery;

/** Stores synonyms, promoted results and the queries that found nothing. Who may change them is for the caller to ask. */
public final class Curation {
    public static final ObjectType SYNONYMS = new ObjectType("search.synonyms");
    public static final ObjectType PROMOTION = new ObjectType("search.promotion");
    private static final int MAX_RULES = 2000;
    private static final int MAX_PHRASES = 12;
    private static final int MAX_PHRASE = 80;
    private static final long MAX_MISSES = 10_000;

    private final Database database;
    private final Journal journal;
    private final Clock clock;
    private volatile Rules rules = new Rules(0, List.of(), List.of());

    /** Phrases of which each finds the others. */
    public record Synonyms(ObjectId id, List<String> phrases) {}

    /** @param target the id of the object that is shown first */
    public record Promotion(ObjectId id, String terms, String target) {}

    public record Miss(String site, String terms, long times, Instant last) {}

    public Curation(Database database, Journal journal, Clock clock) {
        this.database = database;
        this.journal = journal;
        this.clock = clock;
    }

    /** As they are now, whichever replica changed them. */
    public Rules rules() {
        long version = database.one("select rules_version from state").getLong(0);
        Rules known = rules;
        if (known.version() != version) {
            known = new Rules(
                    version,
                    database.rows("select id, phrases from synonyms order by id").stream()
                            .map(row -> new Synonyms(SYNONYMS.id(row.getLong(0)), List.of(row.getArrayOfStrings(1))))
                            .toList(),
                    database.rows("select id, terms, subject from promotion order by id").stream()
                            .map(row -> new Promotion(PROMOTION.id(row.getLong(0)), row.getString(1), row.getString(2)))
                            .toList());
            rules = known;
        }
        return known;
    }

    public Synonyms addSynonyms(Caller caller, List<String> given) {
        List<String> phrases = given.stream()
                .filter(phrase -> !phrase.isBlank())
                .map(phrase -> phrase("phrases", phrase))
                .distinct()
                .toList();
        if (phrases.size() < 2 || phrases.size() > MAX_PHRASES) {
            throw Problem.invalid("phrases", "Give between 2 and 12 words or phrases.");
        }
        return journal.commit(caller, work -> {
            ObjectId id = SYNONYMS.id(insert(work, "synonyms", "(phrases) values ($1)", (Object) Sql.texts(phrases)));
            work.record(Change.of(id, 1, "created", String.join(", ", phrases)));
            return new Synonyms(id, phrases);
        });
    }

    public Promotion addPromotion(Caller caller, String given, String subject) {
        String terms = phrase("terms", given);
        return journal.commit(caller, work -> {
            ObjectId id = PROMOTION.id(insert(
                    work,
                    "promotion",
                    "(terms, subject) values ($1, $2) on conflict (terms, subject) do update set terms = $1",
                    terms,
                    subject));
            work.record(Change.of(id, 1, "created", terms + ": " + subject));
            return new Promotion(id, terms, subject);
        });
    }

    private static long insert(Work work, String table, String values, Object... parameters) {
        work.sql().execute("update state set rules_version = rules_version + 1");
        if (work.sql().one("select count(*) from " + table).getLong(0) >= MAX_RULES) {
            throw Problem.conflict("There can be 2,000 of these at most. Remove one first.");
        }
        return work.sql()
                .one("insert into " + table + " " + values + " returning id", parameters)
                .getLong(0);
    }

    private static String phrase(String field, String given) {
        TypedQuery query = TypedQuery.parse(given);
        if (query.words().isEmpty() || query.text().length() > MAX_PHRASE) {
            throw Problem.invalid(field, "Use words of up to 80 characters together.");
        }
        return query.text();
    }

    /** @param type {@link #SYNONYMS} or {@link #PROMOTION} */
    public void remove(Caller caller, ObjectType type, String id) {
        String table = type.equals(SYNONYMS) ? "synonyms" : "promotion";
        journal.run(caller, work -> {
            work.sql().execute("update state set rules_version = rules_version + 1");
            Row gone = work.sql()
                    .first("delete from " + table + " where 'search." + table + ":' || id = $1 returning id", id)
                    .orElseThrow(() -> Problem.notFound("There is no such rule. It may have been removed already."));
            work.record(Change.of(type.id(gone.getLong(0)), 2, "deleted", ""));
        });
    }

    /** When the list is full, only the queries on it are counted, until {@link #sweep} has made room. */
    public void noteMiss(String site, String terms) {
        database.execute("""
                insert into miss (site, terms, last_at) select $1, $2, $3
                where exists (select from miss where site = $1 and terms = $2) or (select count(*) from miss) < $4
                on conflict (site, terms) do update set times = miss.times + 1, last_at = $3
                """, site, terms.toLowerCase(Locale.ROOT), clock.instant(), MAX_MISSES);
    }

    /** The commonest first. */
    public Paginator.Rows<Miss> misses(long offset, int limit) {
        return new Paginator.Rows<>(
                database
                        .rows(
                                "select * from miss order by times desc, last_at desc, id offset $1 limit $2",
                                offset,
                                (long) limit)
                        .stream()
                        .map(row -> new Miss(
                                row.getString("site"),
                                row.getString("terms"),
                                row.getLong("times"),
                                Sql.instant(row, "last_at")))
                        .toList(),
                database.one("select count(*) from miss").getLong(0));
    }

    public void forgetMiss(String terms) {
        database.execute(
                "delete from miss where terms = $1", TypedQuery.parse(terms).text());
    }

    public void sweep() {
        database.execute(
                "delete from miss where last_at < $1 or id in (select id from miss order by times desc, last_at desc offset $2)",
                clock.instant().minus(Duration.ofDays(90)),
                MAX_MISSES / 2);
    }
}
