package org.masthead.app.wordpress;

import java.util.List;
import java.util.Set;
import org.masthead.app.client.ImportTarget;
import org.masthead.platform.kit.Outcome;

/** Stands in for an empty site that accepts everything and keeps nothing. */
public final class DryRun implements ImportTarget {
    @Override
    public Set<String> reservedNames() {
        return Set.of();
    }

    @Override
    public List<String> reserveIds(List<String> sources) {
        return sources.stream().map(source -> "content.item:0").toList();
    }

    @Override
    public List<Result> putCategories(List<Category> categories) {
        return categories.stream().map(c -> created("content.category:0")).toList();
    }

    @Override
    public List<Result> putItems(List<Item> items) {
        return items.stream().map(item -> created("content.item:0")).toList();
    }

    @Override
    public Result putFile(File file) {
        return created("content.asset:" + Integer.toUnsignedString(file.source().hashCode()));
    }

    @Override
    public void putComments(List<Discussion> threads) {}

    @Override
    public void putRedirect(String from, String to) {}

    @Override
    public boolean isUnnamed() {
        return false;
    }

    @Override
    public void nameSite(String name, String language) {}

    private static Result created(String id) {
        return new Result(id, null, Outcome.CREATED, null, List.of());
    }
}
