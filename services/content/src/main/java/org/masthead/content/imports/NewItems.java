package org.masthead.content.imports;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.masthead.content.categories.Memberships;
import org.masthead.content.comments.Commenting;
import org.masthead.content.core.Editing;
import org.masthead.content.core.Ids;
import org.masthead.content.core.Names;
import org.masthead.content.core.Target;
import org.masthead.content.folders.Footprint;
import org.masthead.content.folders.Node;
import org.masthead.content.items.ItemBody;
import org.masthead.content.items.Revisions;
import org.masthead.content.items.SaveItem;
import org.masthead.content.lifecycles.Agenda;
import org.masthead.content.lifecycles.Lifecycle;
import org.masthead.content.lifecycles.Phase;
import org.masthead.content.policies.Policy;
import org.masthead.content.publishing.Publication;
import org.masthead.content.publishing.Timeline;
import org.masthead.content.redirects.OldAddress;
import org.masthead.content.redirects.SetRedirect;
import org.masthead.content.sections.Section;
import org.masthead.content.types.ContentType;
import org.masthead.content.types.Reference;
import org.masthead.content.types.Summary;
import org.masthead.platform.db.Sql;
import org.masthead.platform.events.Change;
import org.masthead.platform.http.Problem;

/**
 * The short way for most of an import: a new and valid item, with a free name in a folder that is there. These are
 * gathered and stored together. The outcome is the same as that of {@link ImportItem}, which takes all other entries.
 */
final class NewItems {
    private final Editing editing;
    private final Section section;
    private final List<ImportItem.Entry> batch;
    private final Set<Long> known;
    private final Map<String, Lifecycle> lifecycles = new HashMap<>();
    private final List<NewItem> gathered = new ArrayList<>();
    private final Map<OldAddress, Target> redirects = new LinkedHashMap<>();
    private final Map<Node, Commenting.Mode> comments = new LinkedHashMap<>();
    private @Nullable Map<String, Node> byPath;

    /** @param ids of the batch's items, whose sources must be locked */
    NewItems(Editing editing, Section section, List<ImportItem.Entry> batch, List<Long> ids) {
        this.editing = editing;
        this.section = section;
        this.batch = batch;
        this.known = editing.sql().rows("""
                        select id from node where id = any($1)
                        union select index_id from category where index_id = any($1) and until is null
                        """, (Object) Sql.longs(ids)).stream()
                .map(row -> row.getLong(0))
                .collect(Collectors.toSet());
    }

    /** Empty if the entry must go the long way. Then call {@link #flush} first. */
    Optional<Result> take(ImportItem.Entry entry, long id) {
        try {
            return known.contains(id)
                    ? Optional.empty()
                    : place(entry.item(), id).map(node -> gather(entry, node));
        } catch (Problem faulty) {
            if (faulty.status() >= 500) {
                throw faulty;
            }
            return Optional.empty();
        }
    }

    /** Stores what has been gathered, and forgets what it knew of the tree. */
    void flush() {
        if (!gathered.isEmpty()) {
            NewItem.store(editing, gathered);
            new SetRedirect(editing, section).setAll(redirects);
            comments.forEach(new Commenting(editing)::set);
        }
        gathered.clear();
        redirects.clear();
        comments.clear();
        byPath = null;
    }

    private Optional<Node> place(ItemBody body, long id) {
        // A link by address may be meant for an item that has only been gathered so far.
        if (mayLinkByAddress(
                body.givenFields(), editing.addresses(section).site().origin() + "/")) {
            flush();
        }
        String name = Names.name("name", body.name());
        String folderPath = ImportItem.folder(body);
        String path = Names.path("name", Names.join(folderPath, name));
        Node folder = tree().get(folderPath);
        if (folder == null
                || !folder.isFolder()
                || tree().containsKey(path)
                || editing.addresses(section).isHidden(section, path)) {
            return Optional.empty();
        }
        String type = editing.catalogue().types().concrete(body.type()).key();
        return Optional.of(new Node(
                id, section.id(), folder.id(), name, path, type, null, folder.audienceId(), null, editing.actor(), 1));
    }

