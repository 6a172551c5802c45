package org.masthead.accounts.users;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.masthead.platform.db.Sql;
import org.masthead.platform.events.Change;
import org.masthead.platform.events.Work;
import org.masthead.platform.http.Problem;

/** Creates and changes users. Each change is audited, and ends what the gateways remember of the user. */
public final class SaveUser {
    private final Work work;
    private final Sql sql;
    private final Users users;

    /** Waits for other changes to users: names must stay unique, and two administrators must not disable each other. */
    public SaveUser(Work work) {
        this.work = work;
        this.sql = work.sql();
        this.users = new Users(sql);
        sql.execute("select from first_administrator for update");
    }

    /** @throws Problem 422 */
    public User create(UserInput wanted) {
        UserInput input = accept(wanted, 0);
        long number = sql.one(
                        "insert into account (name, created_at) values ($1, $2) returning id", input.name(), work.now())
                .getLong("id");
        User user = write(number, input);
        work.record(Change.of(user.id(), user.version(), "created", user.name() + "; " + rights(input)));
        return user;
    }

    /**
     * @param edit gets the user as they are now
     * @throws Problem 422, or 409 if no administrator would be left
     */
    public User change(long number, Function<User, UserInput> edit) {
        User before = users.get(number);
        UserInput input = accept(edit.apply(before), number);
        if (input.equals(before.input())) {
            return before;
        }
        User after = write(number, input);
        if (before.administrator() && (!after.administrator() || after.disabled())) {
            requireAnAdministrator();
        }
        if (after.disabled()) {
            endSessions(number);
        }
        if (after.disabled() || !Objects.equals(before.email(), after.email())) {
            sql.execute("delete from link where account_id = $1", number);
        }
        String action = before.disabled() == after.disabled() ? "changed" : after.disabled() ? "disabled" : "enabled";
        return record(number, action, differences(before.input(), input));
    }

    /** Signs the user out everywhere, and ends the links that were mailed to them. */
    public User setPassword(long number, String hash) {
        sql.execute("update account set password_hash = $2 where id = $1", number, hash);
        sql.execute("delete from link where account_id = $1", number);
        endSessions(number);
        return record(number, "changed", "password");
    }

    /** @param subject who the user is at the OpenID Connect provider */
    public User connect(long number, String subject) {
        sql.execute("update account set subject = $2 where id = $1", number, subject);
        sql.execute("delete from link where account_id = $1", number);
        return record(number, "connected", subject);
    }

    private UserInput accept(UserInput wanted, long number) {
        UserInput input = wanted.checked();
        var faults = new ArrayList<Problem.FieldError>();
        if (isAnothers(input.name(), number)) {
            faults.add(new Problem.FieldError("name", "Another user has this name."));
        }
        if (input.email() != null && isAnothers(input.email(), number)) {
            faults.add(new Problem.FieldError("email", "Another user has this address."));
        }
        Set<String> known = sql.rows("select key from account_group").stream()
                .map(row -> row.getString(0))
                .collect(Collectors.toSet());
        input.groupKeys().stream()
                .filter(key -> !known.contains(key))
                .forEach(key -> faults.add(new Problem.FieldError("groups", "There is no group \"" + key + "\".")));
        if (!faults.isEmpty()) {
            throw Problem.invalid(faults);
        }
        return input;
    }

    private boolean isAnothers(String nameOrEmail, long number) {
        return users.withNameOrEmail(nameOrEmail)
                .filter(other -> other.number() != number)
                .isPresent();
    }

    private User write(long number, UserInput input) {
        List<String> before = users.get(number).groups();
        sql.execute(
                """
                update account set name = $2, display_name = $3, email = $4, language = $5, administrator = $6, disabled = $7
                where id = $1
                """,
                number,
                input.name(),
                input.displayName(),
                input.email(),
                input.language(),
                input.administrator(),
                input.disabled());
        sql.execute("delete from membership where account_id = $1", number);
        sql.execute(
                "insert into membership select $1, id from account_group where key = any($2)",
                number,
                Sql.texts(input.groupKeys()));
        User user = users.get(number);
        for (String key : new TreeSet<>(
                Stream.concat(before.stream(), user.groups().stream()).toList())) {
            if (before.contains(key) != user.groups().contains(key)) {
                Groups.record(work, key, before.contains(key) ? "left" : "joined", user.name());
            }
        }
        return user;
    }

    /** One who has only been invited does not count. */
    private void requireAnAdministrator() {
        if (sql.first("""
                select from account
                where administrator and not disabled and (password_hash is not null or subject is not null) limit 1
                """).isEmpty()) {
            throw Problem.conflict("This is the last administrator who can sign in. Appoint another first.");
        }
    }

    private void endSessions(long number) {
        sql.execute("delete from session where account_id = $1", number);
    }

    private User record(long number, String action, String detail) {
        sql.execute("update account set version = version + 1 where id = $1", number);
        User user = users.get(number);
        work.record(Change.of(user.id(), user.version(), action, detail)
                .withdrawing(List.of(user.id().toString())));
        return user;
    }

    private static String differences(UserInput before, UserInput after) {
        Map<String, Function<UserInput, String>> aspects = new TreeMap<>(Map.<String, Function<UserInput, String>>of(
                "name", UserInput::name,
                "display name", input -> requireNonNullElse(input.displayName(), "-"),
                "e-mail", input -> requireNonNullElse(input.email(), "-"),
                "language", input -> requireNonNullElse(input.language(), "-"),
                "rights", SaveUser::rights));
        return aspects.entrySet().stream()
                .filter(aspect -> !aspect.getValue()
                        .apply(before)
                        .equals(aspect.getValue().apply(after)))
                .map(aspect -> aspect.getKey() + ": " + aspect.getValue().apply(after))
                .collect(Collectors.joining("; "));
    }

    private static String rights(UserInput input) {
        return (input.administrator() ? "administrator, " : "") + "groups " + input.groupKeys();
    }
}
