package org.masthead.portal.feeds;

import static java.util.Objects.requireNonNullElse;

import io.micrometer.core.instrument.MeterRegistry;
import io.vertx.core.http.HttpMethod;
import io.vertx.sqlclient.Row;
import java.io.IOException;
import java.net.URI;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.masthead.platform.db.Database;
import org.masthead.platform.events.Change;
import org.masthead.platform.events.Journal;
import org.masthead.platform.http.Caller;
import org.masthead.platform.http.Problem;
import org.masthead.platform.http.ServiceClient;
import org.masthead.platform.json.Json;
import org.masthead.platform.outbound.Outbound;
import org.masthead.portal.workspaces.Workspace;

/** Fetches the feeds that are due. Any number of replicas may run it: each feed is leased to one. */
public record Fetcher(
        Database database, Journal journal, Outbound outbound, Duration interval, Clock clock, MeterRegistry meters) {

    private static final int LARGEST = 2 << 20;
    private static final int AT_ONCE = 4;
    private static final int MOST_REDIRECTS = 3;
    private static final int LONGEST_NOTE = 300;
    private static final Set<Integer> REDIRECTS = Set.of(301, 302, 303, 307, 308);
    /** Longer than the slowest fetch. If this replica dies, another takes the feed after it. */
    private static final Duration LEASE = Duration.ofMinutes(2);

    private static final Duration FIRST_RETRY = Duration.ofMinutes(1);
    private static final Duration LAST_RETRY = Duration.ofHours(6);

    /** Blocks until none is due. */
    public void work() {
        database.execute("""
                delete from feed where url in (
                    select url from feed where not exists (select from feed_use where feed_use.url = feed.url)
                    for update skip locked)
                """);
        for (List<Row> due = lease(); !due.isEmpty(); due = lease()) {
            due.stream()
                    .map(row -> CompletableFuture.runAsync(() -> refresh(row), Thread::startVirtualThread))
                    .toList()
                    .forEach(CompletableFuture::join);
        }
    }

    private List<Row> lease() {
        Instant now = clock.instant();
        return database.rows("""
                update feed set due = $2
                where url = any(array(select url from feed where due <= $1 order by due limit $3 for no key update skip locked))
                returning url, failures, etag, modified, document::text
                """, now, now.plus(LEASE), (long) AT_ONCE);
    }

    private void refresh(Row known) {
        String outcome;
        try {
            outcome = fetch(known) ? "changed" : "unchanged";
        } catch (IOException failure) {
            outcome = failed(known, String.valueOf(failure.getMessage()));
        }
        meters.counter("masthead.portal.feeds", "outcome", outcome).increment();
    }

    private boolean fetch(Row known) throws IOException {
        var headers = new HashMap<>(
                Map.of("Accept", "application/atom+xml, application/rss+xml, application/xml;q=0.9, */*;q=0.5"));
        Optional.ofNullable(known.getString("etag")).ifPresent(etag -> headers.put("If-None-Match", etag));
        Optional.ofNullable(known.getString("modified")).ifPresent(date -> headers.put("If-Modified-Since", date));
        URI address = permitted(known.getString("url"));
        for (int redirects = 0; redirects <= MOST_REDIRECTS; redirects++) {
            ServiceClient.Answer answer = outbound.send(HttpMethod.GET, address, headers, new byte[0], LARGEST);
            Feed old = Feeds.documentOf(known);
            if (answer.status() == 304 && old != null) {
                return keep(known, old, known.getString("etag"), known.getString("modified"));
            }
            if (answer.status() == 200) {
                Feed feed = FeedReader.read(answer.body().getBytes(), header(answer, "Content-Type"), address);
                return keep(known, feed, header(answer, "ETag"), header(answer, "Last-Modified"));
            }
            String onward =
                    FeedReader.link(address, requireNonNullElse(answer.headers().get("Location"), ""));
            if (!REDIRECTS.contains(answer.status()) || onward == null) {
                throw new IOException("The server answered with status " + answer.status() + ".");
            }
            address = permitted(onward);
        }
        throw new IOException("The address redirects more than " + MOST_REDIRECTS + " times.");
    }

    private URI permitted(String address) throws IOException {
        try {
            return outbound.parse("url", address);
        } catch (Problem refusal) {
            throw new IOException(refusal.errors().getFirst().message(), refusal);
        }
    }

    private static @Nullable String header(ServiceClient.Answer answer, String name) {
        String value = answer.headers().get(name);
        return value != null && value.matches("[ -~]{1,300}") ? value : null;
    }

    private boolean keep(Row known, Feed feed, @Nullable String etag, @Nullable String modified) {
        String url = known.getString("url");
        boolean changed = !feed.equals(Feeds.documentOf(known));
        journal.run(Caller.service(Workspace.APPLICATION), work -> {
            work.sql().execute("""
                    update feed set due = $2, failures = 0, failure = null, etag = $3, modified = $4, document = $5::text::jsonb
                    where url = $1
                    """, url, work.now().plus(interval), etag, modified, Json.text(feed));
            if (changed) {
                work.record(Change.of(Feeds.idOf(url), work.now().toEpochMilli(), "changed", "")
                        .changing(Set.of(Feeds.tag(url))));
            }
        });
        return changed;
    }

    /** The last good copy stays, and each further failure doubles the pause. */
    private String failed(Row known, String why) {
        Duration pause = FIRST_RETRY.multipliedBy(1L << Math.min(known.getInteger("failures"), 16));
        database.execute(
                "update feed set due = $2, failures = failures + 1, failure = $3 where url = $1",
                known.getString("url"),
                clock.instant().plus(Collections.min(List.of(pause, LAST_RETRY))),
                FeedReader.tidy(why, LONGEST_NOTE));
        return "failed";
    }
}
