package org.masthead.accounts.tokens;

import io.vertx.sqlclient.Row;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.masthead.platform.config.Secret;
import org.masthead.platform.db.Database;
import org.masthead.platform.db.Sql;
import org.masthead.platform.events.Change;
import org.masthead.platform.events.Work;
import org.masthead.platform.http.Problem;
import org.masthead.platform.http.Slice;
import org.masthead.platform.identity.Authentication;
import org.masthead.platform.identity.Identity;
import org.masthead.platform.identity.Tokens;
import org.masthead.platform.ids.ObjectId;
import org.masthead.platform.ids.ObjectType;

/** API tokens, of which only a digest is kept. Every method waits for the database. */
public final class TokenStore {
    public static final ObjectType USER = new ObjectType("accounts.user");
    static final ObjectType TOKEN = new ObjectType("accounts.token");

    /** Lets people and secret scanners recognise a token. */
    private static final String PREFIX = "mh_";

    private static final int LONGEST_NAME = 100;

    private final Database database;
    private final Clock clock;

    public TokenStore(Database database, Clock clock) {
        this.database = database;
        this.clock = clock;
    }

    public static Secret newSecret() {
        return new Secret(PREFIX + Tokens.random());
    }

    /** @throws Problem 422 for a bad name, or an expiry that has passed */
    public static Token add(Work work, long accountId, String name, Secret secret, @Nullable Instant expires) {
        if (name.isBlank() || name.length() > LONGEST_NAME || name.chars().anyMatch(Character::isISOControl)) {
            throw Problem.invalid(
                    "name", "Say what the token is for, in one line of up to " + LONGEST_NAME + " characters.");
        }
        if (expires != null && !expires.isAfter(work.now())) {
            throw Problem.invalid("expires", "That time has passed.");
        }
        Token token = Token.of(
                work.sql().one("""
                insert into token (account_id, name, digest, created_at, expires_at) values ($1, $2, $3, $4, $5)
                returning *
                """, accountId, name.strip(), Tokens.digest(secret.reveal()), work.now(), expires));
        work.record(Change.of(token.id(), 1, "created", token.name()));
        return token;
    }

    public static Optional<Long> idOf(Sql sql, Secret secret) {
        return sql.first("select id from token where digest = $1", Tokens.digest(secret.reveal()))
                .map(row -> row.getLong("id"));
    }

    /** Does nothing if it is revoked already. */
    public static void revoke(Work work, long id) {
        work.sql()
                .first("""
                update token set revoked_at = $2, version = version + 1 where id = $1 and revoked_at is null
                returning version, name
                """, id, work.now())
                .ifPresent(row ->
                        work.record(Change.of(TOKEN.id(id), row.getLong("version"), "revoked", row.getString("name"))
                                .withdrawing(List.of(TOKEN.id(id).toString()))));
    }

    Optional<Token> find(long id) {
        return database.first("select * from token where id = $1", id).map(Token::of);
    }

    /** @param accountId null for everybody's */
    Slice<Token> list(@Nullable Long accountId, Slice.Window window) {
        List<Row> rows = database.rows(
                "select * from token where ($1::bigint is null or account_id = $1) and id > $2 order by id limit $3",
                accountId,
                window.after(),
                window.fetch());
        return window.slice(rows, row -> row.getLong("id"), Token::of);
    }

    /** The owner of a token that is good now. The tags are the ids of the two. */
    Optional<Authentication> authenticate(String digest) {
        return database.first("""
                update token set last_used_at = $2 from account
                where digest = $1 and revoked_at is null and (expires_at is null or expires_at > $2)
                  and account.id = account_id and not disabled
                returning token.id, account_id, account.name, administrator, expires_at,
                    array(select key from account_group join membership on group_id = account_group.id
                          where membership.account_id = account.id) as groups
                """, digest, clock.instant()).map(row -> {
            ObjectId user = USER.id(row.getLong("account_id"));
            Set<String> groups = Set.of(row.getArrayOfStrings("groups"));
            return new Authentication(
                    new Identity(user, row.getString("name"), groups, row.getBoolean("administrator"), ""),
                    Set.of(user.toString(), TOKEN.id(row.getLong("id")).toString()),
                    Sql.optionalInstant(row, "expires_at"));
        });
    }
}
