package org.masthead.portal.workspaces;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.masthead.platform.db.Database;
import org.masthead.platform.events.Change;
import org.masthead.platform.events.Journal;
import org.masthead.platform.events.Work;
import org.masthead.platform.http.Caller;
import org.masthead.platform.http.Problem;
import org.masthead.platform.http.Version;
import org.masthead.platform.identity.Identity;
import org.masthead.platform.identity.Tokens;
import org.masthead.platform.sites.Site;
import org.masthead.platform.sites.SiteMaps;
import org.masthead.portal.feeds.Feeds;
import org.masthead.portal.portlets.PortletSettings;
import org.masthead.portal.portlets.PortletType;
import org.masthead.portal.portlets.PortletTypes;

/** All that can be done to workspaces, each with its check of permission. The API and the screens both act here. */
public record Workspaces(Database database, Journal journal, SiteMaps siteMaps, PortletTypes types, Feeds feeds) {
    public Store store() {
        return new Store(database);
    }

    public Workspace open(Caller caller, String key, Right right) {
        return admitted(store().find(key), caller.identity(), right);
    }

    /** @param copyOf the workspace whose pages it starts with; null for one empty page */
    public Workspace create(Caller caller, String key, Details given, @Nullable String copyOf) {
        caller.identity().requireAdministrator();
        Details details = given.checked();
        return saved(journal.commit(caller, work -> {
            var store = new Store(work.sql());
            if (!key.equals(details.template())) {
                checkTemplate(work, details.template());
            }
            Pages pages = copyOf == null
                    ? Pages.startingWith(details.title())
                    : shared(work, "copyOf", copyOf).pages();
            return created(
                    work,
                    store.insert(Wording.key(key), details, pages, null, null)
                            .orElseThrow(() -> Problem.invalid("key", "Another workspace has this key.")));
        }));
    }

    /** The caller's own workspace at a shared one: the one that they have, or else a new copy of the template. */
    public Workspace startPersonal(Caller caller, String key) {
        Identity user = caller.identity();
        user.requireSignedIn();
        return saved(journal.commit(caller, work -> {
            var store = new Store(work.sql());
            Workspace parent = admitted(store.lock(key), user, Right.VIEW);
            Workspace template = Optional.ofNullable(parent.details().template())
                    .flatMap(store::find)
                    .orElseThrow(() -> Problem.conflict("This workspace offers no personal ones."));
            var details = new Details(template.details().title(), "", false, List.of(), null);
            // No site can mount a key that starts with an underscore.
            String own = "_" + Tokens.digest(parent.id() + " " + user.id()).substring(0, 20);
            return store.personal(key, user)
                    .orElseGet(() -> created(
                            work,
                            store.insert(own, details, template.pages(), key, String.valueOf(user.id()))
                                    .orElseThrow()));
        }));
    }

    /** @param seen null to change whatever is there */
    public Workspace changeDetails(Caller caller, String key, @Nullable Version seen, UnaryOperator<Details> change) {
        return journal.commit(caller, work -> {
            Workspace before = locked(work, key, Right.ADMINISTER, seen);
            Details details = change.apply(before.details()).checked();
            if (!Objects.equals(details.template(), before.details().template())) {
                checkTemplate(work, details.template());
            }
            Workspace after = before.next(details, before.pages());
            new Store(work.sql()).update(after);
            work.record(Change.of(after.objectId(), after.version(), "changed", describe(details))
                    .withdrawing(Set.of(Workspace.tag(key))));
            return after;
        });
    }

    /**
     * @param seen null to change whatever is there
     * @param what a few words for the audit trail
     */
    public Workspace changePages(
            Caller caller, String key, @Nullable Version seen, String what, UnaryOperator<Pages> change) {
        return saved(journal.commit(caller, work -> {
            Workspace before = locked(work, key, Right.EDIT, seen);
            Workspace after = before.next(before.details(), change.apply(before.pages()));
            new Store(work.sql()).update(after);
            noteFeeds(work, after);
            work.record(new Reach(before, after).of(Change.of(after.objectId(), after.version(), "changed", what)));
            return after;
        }));
    }

