package org.masthead.scheduler.webhooks;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.vertx.sqlclient.Row;
import java.net.URI;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.masthead.platform.db.Database;
import org.masthead.platform.db.Sql;
import org.masthead.platform.events.Change;
import org.masthead.platform.events.Journal;
import org.masthead.platform.events.Work;
import org.masthead.platform.http.Call;
import org.masthead.platform.http.Problem;
import org.masthead.platform.http.Reply;
import org.masthead.platform.http.Routes;
import org.masthead.platform.http.Slice;
import org.masthead.platform.ids.ObjectId;
import org.masthead.platform.ids.ObjectType;
import org.masthead.platform.json.Input;
import org.masthead.platform.kit.Paginator;
import org.masthead.platform.outbound.Outbound;

/** The API of webhooks, for administrators. */
public record WebhookRoutes(Database database, Journal journal, Outbound outbound) {
    static final ObjectType WEBHOOK = new ObjectType("scheduler.webhook");
    private static final ObjectType DELIVERY = new ObjectType("scheduler.delivery");

    /** @param events those about items when left out */
    record Body(String url, @Nullable List<String> events, boolean paused) {}

    /** @param secret shown only when the webhook is made */
    record Webhook(
            ObjectId id,
            String url,
            List<String> events,
            boolean paused,
            @Nullable String secret) {}

    record Delivery(
            ObjectId id,
            String event,
            String state,
            int attempts,
            @Nullable String lastResult,
            @Nullable Instant nextAttempt,
            Instant createdAt) {}

    public void addTo(Routes routes) {
        routes.get("/api/v1/webhooks", guarded(this::list))
                .post("/api/v1/webhooks", guarded(this::create))
                .get("/api/v1/webhooks/:id", guarded(call -> reply(find(database, call), false)))
                .put("/api/v1/webhooks/:id", guarded(this::update))
                .delete("/api/v1/webhooks/:id", guarded(this::delete))
                .get("/api/v1/webhooks/:id/deliveries", guarded(this::deliveries))
                .post("/api/v1/webhooks/:id/retry", guarded(this::retry));
    }

    private static Routes.Handler guarded(Routes.Handler handler) {
        return call -> {
            call.identity().requireAdministrator();
            return handler.handle(call);
        };
    }

    private Reply list(Call call) {
        Slice.Window window = Slice.Window.of(call);
        List<Row> rows = database.rows(
                "select * from webhook where id > $1 order by id limit $2", window.after(), window.fetch());
        return Reply.json(window.slice(rows, row -> row.getLong("id"), row -> view(row, false)));
    }

    private Reply create(Call call) {
        Body body = body(call);
        return journal.commit(call.caller(), work -> {
            Row row = work.sql()
                    .one(
                            "insert into webhook (url, events, paused, secret) values ($1, $2, $3, $4) returning *",
                            url(body),
                            events(body),
                            body.paused(),
                            Signature.newSecret());
            return reply(record(work, row, "created"), true).status(201);
        });
    }

    private Reply update(Call call) {
        Body body = body(call);
        return journal.commit(call.caller(), work -> {
            Row old = find(work.sql(), call);
            call.ifMatch().require(old.getLong("version"));
            Row row = work.sql()
                    .one(
                            "update webhook set url = $2, events = $3, paused = $4, version = version + 1 where id = $1 returning *",
                            old.getLong("id"),
                            url(body),
                            events(body),
                            body.paused());
            return reply(record(work, row, "changed"), false);
        });
    }

    private Reply delete(Call call) {
        journal.run(
                call.caller(),
                work -> work.sql()
                        .execute(
                                "delete from webhook where id = $1",
                                record(work, find(work.sql(), call), "deleted").getLong("id")));
        return Reply.empty(204);
    }

    /** Tries what is waiting or has failed again, now. */
    private Reply retry(Call call) {
        journal.run(
                call.caller(),
                work -> work.sql()
                        .execute(
                                "update delivery set state = 'waiting', attempts = 0, due = $2 where webhook_id = $1 and state <> 'delivered'",
                                record(work, find(work.sql(), call), "retried").getLong("id"),
                                work.now()));
        return Reply.empty(204);
    }

    private Reply deliveries(Call call) {
        Slice.Window window = Slice.Window.of(call);
        List<Row> rows = database.rows(
                "select * from delivery where webhook_id = $1 and (id < $2 or $2 = 0) order by id desc limit $3",
                find(database, call).getLong("id"),
                window.after(),
                window.fetch());
        return Reply.json(window.slice(rows, row -> row.getLong("id"), WebhookRoutes::delivery));
    }

    /** Part of a webhook's deliveries, newest first. */
    Paginator.Rows<Delivery> latest(ObjectId webhook, long offset, int limit) {
        long number = webhook.number(WEBHOOK);
        return new Paginator.Rows<>(
                database
                        .rows(
                                "select * from delivery where webhook_id = $1 order by id desc offset $2 limit $3",
                                number,
                                offset,
                                (long) limit)
                        .stream()
                        .map(WebhookRoutes::delivery)
                        .toList(),
                database.one("select count(*) from delivery where webhook_id = $1", number)
                        .getLong(0));
    }

    private static Delivery delivery(Row row) {
        return new Delivery(
                DELIVERY.id(row.getLong("id")),
                row.getString("event"),
                row.getString("state"),
                row.getInteger("attempts"),
                row.getString("last_result"),
                row.getString("state").equals("waiting") ? Sql.instant(row, "due") : null,
                Sql.instant(row, "created_at"));
    }

    private static Body body(Call call) {
        return Input.bind(call.json(ObjectNode.class).remove(List.of("id", "secret")), Body.class);
    }

    private String url(Body body) {
        return outbound.parse("url", body.url()).toString();
    }

    private static String[] events(Body body) {
        List<String> events = requireNonNullElse(
                body.events(),
                Announcement.EVENTS.stream()
                        .filter(event -> event.startsWith("item."))
                        .toList());
        if (events.isEmpty() || !Announcement.EVENTS.containsAll(events)) {
            throw Problem.invalid("events", "Expected one or more of " + String.join(", ", Announcement.EVENTS) + ".");
        }
        return Sql.texts(events);
    }

    private static Row find(Sql sql, Call call) {
        return sql.first(
                        "select * from webhook where id = $1 for no key update",
                        call.id("id").number(WEBHOOK))
                .orElseThrow(() -> Problem.notFound("There is no " + call.id("id") + "."));
    }

    private static Row record(Work work, Row webhook, String action) {
        work.record(Change.of(
                WEBHOOK.id(webhook.getLong("id")),
                webhook.getLong("version"),
                action,
                URI.create(webhook.getString("url")).getHost()));
        return webhook;
    }

    private static Reply reply(Row row, boolean withSecret) {
        return Reply.json(view(row, withSecret)).version(row.getLong("version"));
    }

    private static Webhook view(Row row, boolean withSecret) {
        return new Webhook(
                WEBHOOK.id(row.getLong("id")),
                row.getString("url"),
                List.of(row.getArrayOfStrings("events")),
                row.getBoolean("paused"),
                withSecret ? row.getString("secret") : null);
    }
}
