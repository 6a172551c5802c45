package org.masthead.forum.forums;

import java.util.Collections;
import java.util.List;
import org.masthead.platform.identity.Identity;

/** The keys of the groups that may do each thing in a forum. Posting takes reading too; moderating includes both. */
public record Rights(List<String> read, List<String> post, List<String> moderate) {
    public static final String EVERYBODY = "*";
    public static final String SIGNED_IN = "signed-in";

    static final Rights USUAL = new Rights(List.of(EVERYBODY), List.of(SIGNED_IN), List.of());

    public boolean mayRead(Identity identity) {
        return mayModerate(identity) || includes(read, identity);
    }

    public boolean mayPost(Identity identity) {
        return mayModerate(identity) || (includes(read, identity) && includes(post, identity));
    }

    public boolean mayModerate(Identity identity) {
        return identity.administrator() || includes(moderate, identity);
    }

    private static boolean includes(List<String> groups, Identity identity) {
        return groups.contains(EVERYBODY)
                || (identity.signedIn()
                        && (groups.contains(SIGNED_IN) || !Collections.disjoint(groups, identity.groups())));
    }
}