    /** A shared workspace takes the personal ones that are reached through it along. */
    public void delete(Caller caller, String key, @Nullable Version seen) {
        Right needed = open(caller, key, Right.EDIT).owner() == null ? Right.ADMINISTER : Right.EDIT;
        Optional<Site> home = siteMaps.current(caller).homeOf(Workspace.APPLICATION, key);
        journal.run(caller, work -> {
            var store = new Store(work.sql());
            Workspace workspace = locked(work, key, needed, seen);
            if (home.isPresent()) {
                throw Problem.conflict(
                        "The site \"" + home.get().key() + "\" mounts this workspace. Remove that mount first.");
            }
            List<String> users = store.startingFrom(key);
            if (!users.isEmpty()) {
                throw Problem.conflict("This workspace is the template of " + String.join(", ", users) + ".");
            }
            store.delete(workspace);
            work.record(Change.of(workspace.objectId(), workspace.version() + 1, "deleted", key)
                    .withdrawing(Set.of(Workspace.tag(key))));
        });
    }

    /** A portlet's title and settings as they are stored. */
    public Portlet.Content checked(String typeKey, Portlet.Content given) {
        PortletType type = types.get(typeKey);
        PortletSettings settings = PortletSettings.check(type, given.settings());
        type.feeds(settings).forEach(feeds::check);
        return new Portlet.Content(
                Wording.line("title", given.title(), Wording.TITLE),
                given.titleHidden(),
                given.look(),
                settings.json());
    }

    private Workspace created(Work work, Workspace workspace) {
        noteFeeds(work, workspace);
        Change change = Change.of(workspace.objectId(), 1, "created", describe(workspace.details()));
        work.record(workspace.owner() == null ? change.changing(Set.of(Workspace.tag(workspace.key()))) : change);
        return workspace;
    }

    private void noteFeeds(Work work, Workspace workspace) {
        feeds.use(work, workspace.id(), feedsOf(workspace));
    }

    private Workspace saved(Workspace workspace) {
        if (!feedsOf(workspace).isEmpty()) {
            feeds.wake();
        }
        return workspace;
    }

    private List<String> feedsOf(Workspace workspace) {
        return workspace
                .pages()
                .portlets()
                .flatMap(portlet -> types.find(portlet.type()).stream()
                        .flatMap(type ->
                                type.feeds(new PortletSettings(portlet.content().settings())).stream()))
                .toList();
    }

    /** Whoever may view the workspace gets to see its template, so choosing one takes the right to give that away. */
    private static void checkTemplate(Work work, @Nullable String key) {
        if (key != null) {
            shared(work, "template", key);
        }
    }

    private static Workspace shared(Work work, String field, String key) {
        return new Store(work.sql())
                .find(key.replace('\0', ' '))
                .filter(workspace -> workspace.allows(work.identity(), Right.ADMINISTER))
                .orElseThrow(() -> Problem.invalid(field, "You administer no workspace with this key."));
    }

    private static Workspace locked(Work work, String key, Right right, @Nullable Version seen) {
        Workspace workspace = admitted(new Store(work.sql()).lock(key), work.identity(), right);
        if (seen != null) {
            seen.require(workspace.version());
        }
        return workspace;
    }

    /** Only administrators learn which keys there are. */
    private static Workspace admitted(Optional<Workspace> found, Identity identity, Right right) {
        identity.requireSignedIn();
        return found.orElseThrow(() -> identity.administrator()
                        ? Problem.notFound("There is no such workspace.")
                        : Workspace.refusal(right))
                .require(identity, right);
    }

    private static String describe(Details details) {
        return Stream.concat(
                        Stream.of(details.title(), details.everyone() ? "public" : "not public"),
                        details.grants().stream()
                                .map(grant -> grant.group() + ": "
                                        + grant.right().name().toLowerCase(Locale.ROOT)))
                .collect(Collectors.joining(", "));
    }
}
