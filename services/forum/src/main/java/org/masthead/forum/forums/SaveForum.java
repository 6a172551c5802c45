package org.masthead.forum.forums;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.masthead.forum.core.Desk;
import org.masthead.forum.core.Ids;
import org.masthead.forum.core.Tags;
import org.masthead.forum.core.Texts;
import org.masthead.forum.search.SearchLog;
import org.masthead.platform.db.Sql;
import org.masthead.platform.events.Change;
import org.masthead.platform.events.Work;
import org.masthead.platform.http.Caller;
import org.masthead.platform.http.Problem;
import org.masthead.platform.http.Version;
import org.masthead.platform.identity.People;
import org.masthead.platform.text.Suggestions;

/** Creates, changes and deletes forums. */
public record SaveForum(Desk desk, Caller caller) {
    public static final int LONGEST_TITLE = 200;
    public static final int LONGEST_INTRODUCTION = 2000;

    private static final Pattern KEY = Pattern.compile("[a-z][a-z0-9-]{0,62}");
    private static final Pattern LANGUAGE = Pattern.compile("[a-z]{2,3}(-[a-zA-Z0-9]{2,8}){0,3}");

    /** What is left out stays as it is, or in a new forum has its default. */
    public record Details(
            @Nullable String key,
            @Nullable String title,
            @Nullable String introduction,
            @Nullable String language,
            @Nullable Boolean premoderated,
            @Nullable Boolean attachments,
            @Nullable Rights rights) {}

    public Forum create(Details details) {
        caller.identity().requireAdministrator();
        String key = requireNonNullElse(details.key(), "");
        if (!KEY.matcher(key).matches()) {
            throw Problem.invalid("key", "A key has up to 63 lower-case letters, digits and hyphens, a letter first.");
        }
        Forum forum = apply(details, new Forum(0, key, "", "", "en", false, true, Rights.USUAL, 0));
        return desk.commit(caller, work -> {
            if (work.sql().execute("""
                    insert into forum (key, title, introduction, language, premoderated, attachments, readers, posters,
                        moderators, version)
                    values ($1, '', '', '', false, false, '{}', '{}', '{}', 0) on conflict do nothing
                    """, key) == 0) {
                throw Problem.conflict("There is a forum \"" + key + "\" already.");
            }
            return store(work, forum, "created");
        });
    }

    public Forum change(Forum known, Version seen, Details details) {
        caller.identity().requireAdministrator();
        seen.require(known.version());
        if (details.key() != null && !details.key().equals(known.key())) {
            throw Problem.invalid("key", "A forum's key cannot change.");
        }
        Forum forum = apply(details, known);
        return desk.commit(caller, work -> {
            seen.require(lock(work, known).version());
            return store(work, forum, "changed");
        });
    }

    /** The one setting that moderators may change too. */
    public void premoderate(Forum known, boolean premoderated) {
        new Reader(known, caller.identity()).requireModerator();
        desk.run(
                caller,
                work -> store(
                        work,
                        apply(new Details(null, null, null, null, premoderated, null, null), lock(work, known)),
                        "changed"));
    }

    /** With all its threads and mounts. */
    public void delete(Forum known, Version seen) {
        caller.identity().requireAdministrator();
        if (known.holdsComments()) {
            throw Problem.conflict("The forum that holds the comments cannot be deleted.");
        }
        seen.require(known.version());
        new Mounting(desk, caller, known).removeEverywhere();
        desk.run(caller, work -> {
            seen.require(lock(work, known).version());
            // Its documents need no withdrawal from search, since nobody holds the key to them any more.
            List<Long> messages = work.sql().rows("select id from message where forum_id = $1", known.id()).stream()
                    .map(row -> row.getLong(0))
                    .toList();
            work.sql().execute("delete from forum where id = $1", known.id());
            SearchLog.note(work.sql(), messages, false);
            work.record(Change.of(known.objectId(), known.version() + 1, "deleted", known.title())
                    .withdrawing(Set.of(Tags.forum(known.key()), Tags.posts(known.key()))));
        });
    }

    private static Forum lock(Work work, Forum known) {
        work.sql().execute("select from forum where id = $1 for no key update", known.id());
        return new Forums(work.sql()).get(known.key());
    }

    private Forum apply(Details details, Forum forum) {
        String language = requireNonNullElse(details.language(), forum.language());
        if (!LANGUAGE.matcher(language).matches()) {
            throw Problem.invalid("language", "Expected a language tag such as en or de-AT.");
        }
        return new Forum(
                forum.id(),
                forum.key(),
                Texts.line("title", requireNonNullElse(details.title(), forum.title()), LONGEST_TITLE),
                Texts.within(
                        "introduction",
                        Texts.tidy(requireNonNullElse(details.introduction(), forum.introduction())),
                        LONGEST_INTRODUCTION),
                language,
                requireNonNullElse(details.premoderated(), forum.premoderated()),
                requireNonNullElse(details.attachments(), forum.attachments()),
                details.rights() == null ? forum.rights() : checked(details.rights()),
                forum.version());
    }

    private Rights checked(Rights rights) {
        List<String> groups = People.fetch(desk.platform().client(), caller.asService(Ids.ROLE), "").groups().stream()
                .map(People.Group::key)
                .toList();
        List<String> wider = Stream.concat(groups.stream(), Stream.of(Rights.EVERYBODY, Rights.SIGNED_IN))
                .toList();
        return new Rights(
                among("rights.read", rights.read(), wider),
                among("rights.post", rights.post(), wider),
                among("rights.moderate", rights.moderate(), groups));
    }

    private static List<String> among(String field, List<String> groups, List<String> known) {
        for (String group : groups) {
            if (!known.contains(group)) {
                throw Problem.invalid(
                        field, "There is no group \"" + group + "\"." + Suggestions.didYouMean(group, known));
            }
        }
        return groups.stream().distinct().toList();
    }

    private static Forum store(Work work, Forum forum, String action) {
        Forum stored = Forum.of(work.sql()
                .one(
                        """
                        update forum set title = $2, introduction = $3, language = $4, premoderated = $5,
                            attachments = $6, readers = $7, posters = $8, moderators = $9, version = version + 1
                        where key = $1 returning *
                        """,
                        forum.key(),
                        forum.title(),
                        forum.introduction(),
                        forum.language(),
                        forum.premoderated(),
                        forum.attachments(),
                        Sql.texts(forum.rights().read()),
                        Sql.texts(forum.rights().post()),
                        Sql.texts(forum.rights().moderate())));
        Set<String> tags = Set.of(Tags.forum(stored.key()), Tags.posts(stored.key()), Tags.FORUMS);
        Change change = Change.of(stored.objectId(), stored.version(), action, stored.title());
        work.record(stored.isPublic() ? change.changing(tags) : change.withdrawing(tags));
        return stored;
    }
}
