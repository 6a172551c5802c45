package org.masthead.content.access;

import java.util.Locale;

/** What a group may do in a folder and below it. */
public enum Role {
    /** Read the live pages of a restricted folder. */
    VIEW,
    /** See drafts, history and previews. */
    PREVIEW,
    EDIT,
    APPROVE,
    PUBLISH,
    /** All of the above, and grant roles. */
    ADMINISTER;

    /** Editing, approving and publishing are separate duties: none of them includes another. */
    boolean includes(Role other) {
        return this == other || this == ADMINISTER || (other.compareTo(PREVIEW) <= 0 && compareTo(other) > 0);
    }

    public static Role stored(String name) {
        return valueOf(name.toUpperCase(Locale.ROOT));
    }

    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
