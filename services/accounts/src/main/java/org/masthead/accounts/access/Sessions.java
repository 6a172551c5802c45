package org.masthead.accounts.access;

import io.vertx.sqlclient.Row;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.masthead.accounts.users.User;
import org.masthead.accounts.users.Users;
import org.masthead.platform.db.Sql;
import org.masthead.platform.events.Change;
import org.masthead.platform.events.Journal;
import org.masthead.platform.events.Work;
import org.masthead.platform.http.Call;
import org.masthead.platform.http.Caller;
import org.masthead.platform.http.Problem;
import org.masthead.platform.http.Reply;
import org.masthead.platform.identity.Authentication;
import org.masthead.platform.identity.SignInCookie;
import org.masthead.platform.identity.Tokens;
import org.masthead.platform.ids.ObjectType;
import org.masthead.platform.pages.PageReply;
import org.masthead.platform.url.Url;

/** Browsers that have signed in. Only a digest of each cookie is kept. Every method waits for the database. */
public record Sessions(Sql sql, Journal journal, Clock clock, Duration idle, Duration life) {
    private static final ObjectType SESSION = new ObjectType("accounts.session");
    private static final int MOST_FOR_A_USER = 50;

    /** @param current whether it is the one that is asking */
    public record Session(
            long number, String address, String browser, Instant created, Instant seen, boolean current) {}

    /**
     * Signs the browser in, in place of whoever it was signed in as, and sends it on.
     *
     * @param user as they were when their credentials were checked
     * @param means for the audit trail
     * @throws Problem 409 if the user has changed since, as by a new password
     */
    public PageReply begin(Call call, User user, String means, Url onward) {
        String secret = Tokens.random();
        journal.run(user.actingIn(call.caller()), work -> {
            if (work.sql()
                            .execute(
                                    "update account set signed_in_at = $3 where id = $1 and version = $2 and not disabled",
                                    user.number(),
                                    user.version(),
                                    work.now())
                    == 0) {
                throw Problem.conflict("Your account has just been changed. Try again.");
            }
            endWhere(work, "digest = $1", digestOf(call));
            work.sql()
                    .execute(
                            "insert into session (account_id, digest, address, browser, created_at, seen_at) values ($1, $2, $3, $4, $5, $5)",
                            user.number(),
                            Tokens.digest(secret),
                            work.identity().address(),
                            Browsers.name(call.header("User-Agent").orElse("")),
                            work.now());
            endWhere(
                    work,
                    "id in (select id from session where account_id = $1 order by seen_at desc offset $2)",
                    user.number(),
                    (long) MOST_FOR_A_USER);
            work.record(Change.of(user.id(), user.version(), "signed-in", means));
        });
        return redirect(onward, SignInCookie.SESSION.set(onward, secret, life));
    }

    /** Signs the browser out, and sends it on. */
    public PageReply leave(Call call, Url onward) {
        journal.run(call.caller(), work -> endWhere(work, "digest = $1", digestOf(call)));
        return redirect(onward, SignInCookie.SESSION.set(onward, "", Duration.ZERO));
    }

    public void end(Caller caller, User user, long session) {
        journal.run(caller, work -> endWhere(work, "account_id = $1 and id = $2", user.number(), session));
    }

    public void endAll(Caller caller, User user) {
        journal.run(caller, work -> endWhere(work, "account_id = $1", user.number()));
    }

    /** The most recently used first. */
    public List<Session> of(Call call, User user) {
        Instant now = clock.instant();
        return sql
                .rows(
                        "select * from session where account_id = $1 and seen_at > $2 and created_at > $3 order by seen_at desc",
                        user.number(),
                        now.minus(idle),
                        now.minus(life))
                .stream()
                .map(row -> new Session(
                        row.getLong("id"),
                        row.getString("address"),
                        row.getString("browser"),
                        Sql.instant(row, "created_at"),
                        Sql.instant(row, "seen_at"),
                        row.getString("digest").equals(digestOf(call))))
                .toList();
    }

    /** The user of a session that is good now. */
    Optional<Authentication> authenticate(String digest) {
        Instant now = clock.instant();
        return sql.first(
                        "update session set seen_at = $2 where digest = $1 and seen_at > $3 and created_at > $4 returning *",
                        digest,
                        now,
                        now.minus(idle),
                        now.minus(life))
                .flatMap(row -> new Users(sql)
                        .get(row.getLong("account_id"))
                        .authentication(
                                SESSION.id(row.getLong("id")),
                                null,
                                Collections.min(List.of(
                                        now.plus(idle),
                                        Sql.instant(row, "created_at").plus(life)))));
    }

    public void sweep() {
        Instant now = clock.instant();
        sql.execute("delete from session where seen_at <= $1 or created_at <= $2", now.minus(idle), now.minus(life));
    }

    private static void endWhere(Work work, String condition, Object... values) {
        for (Row row : work.sql().rows("delete from session where " + condition + " returning *", values)) {
            User user = new Users(work.sql()).get(row.getLong("account_id"));
            work.record(Change.of(user.id(), user.version(), "signed-out", row.getString("browser"))
                    .withdrawing(List.of(SESSION.id(row.getLong("id")).toString())));
        }
    }

    private static String digestOf(Call call) {
        return call.header(SignInCookie.SESSION.header()).orElse("");
    }

    private static PageReply redirect(Url onward, String cookie) {
        return new PageReply.Raw(
                Reply.empty(303).header("Location", onward.toString()).header("Set-Cookie", cookie));
    }
}
