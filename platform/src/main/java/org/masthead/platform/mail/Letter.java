package org.masthead.platform.mail;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.masthead.platform.db.Sql;
import org.masthead.platform.ids.ObjectId;
import org.masthead.platform.json.Json;

/**
 * A plain-text mail. Each recipient gets a copy of their own, in their language if the letter has it.
 *
 * @param wordings the first is for those whose language is not among them
 * @param unsubscribe an address at which one POST ends such letters (RFC 8058)
 */
public record Letter(
        Recipients to, List<Wording> wordings, @Nullable String unsubscribe) {
    public Letter(Recipients to, List<Wording> wordings) {
        this(to, wordings, null);
    }

    public record Wording(String language, String subject, String body) {}

    /** Who gets a letter. Users and groups become addresses when it is sent; {@code except} is a user who does not. */
    public record Recipients(
            Set<ObjectId> users,
            Set<String> groups,
            Set<String> addresses,
            @Nullable ObjectId except) {
        public static Recipients user(ObjectId user) {
            return new Recipients(Set.of(user), Set.of(), Set.of(), null);
        }

        public static Recipients address(String address) {
            return new Recipients(Set.of(), Set.of(), Set.of(address), null);
        }
    }

    /** Puts the letter in this schema's outbox. It goes out only if the transaction commits. */
    public void post(Sql sql) {
        sql.execute("insert into mail (letter) values ($1::text::jsonb)", Json.text(this));
    }
}
