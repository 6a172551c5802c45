package org.masthead.content.imports;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.masthead.content.comments.Commenting;
import org.masthead.content.core.Editing;
import org.masthead.content.core.Ids;
import org.masthead.content.core.Names;
import org.masthead.content.core.Target;
import org.masthead.content.folders.Move;
import org.masthead.content.folders.Node;
import org.masthead.content.folders.Nodes;
import org.masthead.content.folders.Places;
import org.masthead.content.items.ItemBody;
import org.masthead.content.items.SaveItem;
import org.masthead.content.lifecycles.Lifecycle;
import org.masthead.content.lifecycles.Phase;
import org.masthead.content.policies.Policy;
import org.masthead.content.publishing.Timeline;
import org.masthead.content.publishing.Unpublish;
import org.masthead.content.sections.Section;
import org.masthead.platform.identity.Tokens;
import org.masthead.platform.json.Json;

/** Brings in one item so that doing it again changes nothing, and never overwrites what an editor has done since. */
record ImportItem(Editing editing, Section section) {
    /**
     * @param publish null if it is not to be public
     * @param comments taken unless the item has a switch of its own
     */
    record Entry(
            String source,
            ItemBody item,
            @Nullable Schedule publish,
            @Nullable List<String> oldAddresses,
            Commenting.@Nullable Mode comments) {
        String digest() {
            return Tokens.digest(Json.text(this));
        }
    }

    record Schedule(@Nullable Instant from, @Nullable Instant until) {
        Instant start(Instant now) {
            return from == null ? now : from.truncatedTo(ChronoUnit.MICROS);
        }

        /** The lifecycle runs from today: counted from an old date, it would take most of a site down on arrival. */
        List<Phase> phases(Lifecycle lifecycle, Editing editing, Node item) {
            Instant now = editing.now();
            return lifecycle.plan(start(now).isAfter(now) ? start(now) : now, until, editing.zone(item));
        }
    }

    Result apply(Entry entry, Sources.Source source) {
        String digest = entry.digest();
        Optional<Node> known = new Nodes(editing).lock(source.itemId());
        if (known.isPresent() && digest.equals(source.digest()) && known.get().binId() == null) {
            return result(entry, known.get(), Result.Outcome.UNCHANGED, null, List.of());
        }
        if (known.isPresent()
                && (known.get().binId() != null
                        || !Objects.equals(source.itemVersion(), known.get().version()))) {
            return result(
                    entry,
                    known.get(),
                    Result.Outcome.KEPT,
                    "It has been edited or deleted here since the last import.",
                    List.of());
        }
        SaveItem.Saved saved =
                known.map(item -> update(item, entry.item())).orElseGet(() -> create(source.itemId(), entry.item()));
        Node item = saved.item();
        schedule(saved, entry.publish(), known.isPresent());
        if (entry.comments() != null && new Commenting(editing).of(item) == Commenting.Mode.INHERIT) {
            new Commenting(editing).set(item, entry.comments());
        }
        var warnings = new ArrayList<>(new OldAddresses(editing, section)
                .lead(entry.oldAddresses(), Target.of(Ids.ITEM, item.id()), item.address()));
        String wanted = Names.join(folder(entry.item()), Names.fold(entry.item().name()));
        if (!item.path().equals(wanted)) {
            warnings.add("The address \"" + wanted + "\" was taken, so it is at \"" + item.path() + "\".");
        }
        new Sources(editing, section).imported(item, digest);
        return result(entry, item, known.isPresent() ? Result.Outcome.UPDATED : Result.Outcome.CREATED, null, warnings);
    }

    private SaveItem.Saved create(long id, ItemBody body) {
        String folder = usableFolder(folder(body));
        String name = new Places(editing, section).freeName(folder, Names.name("name", body.name()));
        return new SaveItem(editing).create(section, body.at(folder, name), id);
    }

    private SaveItem.Saved update(Node known, ItemBody body) {
        Node item = known;
        var places = new Places(editing, section);
        if (!item.isIndex() && Names.within(/* path= */ folder(body), /* folder= */ item.path())) {
            // A page that has gained children gives its name to their folder.
            item = new Move(editing)
                    .to(item, places.folder(item.folderPath()), places.freeName(item.folderPath(), item.name()));
        }
        String folder = usableFolder(folder(body));
        String name = Names.name("name", body.name());
        boolean inPlace = item.folderPath().equals(folder) && item.name().matches(Pattern.quote(name) + "(-[0-9]+)?");
        return new SaveItem(editing)
                .update(item, body.at(folder, inPlace ? item.name() : places.freeName(folder, name)));
    }

    static String folder(ItemBody body) {
        return Names.path("folder", requireNonNullElse(body.folder(), ""));
    }

    /** The path, with a number after each name that cannot be a folder's; the same path always gives the same one. */
    private String usableFolder(String wanted) {
        String path = "";
        for (String name : Names.split(wanted)) {
            String parent = path;
            path = Stream.iterate(1, n -> n + 1)
                    .map(n ->
                            Names.join(parent, n == 1 && !name.equals(Node.INDEX) ? name : name + "-" + Math.max(n, 2)))
                    .filter(candidate -> new Nodes(editing)
                            .at(section.id(), candidate)
                            .map(Node::isFolder)
                            .orElseGet(() -> !editing.addresses(section).isHidden(section, candidate)))
                    .findFirst()
                    .orElseThrow();
        }
        return path;
    }

    private void schedule(SaveItem.Saved saved, @Nullable Schedule schedule, boolean again) {
        Instant now = editing.now();
        Instant from = schedule == null ? now : schedule.start(now);
        if (again && (schedule == null || from.isAfter(now))) {
            new Unpublish(editing).item(saved.item(), saved.draft().language());
        }
        if (schedule != null) {
            var timeline = new Timeline(editing, saved.item());
            timeline.entries().stream()
                    .filter(entry -> entry.variantId() == saved.draft().variantId()
                            && entry.starts().isAfter(now)
                            && entry.releaseId() == null)
                    .forEach(timeline::cancel);
            Lifecycle lifecycle = Policy.lifecycleOf(editing, saved.item());
            timeline.backdate(saved.draft(), from, schedule.phases(lifecycle, editing, saved.item()));
            timeline.settle("published", describe(SaveItem.describe(saved.draft()), from));
        }
    }

    static String describe(String revision, Instant from) {
        return revision + " by import, from " + from;
    }

    private Result result(
            Entry entry, Node item, Result.Outcome outcome, @Nullable String detail, List<String> warnings) {
        return new Result(entry.source(), item.objectId(), editing.url(item), outcome, detail, warnings);
    }
}
