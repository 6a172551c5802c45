package org.masthead.accounts.users;

import io.vertx.sqlclient.Row;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.masthead.accounts.tokens.NewToken;
import org.masthead.accounts.tokens.TokenStore;
import org.masthead.platform.config.Secret;
import org.masthead.platform.events.Change;
import org.masthead.platform.events.Journal;
import org.masthead.platform.events.Work;
import org.masthead.platform.http.Caller;
import org.masthead.platform.identity.Tokens;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The user {@code admin}, with whom every installation begins. Every method blocks. */
public final class FirstAdministrator {
    public static final String NAME = "admin";

    private static final Logger LOG = LoggerFactory.getLogger(FirstAdministrator.class);
    private static final int SHORTEST_GOOD_TOKEN = 20;
    private static final int PASSWORD_LENGTH = 20;

    private final Journal journal;

    /** Credentials that were made up because the settings gave none. */
    public record Generated(
            @Nullable Secret password, @Nullable Secret token) {}

    public FirstAdministrator(Journal journal) {
        this.journal = journal;
    }

    /**
     * Creates the user if there is none. Credentials from the settings take effect whenever they differ from the last
     * ones that came from there.
     */
    public Generated ensure(@Nullable Secret password, @Nullable Secret token) {
        if (token != null && token.reveal().length() < SHORTEST_GOOD_TOKEN) {
            LOG.warn(
                    "admin.token is easy to guess; on a public site use at least {} random characters",
                    SHORTEST_GOOD_TOKEN);
        }
        return journal.commit(operator(), work -> {
            // Replicas may start together.
            work.sql().execute("lock table first_administrator");
            boolean isNew = work.sql().first("select from first_administrator").isEmpty();
            if (isNew) {
                create(work);
            }
            Row state = work.sql().one("select * from first_administrator");
            if (password != null) {
                configurePassword(work, state, password);
            }
            if (token != null) {
                configureToken(work, state, token);
            }
            return new Generated(
                    isNew && password == null ? newPassword(work) : null,
                    isNew && token == null ? newToken(work, "First start", null) : null);
        });
    }

    /** Another token, beside those that exist. */
    public Secret issueToken(String name, @Nullable Instant expires) {
        return journal.commit(operator(), work -> newToken(work, name, expires));
    }

    public void revokeToken(Secret token) {
        journal.run(
                operator(), work -> TokenStore.idOf(work.sql(), token).ifPresent(id -> TokenStore.revoke(work, id)));
    }

    /** Replaces the password with a generated one. As the way back in, it also undoes disabling or demotion. */
    public Secret resetPassword() {
        return journal.commit(operator(), work -> {
            new SaveUser(work)
                    .change(
                            accountId(work),
                            now -> new UserInput(
                                    now.name(),
                                    now.displayName(),
                                    now.email(),
                                    now.language(),
                                    now.groups(),
                                    true,
                                    false));
            return newPassword(work);
        });
    }

    private static void create(Work work) {
        long id = work.sql()
                .one(
                        "insert into account (name, administrator, created_at) values ($1, true, $2) returning id",
                        NAME,
                        work.now())
                .getLong("id");
        work.sql().execute("insert into first_administrator (account_id) values ($1)", id);
        work.record(Change.of(User.TYPE.id(id), 1, "created", NAME));
    }

    private static void configurePassword(Work work, Row state, Secret password) {
        String last = state.getString("configured_password_hash");
        if (last == null || !Passwords.matches(password, last)) {
            work.sql()
                    .execute(
                            "update first_administrator set configured_password_hash = $1",
                            setPassword(work, password));
        }
    }

    /** A token that was issued before stays as it is, so one that was revoked does not come back. */
    private static void configureToken(Work work, Row state, Secret token) {
        Long last = state.getLong("configured_token_id");
        long id = TokenStore.idOf(work.sql(), token)
                .orElseGet(() -> TokenStore.add(
                                work, accountId(work), token, new NewToken("Setting admin.token", null, null))
                        .number());
        if (last != null && last != id) {
            TokenStore.revoke(work, last);
        }
        work.sql().execute("update first_administrator set configured_token_id = $1", id);
    }

    private static Secret newPassword(Work work) {
        // Without punctuation, a double click selects all of it.
        var password = new Secret(Tokens.random().replaceAll("[-_]", "x").substring(0, PASSWORD_LENGTH));
        setPassword(work, password);
        return password;
    }

    private static String setPassword(Work work, Secret password) {
        String hash = Passwords.hash(password);
        new SaveUser(work).setPassword(accountId(work), hash);
        return hash;
    }

    private static Secret newToken(Work work, String name, @Nullable Instant expires) {
        Secret secret = TokenStore.newSecret();
        TokenStore.add(work, accountId(work), secret, new NewToken(name, null, expires));
        return secret;
    }

    private static long accountId(Work work) {
        return work.sql().one("select account_id from first_administrator").getLong("account_id");
    }

    private static Caller operator() {
        return Caller.service("operator");
    }
}
