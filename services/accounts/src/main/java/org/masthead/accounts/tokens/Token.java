package org.masthead.accounts.tokens;

import io.vertx.sqlclient.Row;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.masthead.accounts.users.User;
import org.masthead.platform.config.Secret;
import org.masthead.platform.db.Sql;
import org.masthead.platform.ids.ObjectId;

/**
 * An API token, as its owner sees it.
 *
 * @param scopes null if it has all of its owner's rights
 * @param lastUsed exact to within the time for which a gateway remembers a token
 * @param token the secret itself, present only in the reply that creates it
 */
public record Token(
        ObjectId id,
        ObjectId user,
        String name,
        @Nullable List<String> scopes,
        Instant created,
        @Nullable Instant expires,
        @Nullable Instant revoked,
        @Nullable Instant lastUsed,
        @Nullable String token) {
    static Token of(Row row) {
        return new Token(
                TokenStore.TOKEN.id(row.getLong("id")),
                User.TYPE.id(row.getLong("account_id")),
                row.getString("name"),
                row.getValue("scopes") == null ? null : List.of(row.getArrayOfStrings("scopes")),
                Sql.instant(row, "created_at"),
                Sql.optionalInstant(row, "expires_at"),
                Sql.optionalInstant(row, "revoked_at"),
                Sql.optionalInstant(row, "last_used_at"),
                null);
    }

    public long number() {
        return id.number(TokenStore.TOKEN);
    }

    Token revealing(Secret secret) {
        return new Token(id, user, name, scopes, created, expires, revoked, lastUsed, secret.reveal());
    }
}