    private static boolean mayLinkByAddress(JsonNode value, String origin) {
        if (!value.isTextual()) {
            return value.valueStream().anyMatch(inner -> mayLinkByAddress(inner, origin));
        }
        String text = value.asText();
        for (int slash = text.indexOf('/'); slash >= 0; slash = text.indexOf('/', slash + 1)) {
            int before = slash - 1;
            while (before >= 0 && Character.isWhitespace(text.charAt(before))) {
                before--;
            }
            boolean beginsValue = before < 0 || "\"'=".indexOf(text.charAt(before)) >= 0;
            if (beginsValue && !text.startsWith("//", slash) && !text.startsWith("/>", slash)) {
                return true;
            }
        }
        return text.contains(origin);
    }

    /** What there is at the paths that the batch names. */
    private Map<String, Node> tree() {
        if (byPath == null) {
            List<String> paths =
                    batch.stream().flatMap(NewItems::paths).distinct().toList();
            byPath = editing
                    .sql()
                    .rows(
                            "select * from node where section_id = $1 and path = any($2) and bin_id is null",
                            section.id(),
                            Sql.texts(paths))
                    .stream()
                    .map(Node::of)
                    .collect(Collectors.toMap(Node::path, node -> node));
        }
        return byPath;
    }

    private static Stream<String> paths(ImportItem.Entry entry) {
        try {
            String folder = ImportItem.folder(entry.item());
            return Stream.of(
                    folder, Names.join(folder, Names.name("name", entry.item().name())));
        } catch (Problem refusedInItsTurn) {
            return Stream.empty();
        }
    }

    private Result gather(ImportItem.Entry entry, Node node) {
        NewItem item = plan(entry, node);
        var warnings = new ArrayList<String>();
        OldAddresses.read(entry.oldAddresses(), node.address(), warnings)
                .forEach(old -> redirects.put(old, Target.of(Ids.ITEM, node.id())));
        tree().put(node.path(), node);
        gathered.add(item);
        announce(item);
        if (entry.comments() != null) {
            comments.put(node, entry.comments());
        }
        return new Result(entry.source(), node.objectId(), editing.url(node), Result.Outcome.CREATED, null, warnings);
    }

    /** Changes nothing. */
    private NewItem plan(ImportItem.Entry entry, Node node) {
        ContentType type = editing.catalogue().types().of(node);
        SaveItem.Checked checked = new SaveItem(editing).check(section, type, entry.item(), List.of());
        Instant day = Revisions.dated(type, checked.values());
        Publication publication = null;
        List<Phase> phases = List.of();
        if (entry.publish() != null) {
            Instant from = entry.publish().start(editing.now());
            phases = entry.publish()
                    .phases(
                            lifecycles.computeIfAbsent(type.key(), _ -> Policy.lifecycleOf(editing, node)),
                            editing,
                            node);
            Instant until = Timeline.end(from, phases);
            publication = new Publication(
                    0,
                    0,
                    checked.language(),
                    0L,
                    checked.title(),
                    from,
                    until,
                    until,
                    until,
                    Timeline.dated(day, from),
                    null,
                    editing.actor());
        }
        return new NewItem(
                node,
                checked.language(),
                checked.title(),
                Summary.of(type, checked.values()),
                checked.values(),
                day,
                Reference.targets(type.fields(), checked.values()),
                new Memberships(editing).checked(requireNonNullElse(entry.item().categories(), List.of())),
                publication,
                phases,
                publication == null ? List.of() : new Agenda(editing, node).ofFirst(publication, phases),
                entry.digest());
    }

    private void announce(NewItem item) {
        Node node = item.node();
        String revision = SaveItem.describe(1, item.language());
        editing.record(Change.of(node.objectId(), node.version(), "created", revision));
        Publication publication = item.publication();
        if (publication != null) {
            var footprint = new Footprint(editing);
            Change change = Change.of(
                            node.objectId(),
                            node.version(),
                            "published",
                            ImportItem.describe(revision, publication.starts()))
                    .changing(footprint.pages(node));
            editing.record(
                    publication.isCurrent(editing.now())
                            ? change.changing(footprint.lists(node, item.categories()))
                                    .changing(footprint.folders(node))
                            : change);
        }
    }
}
