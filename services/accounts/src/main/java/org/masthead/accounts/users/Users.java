package org.masthead.accounts.users;

import static java.util.Objects.requireNonNull;

import java.text.Normalizer;
import java.util.List;
import java.util.Optional;
import org.masthead.platform.db.Sql;
import org.masthead.platform.http.Problem;
import org.masthead.platform.http.Slice;
import org.masthead.platform.identity.Identity;

/** Finds users. Every method waits for the database. */
public record Users(Sql sql) {
    private static final String SELECT = """
            select account.*, array(select key from account_group join membership on group_id = account_group.id
                                    where account_id = account.id order by key collate "C") as groups
            from account
            """;
    private static final String MATCHES = " strpos(lower(concat_ws(' ', name, display_name, email)), lower($1)) > 0 ";
    private static final String BY_LABEL = " order by lower(coalesce(display_name, name)), id ";

    /** @throws Problem 404 */
    public User get(long number) {
        return first("id = $1", number).orElseThrow(() -> Problem.notFound("There is no user " + number + "."));
    }

    /** @throws Problem 401 for an anonymous visitor */
    public User of(Identity identity) {
        identity.requireSignedIn();
        return get(requireNonNull(identity.id()).number(User.TYPE));
    }

    /** A name has no {@code @}, so the two cannot be confused. */
    public Optional<User> withNameOrEmail(String text) {
        return first(
                "lower(name) = lower($1) or lower(email) = lower($1)",
                Normalizer.normalize(text.strip(), Normalizer.Form.NFC));
    }

    public Optional<User> withSubject(String subject) {
        return first("subject = $1", subject);
    }

    public List<User> matching(String search, long offset, int limit) {
        return all(MATCHES + BY_LABEL + "offset $2 limit $3", search, offset, (long) limit);
    }

    public long count(String search) {
        return sql.one("select count(*) from account where" + MATCHES, search).getLong(0);
    }

    public List<User> inGroup(String key) {
        return all(
                "id in (select account_id from membership join account_group g on g.id = group_id where key = $1)"
                        + BY_LABEL,
                key);
    }

    public Optional<String> passwordHash(User user) {
        return Optional.ofNullable(sql.one("select password_hash from account where id = $1", user.number())
                .getString(0));
    }

    Slice<User> list(String search, Slice.Window window) {
        return window.slice(
                all(MATCHES + "and id > $2 order by id limit $3", search, window.after(), window.fetch()),
                User::number,
                user -> user);
    }

    List<User> enabled(String search, int limit) {
        return all(
                "not disabled and strpos(lower(concat_ws(' ', name, display_name)), lower($1)) > 0" + BY_LABEL
                        + "limit $2",
                search,
                (long) limit);
    }

    private Optional<User> first(String condition, Object value) {
        return all(condition, value).stream().findFirst();
    }

    private List<User> all(String condition, Object... values) {
        return sql.rows(SELECT + " where " + condition, values).stream()
                .map(User::of)
                .toList();
    }
}
