package org.masthead.accounts.users;

import io.vertx.sqlclient.Row;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.masthead.platform.db.Sql;
import org.masthead.platform.events.Change;
import org.masthead.platform.events.Journal;
import org.masthead.platform.events.Work;
import org.masthead.platform.http.Caller;
import org.masthead.platform.http.Problem;
import org.masthead.platform.http.Version;

/** Groups and their members. Every method waits for the database. */
public record Groups(Sql sql, Journal journal) {
    private static final Pattern KEY = Pattern.compile("[a-z0-9][a-z0-9_-]{0,62}");
    private static final int MOST = 1000;
    private static final String SELECT =
            "select *, (select count(*) from membership where group_id = id) as members from account_group ";

    /** In the order of their titles. */
    public List<Group> all() {
        return sql.rows(SELECT + "order by lower(title), id").stream()
                .map(Groups::group)
                .toList();
    }

    /** @throws Problem 404 */
    public Group get(String key) {
        return get(sql, key);
    }

    public Group create(Caller caller, String key, String title) {
        if (!KEY.matcher(key).matches()) {
            throw Problem.invalid("key", "Use 1 to 63 lower-case letters, digits, - and _.");
        }
        if (key.equals("signed-in")) {
            throw Problem.invalid("key", "Everybody who has signed in is in this group already.");
        }
        return journal.commit(caller, work -> {
            if (work.sql().one("select count(*) from account_group").getLong(0) >= MOST) {
                throw Problem.conflict("An installation holds at most " + MOST + " groups.");
            }
            if (work.sql()
                            .execute(
                                    "insert into account_group (key, title) values ($1, $2) on conflict do nothing",
                                    key,
                                    checked(title))
                    == 0) {
                throw Problem.invalid("key", "Another group has this key.");
            }
            return record(work, key, "created", title.strip());
        });
    }

    public Group rename(Caller caller, String key, String title, Version seen) {
        return journal.commit(caller, work -> {
            work.sql()
                    .execute(
                            "update account_group set title = $2, version = version + 1 where key = $1",
                            key,
                            checked(title));
            seen.require(get(work.sql(), key).version() - 1);
            return record(work, key, "changed", title.strip());
        });
    }

    public void delete(Caller caller, String key) {
        journal.run(caller, work -> {
            var save = new SaveUser(work);
            new Users(work.sql())
                    .inGroup(key)
                    .forEach(member -> save.change(member.number(), now -> with(now, key, false)));
            record(work, key, "deleted", key);
            work.sql().execute("delete from account_group where key = $1", key);
        });
    }

    /** Does nothing if it is so already. */
    public void setMember(Caller caller, String key, long user, boolean member) {
        journal.run(caller, work -> {
            var save = new SaveUser(work);
            User before = new Users(work.sql()).get(user);
            if (before.groups().contains(get(work.sql(), key).key()) != member) {
                save.change(user, now -> with(now, key, member));
            }
        });
    }

    private static UserInput with(User user, String key, boolean member) {
        var keys = new ArrayList<>(user.groups());
        keys.remove(key);
        if (member) {
            keys.add(key);
        }
        return user.input().withRights(keys, user.administrator());
    }

    private static String checked(String title) {
        if (title.isBlank()
                || title.length() > UserInput.LONGEST_NAME
                || title.chars().anyMatch(Character::isISOControl)) {
            throw Problem.invalid("title", "Use one line of up to 100 characters.");
        }
        return title.strip();
    }

    static Group record(Work work, String key, String action, String detail) {
        Group group = get(work.sql(), key);
        work.record(Change.of(group.id(), group.version(), action, detail));
        return group;
    }

    private static Group get(Sql sql, String key) {
        return sql.first(SELECT + "where key = $1", key)
                .map(Groups::group)
                .orElseThrow(() -> Problem.notFound("There is no group \"" + key + "\"."));
    }

    private static Group group(Row row) {
        return new Group(
                Group.TYPE.id(row.getLong("id")),
                row.getString("key"),
                row.getString("title"),
                row.getLong("members"),
                row.getLong("version"));
    }
}
