package org.masthead.content.folders;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.masthead.content.categories.Memberships;
import org.masthead.content.core.Editing;
import org.masthead.content.core.Names;
import org.masthead.content.core.Tags;
import org.masthead.content.types.ContentType;
import org.masthead.platform.ids.ObjectId;

/** The cache tags of the pages on which a node shows, or would show. */
public record Footprint(Editing editing) {
    /** Its own page, and whatever names or links to it. */
    public Set<String> pages(Node node) {
        ObjectId section = editing.catalogue().section(node.sectionId()).objectId();
        var tags = new HashSet<>(List.of(
                node.objectId().toString(),
                Tags.everything(node.sectionId()),
                Tags.address(section, node.address()),
                Tags.address(section, node.path())));
        // Whether an event is still to come depends on its fields, so any change may put it on that list.
        if (!node.isFolder() && editing.catalogue().types().of(node).isA(ContentType.EVENT)) {
            tags.add(Tags.events(node.sectionId()));
        }
        return tags;
    }

    /** The lists whose order depends on its title or date. */
    public Set<String> lists(Node node) {
        return lists(node, node.isFolder() ? List.of() : new Memberships(editing).of(node));
    }

    /** As {@link #lists(Node)}, for a caller that knows its categories. */
    public Set<String> lists(Node node, List<Long> categories) {
        var tags = new HashSet<String>();
        tags.add(Tags.folderList(node.sectionId(), node.folderPath()));
        tags.add(Tags.folderList(node.sectionId(), Names.parent(node.address())));
        if (!node.isFolder()) {
            categories.forEach(category -> tags.add(Tags.categoryList(category)));
            if (editing.catalogue().types().of(node).latest()) {
                tags.add(Tags.latestList(node.sectionId()));
            }
        }
        return tags;
    }

    /** The lists of all folders above it: a folder shows only while something in it is live. */
    public Set<String> folders(Node node) {
        var tags = new HashSet<String>();
        String path = node.path();
        while (!path.isEmpty()) {
            path = Names.parent(path);
            tags.add(Tags.folderList(node.sectionId(), path));
        }
        return tags;
    }

    public Set<String> all(Node node) {
        return Stream.of(pages(node), lists(node), folders(node))
                .flatMap(Set::stream)
                .collect(Collectors.toSet());
    }
}
