package org.masthead.content.site;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.masthead.content.assets.Asset;
import org.masthead.content.assets.Assets;
import org.masthead.content.core.Addresses;
import org.masthead.content.core.Ids;
import org.masthead.content.core.Tags;
import org.masthead.content.core.Target;
import org.masthead.content.folders.Node;
import org.masthead.content.types.FieldKind;
import org.masthead.content.types.Reference;
import org.masthead.platform.ids.ObjectType;

/** What stored targets lead to at the view's instant. A page has no address here unless it is live. */
final class Links {
    private final View view;
    private final Map<Long, LiveItem> items = new HashMap<>();
    private final Map<Long, Asset> assets = new HashMap<>();

    Links(View view) {
        this.view = view;
    }

    /** Loads all that these references need: a fixed number of statements, however many they are. */
    void prepare(Collection<Reference> references) {
        List<Reference> shown = references.stream().filter(Reference::shown).toList();
        Map<Long, LiveItem> members = new LiveItems(view)
                .whole(ids(
                        shown.stream()
                                .filter(reference -> reference.field().kind() == FieldKind.GROUP)
                                .map(Reference::target),
                        Ids.ITEM));
        items.putAll(members);
        fetch(Stream.concat(shown.stream(), members.values().stream().flatMap(member -> of(member).stream()))
                .filter(Reference::shown)
                .map(Reference::target)
                .toList());
    }

    void fetch(List<Target> targets) {
        items.putAll(new LiveItems(view)
                .named(ids(targets.stream().filter(target -> !items.containsKey(target.id())), Ids.ITEM)));
        Set<Long> assetIds = ids(targets.stream(), Ids.ASSET);
        assetIds.forEach(id -> view.request().dependsOn(Tags.asset(id)));
        assets.putAll(Assets.byIds(view.sql(), assetIds, view.viewpoint().structureAt()));
    }

    Addresses addresses() {
        return view.addresses();
    }

    List<Reference> of(LiveItem item) {
        return Reference.in(item.type().fields(), item.in(view.language()).fields());
    }

    /** An item whose title and fields this reader may see. */
    Optional<LiveItem> item(Target target) {
        return Optional.ofNullable(target.is(Ids.ITEM) ? items.get(target.id()) : null)
                .filter(item -> view.maySee(item.node()));
    }

    Optional<Asset> asset(Target target) {
        return Optional.ofNullable(target.is(Ids.ASSET) ? assets.get(target.id()) : null);
    }

    /** A restricted page has an address too: who follows the link is asked to sign in. */
    Optional<String> href(Target target) {
        if (target.is(Ids.ASSET)) {
            return asset(target).map(asset -> view.addresses().file(asset.id(), asset.name()) + target.suffix());
        }
        return page(target)
                .map(address -> (target.suffix().startsWith("?") ? address : view.link(address)) + target.suffix());
    }

    /** The address of a stored link that is shown with words about its target, and so only to those who may read that. */
    Optional<String> titledHref(String stored) {
        return Target.parse(stored)
                .map(target -> target.is(Ids.ITEM) && item(target).isEmpty() ? Optional.<String>empty() : href(target))
                .orElseGet(() -> Optional.of(stored));
    }

    private Optional<String> page(Target target) {
        if (target.is(Ids.ITEM)) {
            return Optional.ofNullable(items.get(target.id())).flatMap(item -> view.url(item.node()));
        }
        view.request().dependsOn(target.objectId().toString());
        if (target.is(Ids.CATEGORY)) {
            return view.categories().find(target.id()).flatMap(view::url);
        }
        return view.sql()
                .first("select * from node where id = $1 and type is null and bin_id is null", target.id())
                .map(Node::of)
                .filter(folder -> folder.parentId() == null || new Lists(view).anythingLiveIn(folder))
                .flatMap(view::url);
    }

    private static Set<Long> ids(Stream<Target> targets, ObjectType type) {
        return targets.filter(target -> target.is(type)).map(Target::id).collect(Collectors.toSet());
    }
}
