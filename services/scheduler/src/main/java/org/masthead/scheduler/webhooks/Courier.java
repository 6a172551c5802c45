package org.masthead.scheduler.webhooks;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.micrometer.core.instrument.Counter;
import io.vertx.core.http.HttpMethod;
import io.vertx.sqlclient.Row;
import java.io.IOException;
import java.net.URI;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.Stream;
import org.masthead.platform.db.Database;
import org.masthead.platform.events.Loop;
import org.masthead.platform.http.Problem;
import org.masthead.platform.outbound.Outbound;
import org.masthead.platform.service.Platform;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Delivers to each webhook in order, one request at a time, so that a slow or failing receiver delays only itself. */
public final class Courier implements AutoCloseable {
    /** The waits before the second try, the third, and so on. After the last, the delivery has failed. */
    static final List<Duration> WAITS = Stream.of("PT5S", "PT30S", "PT5M", "PT30M", "PT2H", "PT6H", "PT16H")
            .map(Duration::parse)
            .toList();

    private static final Logger LOG = LoggerFactory.getLogger(Courier.class);
    private static final Duration LEASE = Duration.ofMinutes(1);
    private static final Duration RETENTION = Duration.ofDays(30);
    private static final int ANSWER_LIMIT = 1 << 20;

    private final Platform platform;
    private final Database database;
    private final Outbound outbound;
    private final Loop loop;
    private final ExecutorService senders = Executors.newVirtualThreadPerTaskExecutor();

    public Courier(Platform platform, Database database, Outbound outbound) {
        this.platform = platform;
        this.database = database;
        this.outbound = outbound;
        this.loop = new Loop("scheduler-courier", Duration.ofSeconds(1), this::round);
    }

    public void start() {
        // An alert sees a rise only if the counter was there before it.
        attempts("failed").increment(0);
        loop.start();
    }

    public void wake() {
        loop.wake();
    }

    public void sweep() {
        database.execute(
                "delete from delivery where created_at < $1",
                platform.clock().instant().minus(RETENTION));
    }

    /** Putting a delivery off is what keeps other replicas away, and what brings it back if this one dies. */
    private void round() {
        Instant now = platform.clock().instant();
        database.rows("""
                        update delivery set due = $2, attempts = attempts + 1 from webhook
                        where webhook.id = webhook_id and not paused and due <= $1 and state = 'waiting' and delivery.id in (
                            select (select min(id) from delivery where webhook_id = webhook.id and state = 'waiting') from webhook)
                        returning delivery.*, url, secret
                        """, now, now.plus(LEASE)).forEach(delivery -> senders.execute(() -> attempt(delivery)));
    }

    private void attempt(Row delivery) {
        String payload = delivery.getString("payload");
        Map<String, String> headers = Signature.headers(
                delivery.getString("secret"),
                delivery.getString("message_id"),
                platform.clock().instant(),
                payload);
        try {
            int status = outbound.send(
                            HttpMethod.POST,
                            URI.create(delivery.getString("url")),
                            headers,
                            payload.getBytes(UTF_8),
                            ANSWER_LIMIT)
                    .status();
            finish(delivery, status / 100 == 2, "HTTP " + status);
        } catch (IOException failure) {
            finish(delivery, false, String.valueOf(failure.getMessage()));
        }
    }

    private Counter attempts(String outcome) {
        return platform.meters().counter("masthead.webhook.attempts", "outcome", outcome);
    }

    private void finish(Row delivery, boolean taken, String result) {
        int attempts = delivery.getInteger("attempts");
        String state = taken ? "delivered" : attempts > WAITS.size() ? "failed" : "waiting";
        Instant due = platform.clock().instant().plus(WAITS.get(Math.min(attempts, WAITS.size()) - 1));
        attempts(state).increment();
        try {
            database.execute(
                    "update delivery set state = $2, due = $3, last_result = $4 where id = $1",
                    delivery.getLong("id"),
                    state,
                    due,
                    result);
        } catch (Problem outage) {
            LOG.warn("Delivery {} will be repeated, since its result could not be stored", delivery.getLong("id"));
        }
        loop.wake();
    }

    @Override
    public void close() {
        loop.close();
        senders.close();
    }
}
