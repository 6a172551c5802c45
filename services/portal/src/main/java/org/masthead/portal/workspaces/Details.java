package org.masthead.portal.workspaces;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.masthead.platform.http.Problem;
import org.masthead.platform.identity.Identity;

/**
 * What a workspace's administrators decide.
 *
 * @param everyone may view it, without signing in
 * @param template the workspace that a user's personal one starts as a copy of; null if none are offered here
 */
public record Details(
        String title,
        String description,
        boolean everyone,
        List<Grant> grants,
        @Nullable String template) {

    /** The group that every signed-in user is in. */
    public static final String SIGNED_IN = "signed-in";

    private static final int MOST_GRANTS = 100;

    public record Grant(String group, Right right) {}

    public Details {
        grants = List.copyOf(grants);
    }

    /** Gives a group that right in place of any other; with null, none. */
    public Details granting(String group, @Nullable Right right) {
        var changed = new ArrayList<>(grants);
        changed.removeIf(grant -> grant.group().equals(group));
        if (right != null) {
            changed.add(new Grant(group, right));
        }
        return new Details(title, description, everyone, changed, template);
    }

    /** As they are stored: each group once, with its highest right. */
    Details checked() {
        if (grants.size() > MOST_GRANTS) {
            throw Problem.invalid("grants", "Give at most " + MOST_GRANTS + ".");
        }
        var highest = new TreeMap<String, Right>();
        grants.forEach(grant -> highest.merge(
                Wording.title("grants", grant.group()),
                grant.right(),
                (one, other) -> one.includes(other) ? one : other));
        return new Details(
                Wording.title("title", title),
                Wording.description(description),
                everyone,
                highest.entrySet().stream()
                        .map(grant -> new Grant(grant.getKey(), grant.getValue()))
                        .toList(),
                template);
    }

    static Set<String> groupsOf(Identity identity) {
        var groups = new HashSet<>(identity.groups());
        if (identity.signedIn()) {
            groups.add(SIGNED_IN);
        }
        return groups;
    }

    public boolean allow(Identity identity, Right wanted) {
        Set<String> groups = groupsOf(identity);
        return identity.administrator()
                || (everyone && wanted == Right.VIEW)
                || grants.stream()
                        .anyMatch(grant ->
                                groups.contains(grant.group()) && grant.right().includes(wanted));
    }
}
