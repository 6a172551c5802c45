package org.masthead.content.reports;

import io.vertx.sqlclient.Row;
import java.util.HashMap;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.masthead.content.access.Role;
import org.masthead.content.core.Addresses;
import org.masthead.content.core.Editing;
import org.masthead.content.core.Ids;
import org.masthead.content.core.Names;
import org.masthead.content.core.Target;
import org.masthead.content.folders.Node;
import org.masthead.content.folders.Nodes;
import org.masthead.content.items.Identify;
import org.masthead.content.redirects.Redirects;
import org.masthead.content.sections.Section;
import org.masthead.platform.ids.ObjectId;
import org.masthead.platform.url.UrlPaths;

/** The links on live pages that lead nowhere on this installation, among the pages that the user may see. */
public record BrokenLinks(Editing editing) {
    public static final long LIMIT = 10_000;

    public enum Cause {
        NOT_LIVE,
        DELETED,
        UNKNOWN_ADDRESS
    }

    /** @param target the address that was meant, where it is known and the user may know it */
    public record Link(
            Node page,
            String title,
            String language,
            @Nullable String url,
            String target,
            Cause cause) {}

    public List<Link> find() {
        var checked = new HashMap<String, Boolean>();
        return editing.sql().rows("""
                        select node.*, revision.title as live_title, language, target, goal.id as goal_id, goal.bin_id as goal_bin
                        from publication join node on node.id = item_id join revision on revision.id = publication.revision_id
                            join reference on reference.revision_id = revision.id
                            left join node goal on goal.id = substring(target from '^content\\.(?:item|folder):([0-9]+)$')::bigint
                        where starts <= $1 and (ends is null or ends > $1) and shown and target not like 'content.asset:%'
                            and not exists (select from publication other where item_id = goal.id and starts <= $1 and (ends is null or ends > $1))
                            and not (target like 'content.folder:%' and goal.id is not null and goal.bin_id is null)
                            and not exists (select from category where until is null and 'content.category:' || id = target)
                        order by node.section_id, node.path, target
                        """, editing.now()).stream()
                .filter(row -> editing.rights().may(Role.PREVIEW, Node.of(row)))
                .filter(row -> !row.getString("target").startsWith("/")
                        || !checked.computeIfAbsent(
                                row.getLong("section_id") + row.getString("target"),
                                _ -> answers(row.getLong("section_id"), row.getString("target"))))
                .limit(LIMIT)
                .map(this::link)
                .toList();
    }

    private Link link(Row row) {
        Node page = Node.of(row);
        String target = row.getString("target");
        Optional<Node> goal = Optional.ofNullable(row.getLong("goal_id"))
                .filter(_ -> row.getLong("goal_bin") == null)
                .map(new Nodes(editing)::get);
        Cause cause =
                target.startsWith("/") ? Cause.UNKNOWN_ADDRESS : goal.isPresent() ? Cause.NOT_LIVE : Cause.DELETED;
        String meant = goal.filter(node -> editing.rights().may(Role.PREVIEW, node))
                .map(editing::url)
                .orElse(target);
        return new Link(page, row.getString("live_title"), row.getString("language"), editing.url(page), meant, cause);
    }

    /** For an address that named no page when it was written. Those of other applications are taken on trust. */
    private boolean answers(long sectionId, String address) {
        Section home = editing.catalogue().section(sectionId);
        Addresses addresses = editing.addresses(home);
        String bare = address.split("[?#]", -1)[0];
        Optional<Target> target = Target.parse(new Identify(editing, home).apply(bare));
        if (target.isPresent() || !bare.startsWith(addresses.frontPage())) {
            return target.filter(found -> found.is(Ids.ITEM)).map(this::isLive).orElse(true);
        }
        String path = UrlPaths.canonical(bare.substring(addresses.frontPage().length() - 1));
        return addresses
                .mountAt(path)
                .map(mount -> {
                    String below = Names.ofUrlPath(path.substring(mount.path().length() - 1));
                    boolean ours = mount.application().equals(Addresses.CONTENT)
                            || mount.application().equals(Addresses.NAVIGATION);
                    ObjectId scope = (mount.application().equals(Addresses.CONTENT) ? Ids.SECTION : Ids.TREE)
                            .id(mount.instance());
                    return !ours
                            || below.isEmpty()
                            || (addresses.isHidden(home, below) && mount.path().equals("/"))
                            || !new Redirects(editing.sql())
                                    .parametersAt(scope, below)
                                    .isEmpty();
                })
                .orElse(false);
    }

    private boolean isLive(Target item) {
        return editing.sql()
                .first(
                        "select from publication where item_id = $1 and starts <= $2 and (ends is null or ends > $2)",
                        item.id(),
                        editing.now())
                .isPresent();
    }
}
