package org.masthead.platform.mail;

import static java.util.Objects.requireNonNullElse;

import io.micrometer.core.instrument.Counter;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpMethod;
import io.vertx.ext.mail.MailMessage;
import io.vertx.ext.mail.SMTPException;
import io.vertx.sqlclient.Row;
import java.io.IOException;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.masthead.platform.db.Database;
import org.masthead.platform.events.Loop;
import org.masthead.platform.http.Caller;
import org.masthead.platform.identity.Tokens;
import org.masthead.platform.json.Json;
import org.masthead.platform.pages.Languages;
import org.masthead.platform.service.Platform;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Sends the letters in one role's outbox, and tries again for a week. Replicas share the work. */
public final class Postman implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Postman.class);

    private final String role;
    private final Platform platform;
    private final Database database;
    private final Transport transport;
    private final Loop loop;
    private final Backlog backlog;
    private final Counter sent;
    private final Counter failures;

    public Postman(String role, Platform platform, Database database) {
        this.role = role;
        this.platform = platform;
        this.database = database;
        this.transport = Transport.of(platform.vertx(), platform.settings());
        this.backlog = new Backlog(role, platform.meters());
        this.sent = platform.meters().counter("masthead.mail.sent", "role", role);
        this.failures = platform.meters().counter("masthead.mail.failures", "role", role);
        this.loop = new Loop(role + "-postman", Duration.ofSeconds(1), this::round);
    }

    public void start() {
        if (platform.settings().get(MailSettings.SENDING)) {
            loop.start();
        }
    }

    private void round() {
        for (Optional<Row> next = claim(); next.isPresent(); next = claim()) {
            Row row = next.get();
            try {
                deliver(row);
                database.execute("delete from mail where id = $1", row.getLong("id"));
            } catch (Exception failure) {
                postpone(row, failure);
            }
        }
    }

    /** Putting the letter off is what keeps other replicas away, and what brings it back if this one dies. */
    private Optional<Row> claim() {
        backlog.refresh(database);
        return database.first("""
                update mail set due = now() + interval '10 minutes', attempts = attempts + 1
                where id = (select id from mail where due <= now() order by id limit 1 for update skip locked)
                returning id, letter::text, delivered, attempts, created_at < now() - interval '7 days' as hopeless
                """);
    }

    private void deliver(Row row) throws IOException {
        long id = row.getLong("id");
        Letter letter = Json.read(row.getString("letter"), Letter.class);
        var served = new HashSet<>(List.of(row.getArrayOfStrings("delivered")));
        for (Mailbox mailbox : mailboxes(letter.to())) {
            if (Mailbox.isAddress(mailbox.address()) && served.add(mailbox.address())) {
                send(
                        letter,
                        mailbox,
                        role + "-" + id + "-" + Tokens.digest(mailbox.address()).substring(0, 8));
                database.execute(
                        "update mail set delivered = array_append(delivered, $2) where id = $1", id, mailbox.address());
            }
        }
    }

    private List<Mailbox> mailboxes(Letter.Recipients to) {
        List<Mailbox> known = to.users().isEmpty() && to.groups().isEmpty()
                ? List.of()
                : platform.client()
                        .send(
                                Caller.service(role),
                                HttpMethod.POST,
                                "accounts",
                                Mailbox.ROUTE,
                                Buffer.buffer(Json.bytes(to)))
                        .await()
                        .json(Mailbox.All.class)
                        .mailboxes();
        return Stream.concat(known.stream(), to.addresses().stream().map(address -> new Mailbox(address, null)))
                .toList();
    }

    private void send(Letter letter, Mailbox mailbox, String key) throws IOException {
        List<String> languages =
                letter.wordings().stream().map(Letter.Wording::language).toList();
        Letter.Wording wording = letter.wordings()
                .get(languages.indexOf(Languages.negotiate(languages, requireNonNullElse(mailbox.language(), ""))));
        var message = new MailMessage()
                .setFrom(platform.settings().get(MailSettings.FROM))
                .setTo(mailbox.address())
                .setSubject(wording.subject().replaceAll("\\p{Cntrl}+", " ").replace("=?", "= ?"))
                .setText(wording.body())
                .addHeader("Auto-Submitted", "auto-generated");
        if (letter.unsubscribe() != null) {
            message.addHeader("List-Unsubscribe", "<" + letter.unsubscribe() + ">")
                    .addHeader("List-Unsubscribe-Post", "List-Unsubscribe=One-Click");
        }
        try {
            transport.send(message, key);
            sent.increment();
        } catch (SMTPException refusal) {
            // One address that does not exist must not keep the letter from the others.
            if (refusal.getReplyCode() < 550
                    || !String.valueOf(refusal.getMessage()).contains("recipient")) {
                throw refusal;
            }
            LOG.warn("The mail server refused a recipient of {}: {}", key, refusal.getMessage());
        }
    }

    private void postpone(Row row, Exception failure) {
        long id = row.getLong("id");
        failures.increment();
        if (row.getBoolean("hopeless")) {
            LOG.error(
                    "Letter {} of {} could not be sent for a week, and is dropped: {}", id, role, failure.getMessage());
            database.execute("delete from mail where id = $1", id);
        } else {
            LOG.warn("Letter {} of {} will be tried again: {}", id, role, failure.getMessage());
            database.execute(
                    "update mail set due = now() + least(power(2, least(attempts, 12)), 3600) * interval '1 second' where id = $1",
                    id);
        }
    }

    @Override
    public void close() {
        loop.close();
    }
}
