package org.masthead.accounts.users;

import static java.util.Objects.requireNonNullElse;

import io.vertx.sqlclient.Row;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.masthead.platform.db.Sql;
import org.masthead.platform.http.Caller;
import org.masthead.platform.identity.Authentication;
import org.masthead.platform.identity.Identity;
import org.masthead.platform.ids.ObjectId;
import org.masthead.platform.ids.ObjectType;

/**
 * Somebody with an account.
 *
 * @param name what they sign in with, and what audit trails call them
 * @param language of the interface and of mail; null follows the browser
 * @param groups their keys
 * @param external whether they have signed in through the OpenID Connect provider
 */
public record User(
        ObjectId id,
        String name,
        String displayName,
        @Nullable String email,
        @Nullable String language,
        List<String> groups,
        boolean administrator,
        boolean disabled,
        boolean hasPassword,
        boolean external,
        Instant created,
        @Nullable Instant lastSignIn,
        long version) {
    public static final ObjectType TYPE = new ObjectType("accounts.user");

    static User of(Row row) {
        return new User(
                TYPE.id(row.getLong("id")),
                row.getString("name"),
                requireNonNullElse(row.getString("display_name"), row.getString("name")),
                row.getString("email"),
                row.getString("language"),
                List.of(row.getArrayOfStrings("groups")),
                row.getBoolean("administrator"),
                row.getBoolean("disabled"),
                row.getString("password_hash") != null,
                row.getString("subject") != null,
                Sql.instant(row, "created_at"),
                Sql.optionalInstant(row, "signed_in_at"),
                row.getLong("version"));
    }

    public long number() {
        return id.number(TYPE);
    }

    /** The same request, made by this user. */
    public Caller actingIn(Caller request) {
        return new Caller(identity().from(request.identity().address()), request.requestId());
    }

    /**
     * Empty if they are disabled.
     *
     * @param credential the token or session that was shown
     */
    public Optional<Authentication> authentication(
            ObjectId credential, @Nullable List<String> scopes, @Nullable Instant expires) {
        return disabled
                ? Optional.empty()
                : Optional.of(new Authentication(
                        identity(),
                        displayName,
                        language,
                        scopes,
                        Set.of(id.toString(), credential.toString()),
                        expires));
    }

    private Identity identity() {
        return new Identity(id, name, Set.copyOf(groups), administrator, "");
    }

    /** What saving would leave unchanged. */
    public UserInput input() {
        return new UserInput(name, displayName, email, language, groups, administrator, disabled);
    }
}
