package org.masthead.accounts.tokens;

import io.vertx.sqlclient.Row;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.masthead.accounts.users.User;
import org.masthead.accounts.users.Users;
import org.masthead.platform.config.Secret;
import org.masthead.platform.db.Database;
import org.masthead.platform.db.Sql;
import org.masthead.platform.events.Change;
import org.masthead.platform.events.Work;
import org.masthead.platform.http.Problem;
import org.masthead.platform.http.Slice;
import org.masthead.platform.identity.Authentication;
import org.masthead.platform.identity.Scopes;
import org.masthead.platform.identity.Tokens;
import org.masthead.platform.ids.ObjectType;

/** API tokens, of which only a digest is kept. Every method waits for the database. */
public final class TokenStore {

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

    /** @throws Problem 422 for a bad name or scope, or an expiry that has passed */
    public static Token add(Work work, long accountId, Secret secret, NewToken wanted) {
        String name = wanted.name();
        Instant expires = wanted.expires();
        List<String> scopes = wanted.scopes();
        if (scopes != null && (scopes.isEmpty() || !Scopes.ALL.containsAll(scopes))) {
            throw Problem.invalid("scopes", "Expected one or more of " + String.join(", ", Scopes.ALL) + ".");
        }
        if (name.isBlank() || name.length() > LONGEST_NAME || name.chars().anyMatch(Character::isISOControl)) {
            throw Problem.invalid(
                    "name", "Say what the token is for, in one line of up to " + LONGEST_NAME + " characters.");
        }
        if (expires != null && !expires.isAfter(work.now())) {
            throw Problem.invalid("expires", "That time has passed.");
        }
        Token token = Token.of(work.sql()
                .one(
                        """
                insert into token (account_id, name, digest, created_at, expires_at, scopes)
                values ($1, $2, $3, $4, $5, $6)
                returning *
                """,
                        accountId,
                        name.strip(),
                        Tokens.digest(secret.reveal()),
                        work.now(),
                        expires,
                        scopes == null ? null : Sql.texts(new TreeSet<>(scopes))));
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

    /** A user's tokens that are neither revoked nor expired. */
    public List<Token> working(User owner) {
        return database
                .rows(
                        "select * from token where account_id = $1 and revoked_at is null and (expires_at is null or expires_at > $2) order by id",
                        owner.number(),
                        clock.instant())
                .stream()
                .map(Token::of)
                .toList();
    }

    /** The owner of a token that is good now. */
    Optional<Authentication> authenticate(String digest) {
        return database.first("""
                update token set last_used_at = $2
                where digest = $1 and revoked_at is null and (expires_at is null or expires_at > $2) returning *
                """, digest, clock.instant())
                .map(Token::of)
                .flatMap(token -> new Users(database)
                        .get(token.user().number(User.TYPE))
                        .authentication(token.id(), token.scopes(), token.expires()));
    }
}
