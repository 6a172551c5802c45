package org.masthead.accounts.users;

import java.util.List;
import java.util.stream.Stream;
import org.masthead.platform.db.Sql;
import org.masthead.platform.http.Reply;
import org.masthead.platform.http.Routes;
import org.masthead.platform.ids.ObjectId;
import org.masthead.platform.ids.ObjectType;
import org.masthead.platform.mail.Letter;
import org.masthead.platform.mail.Mailbox;

/** Tells other roles where the users and groups that a letter names can be reached. */
public record Mailboxes(Sql sql) {
    private static final ObjectType USER = new ObjectType("accounts.user");

    public void addTo(Routes routes) {
        routes.post(Mailbox.ROUTE, call -> {
            call.identity().requireAdministrator();
            return Reply.json(new Mailbox.All(of(call.json(Letter.Recipients.class))));
        });
    }

    private List<Mailbox> of(Letter.Recipients to) {
        return sql
                .rows(
                        """
                        select email, language from account
                        where email is not null and not disabled and id <> $3 and (id = any($1) or id in (
                            select account_id from membership join account_group on account_group.id = group_id where key = any($2)))
                        order by id
                        """,
                        Sql.longs(numbers(to.users().stream())),
                        Sql.texts(to.groups()),
                        numbers(Stream.ofNullable(to.except())).stream()
                                .findFirst()
                                .orElse(0L))
                .stream()
                .map(row -> new Mailbox(row.getString("email"), row.getString("language")))
                .toList();
    }

    /** A service may be an item's owner too, and has no mailbox. */
    private static List<Long> numbers(Stream<ObjectId> ids) {
        return ids.filter(id -> id.type().isA(USER)).map(id -> id.number(USER)).toList();
    }
}
