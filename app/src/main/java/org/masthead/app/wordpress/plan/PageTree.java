package org.masthead.app.wordpress.plan;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Lays pages out in folders. A page with children becomes the index of a folder of its name. */
final class PageTree {
    static final String INDEX = "index";

    private final Map<Placement, String> parentIds = new LinkedHashMap<>();
    private final Map<String, Placement> byId = new HashMap<>();

    void add(String id, String parentId, Placement page) {
        parentIds.put(page, parentId);
        byId.putIfAbsent(id, page);
    }

    /**
     * @param reservedNames top-level names at which a page could not be reached
     * @param postsFolder a top-level folder that exists anyway, or null
     */
    void layOut(Set<String> reservedNames, @Nullable String postsFolder) {
        Hierarchy<Placement> tree = new Hierarchy<>(parentIds.keySet(), this::namedParent, Placement::warn);
        Set<Placement> parents = new HashSet<>(tree.allParents());
        Set<String> taken = new HashSet<>();
        for (Placement page : tree.parentsFirst()) {
            Placement parent = tree.parentOf(page);
            String folder = parent == null ? "" : parent.folder();
            boolean reserved = page.name().equals(INDEX) || (parent == null && reservedNames.contains(page.name()));
            String name = Names.unique(folder, reserved ? page.name() + "-page" : page.name(), taken);
            if (!name.equals(page.name())) {
                page.warn("The name \"" + page.name() + "\" is taken, so the page is called \"" + name + "\".");
            }
            String path = folder.isEmpty() ? name : folder + "/" + name;
            if (parents.contains(page) || path.equals(postsFolder)) {
                page.moveTo(path, INDEX);
            } else {
                page.moveTo(folder, name);
            }
        }
    }

    private @Nullable Placement namedParent(Placement page) {
        String parentId = parentIds.getOrDefault(page, "0");
        if (parentId.equals("0")) {
            return null;
        }
        if (!byId.containsKey(parentId)) {
            page.warn("Its parent " + parentId + " is not among the imported pages, so it was put at the top.");
        }
        return byId.get(parentId);
    }
}
