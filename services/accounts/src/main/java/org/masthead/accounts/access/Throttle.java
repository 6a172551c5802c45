package org.masthead.accounts.access;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import org.masthead.platform.db.Sql;
import org.masthead.platform.http.Problem;
import org.masthead.platform.identity.Tokens;

/** Counts attempts in the database, so that replicas share the limits. Every method waits for it. */
public record Throttle(Sql sql, Clock clock) {
    private static final Duration WINDOW = Duration.ofMinutes(15);

    /** @throws Problem 429 if this attempt is one too many */
    void charge(String key, int most) {
        if (!admit(key, most)) {
            throw new Problem(
                    429, "There have been too many attempts. Try again in " + WINDOW.toMinutes() + " minutes.");
        }
    }

    /** Counts before the attempt is made, so that many at once get no further than the same number in turn. */
    boolean admit(String key, int most) {
        Instant now = clock.instant();
        return sql.execute("""
                insert into attempt values ($1, 1, $3)
                on conflict (digest) do update set count = case when attempt.until <= $2 then 1 else attempt.count + 1 end,
                                                   until = case when attempt.until <= $2 then $3 else attempt.until end
                where attempt.until <= $2 or attempt.count < $4
                """, Tokens.digest(key), now, now.plus(WINDOW), most) == 1;
    }

    /** Takes back an attempt that turned out to be rightful. */
    void refund(String key) {
        sql.execute("update attempt set count = count - 1 where digest = $1 and count > 0", Tokens.digest(key));
    }

    public void sweep() {
        sql.execute("delete from attempt where until <= $1", clock.instant());
    }
}
