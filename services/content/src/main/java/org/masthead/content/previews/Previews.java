package org.masthead.content.previews;

import static java.util.Objects.requireNonNullElse;

import io.vertx.sqlclient.Row;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.masthead.content.access.Role;
import org.masthead.content.core.Addresses;
import org.masthead.content.core.Editing;
import org.masthead.content.core.Ids;
import org.masthead.content.core.SiteTime;
import org.masthead.content.folders.Node;
import org.masthead.content.folders.Nodes;
import org.masthead.content.releases.Release;
import org.masthead.content.releases.Releases;
import org.masthead.content.sections.Section;
import org.masthead.platform.db.Sql;
import org.masthead.platform.events.Change;
import org.masthead.platform.http.Problem;
import org.masthead.platform.http.Slice;
import org.masthead.platform.identity.Tokens;
import org.masthead.platform.ids.ObjectId;

/** Links that show the whole site as of some instant. Whoever has the link can look, until it expires or is revoked. */
public record Previews(Editing editing) {
    static final String PREFIX = "/preview/";
    private static final Duration USUAL_LIFE = Duration.ofDays(1);
    private static final Duration LONGEST_LIFE = Duration.ofDays(90);
    private static final Duration GLANCE_LIFE = Duration.ofHours(12);
    private static final int MOST_DRAFTS = 200;

    /**
     * @param at when left out: the release's planned time if that is still to come, else the time of each request
     * @param drafts items to show as their drafts are at the time of each request, in every language
     * @param section whose front page the link opens, if no item is applied
     */
    public record Request(
            @Nullable SiteTime at,
            @Nullable List<ObjectId> drafts,
            @Nullable ObjectId release,
            @Nullable SiteTime expires,
            @Nullable String section) {}

    /** @param url given only when the preview is made, since its token is not stored */
    public record Preview(
            ObjectId id,
            @Nullable String url,
            @Nullable Instant at,
            List<ObjectId> drafts,
            @Nullable ObjectId release,
            Instant expires,
            String madeBy) {
        static Preview of(Row row, @Nullable String url) {
            return new Preview(
                    Ids.PREVIEW.id(row.getLong("id")),
                    url,
                    Sql.optionalInstant(row, "at"),
                    Stream.of(row.getArrayOfLongs("drafts")).map(Ids.ITEM::id).toList(),
                    row.getLong("release_id") == null ? null : Ids.RELEASE.id(row.getLong("release_id")),
                    Sql.instant(row, "expires"),
                    row.getString("owner_name"));
        }
    }

    public Preview create(Request request) {
        editing.rights().requireAnywhere(Role.PREVIEW);
        List<ObjectId> wanted = requireNonNullElse(request.drafts(), List.of());
        if (wanted.size() > MOST_DRAFTS) {
            throw Problem.invalid(
                    "drafts", "A preview applies " + MOST_DRAFTS + " drafts at most. Use a release for more.");
        }
        List<Node> drafts = wanted.stream()
                .map(id -> new Nodes(editing).item(id, Role.PREVIEW))
                .toList();
        Optional<Release> release =
                Optional.ofNullable(request.release()).map(id -> new Releases(editing).locked(id, Role.PREVIEW));
        Node start = Stream.concat(drafts.stream(), release.stream().flatMap(found -> found.items().stream()))
                .findFirst()
                .orElseGet(() -> new Nodes(editing).get(section(request).rootId()));
        ZoneId zone = editing.zone(start);
        Instant at = Optional.ofNullable(SiteTime.resolve("at", request.at(), zone))
                .or(() -> release.map(Release::planned).filter(editing.now()::isBefore))
                .orElse(null);
        String token = Tokens.random();
        Row row = editing.sql()
                .one(
                        """
                insert into preview (token_digest, at, release_id, drafts, folders, audiences, owner, owner_name, expires)
                values ($1, $2, $3, $4, $5, $6, $7, $8, $9) returning *
                """,
                        Tokens.digest(token),
                        at,
                        release.map(Release::id).orElse(null),
                        Sql.longs(drafts.stream().map(Node::id).toList()),
                        editing.identity().administrator()
                                ? null
                                : Sql.longs(editing.rights().folders(Role.PREVIEW)),
                        Sql.longs(editing.rights().audiences(editing.sql())),
                        editing.actor(),
                        editing.identity().name(),
                        expiry(request, zone));
        Preview preview = Preview.of(row, link(token, start, drafts.isEmpty()));
        editing.record(Change.of(preview.id(), 1, "created", "until " + preview.expires()));
        return preview;
    }

    /** A preview for the frame on the user's own screen. It lasts a working day, and is not among the {@link #shared}. */
    public Preview glance(Request request) {
        editing.sql()
                .execute(
                        "delete from preview where id in (select id from preview where personal and expires <= $1 for update skip locked)",
                        editing.now());
        SiteTime expires = SiteTime.of(editing.now().plus(GLANCE_LIFE), ZoneOffset.UTC);
        Preview preview =
                create(new Request(request.at(), request.drafts(), request.release(), expires, request.section()));
        editing.sql()
                .execute(
                        "update preview set personal = true where id = $1",
                        preview.id().number(Ids.PREVIEW));
        return preview;
    }

    /** The newest of those in {@link #list} that were made to be passed on. */
    public List<Preview> shared() {
        return editing
                .sql()
                .rows(
                        "select * from preview where (owner = $1 or $2) and expires > $3 and not personal order by id desc limit 100",
                        editing.actor(),
                        editing.identity().administrator(),
                        editing.now())
                .stream()
                .map(row -> Preview.of(row, null))
                .toList();
    }

    /** The user's own that have not expired; for an administrator, everyone's. */
    public Slice<Preview> list(Slice.Window window) {
        List<Row> rows = editing.sql()
                .rows(
                        "select * from preview where (owner = $1 or $2) and expires > $3 and id > $4 order by id limit $5",
                        editing.actor(),
                        editing.identity().administrator(),
                        editing.now(),
                        window.after(),
                        window.fetch());
        return window.slice(rows, row -> row.getLong("id"), row -> Preview.of(row, null));
    }

    public void revoke(ObjectId id) {
        if (editing.sql()
                        .execute(
                                "delete from preview where id = $1 and (owner = $2 or $3)",
                                id.number(Ids.PREVIEW),
                                editing.actor(),
                                editing.identity().administrator())
                == 0) {
            throw Problem.notFound("You have no " + id + ".");
        }
        editing.record(Change.of(id, 2, "revoked", ""));
    }

    private Section section(Request request) {
        return request.section() == null
                ? editing.catalogue().sections().getFirst()
                : editing.catalogue().section(request.section());
    }

    private Instant expiry(Request request, ZoneId zone) {
        Instant expires = requireNonNullElse(
                SiteTime.resolve("expires", request.expires(), zone),
                editing.now().plus(USUAL_LIFE));
        if (!expires.isAfter(editing.now()) || expires.isAfter(editing.now().plus(LONGEST_LIFE))) {
            throw Problem.invalid("expires", "Expected a time within the next " + LONGEST_LIFE.toDays() + " days.");
        }
        return expires;
    }

    private String link(String token, Node start, boolean frontPage) {
        Section section = editing.catalogue().section(start.sectionId());
        Addresses addresses = editing.addresses(section).under(editing.siteMap().contextPath() + PREFIX + token);
        return addresses.page(section, frontPage ? "" : start.address()).orElse(addresses.frontPage());
    }
}
