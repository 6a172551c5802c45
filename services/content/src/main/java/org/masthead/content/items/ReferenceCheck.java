package org.masthead.content.items;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.masthead.content.access.Role;
import org.masthead.content.assets.Asset;
import org.masthead.content.assets.Assets;
import org.masthead.content.core.Editing;
import org.masthead.content.core.Ids;
import org.masthead.content.core.Period;
import org.masthead.content.core.Target;
import org.masthead.content.folders.Node;
import org.masthead.content.folders.Nodes;
import org.masthead.content.types.ContentType;
import org.masthead.content.types.FieldKind;
import org.masthead.content.types.Reference;
import org.masthead.platform.http.Problem;
import org.masthead.platform.ids.ObjectType;

/** Checks what a draft newly points at: that it is there, is of the right kind, and is the editor's to show. */
record ReferenceCheck(Editing editing) {
    void check(ContentType type, JsonNode values, List<Revision> drafts) {
        record Use(Target target, String field) {}
        Set<Use> known = drafts.stream()
                .flatMap(draft -> Reference.in(type.fields(), draft.fields()).stream())
                .map(reference -> new Use(reference.target(), reference.field().name()))
                .collect(Collectors.toSet());
        List<Reference> fresh = Reference.in(type.fields(), values).stream()
                .filter(reference -> !known.contains(
                        new Use(reference.target(), reference.field().name())))
                .toList();
        Map<Long, Asset> assets = Assets.byIds(editing.sql(), ids(fresh, Ids.ASSET), Period.DUSK);
        List<Problem.FieldError> errors = fresh.stream()
                .flatMap(reference ->
                        fault(reference, assets)
                                .map(message -> new Problem.FieldError(reference.path(), message))
                                .stream())
                .distinct()
                .toList();
        if (!errors.isEmpty()) {
            throw Problem.invalid(errors);
        }
    }

    private static List<Long> ids(List<Reference> references, ObjectType type) {
        return references.stream()
                .map(Reference::target)
                .filter(target -> target.is(type))
                .map(Target::id)
                .toList();
    }

    /** A link in running text may come before its page does; until then it shows as plain text. */
    private Optional<String> fault(Reference reference, Map<Long, Asset> assets) {
        Target target = reference.target();
        if (target.is(Ids.ASSET)) {
            return assetFault(reference, assets.get(target.id()));
        }
        if (reference.field().kind() == FieldKind.RICH_TEXT) {
            return Optional.empty();
        }
        if (target.is(Ids.CATEGORY)) {
            return editing.categories().find(target.id()).isPresent() ? Optional.empty() : missing(target);
        }
        Optional<Node> node = new Nodes(editing)
                .find(target.id())
                .filter(found -> found.objectId().equals(target.objectId()));
        if (node.isEmpty()) {
            boolean awaited = editing.sql()
                    .first("select from import_source where item_id = $1", target.id())
                    .isPresent();
            return awaited ? Optional.empty() : missing(target);
        }
        List<String> types = reference.field().types();
        return types == null
                        || (!node.get().isFolder()
                                && types.stream()
                                        .anyMatch(editing.catalogue().types().of(node.get())::isA))
                ? Optional.empty()
                : Optional.of(target + " is not of the type " + String.join(" or ", types) + ".");
    }

    private Optional<String> assetFault(Reference reference, @Nullable Asset asset) {
        // Publishing a page publishes its files, so one from another section must be public already.
        if (asset == null
                || !(editing.rights().somewhereIn(Role.PREVIEW, asset.sectionId())
                        || Assets.isPublic(editing.sql(), asset, editing.now()))) {
            return missing(reference.target());
        }
        return reference.field().kind() == FieldKind.IMAGE && !asset.isImage()
                ? Optional.of(asset.name() + " is not an image, but " + asset.mediaType() + ".")
                : Optional.empty();
    }

    private static Optional<String> missing(Target target) {
        return Optional.of("There is no " + target.objectId() + ".");
    }
}
