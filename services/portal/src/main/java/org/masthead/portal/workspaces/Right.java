package org.masthead.portal.workspaces;

/** What somebody may do with a workspace. Each right includes those before it. */
public enum Right {
    VIEW,
    /** Its pages and their portlets. */
    EDIT,
    /** Its title, its rights and its template. */
    ADMINISTER;

    public boolean includes(Right other) {
        return compareTo(other) >= 0;
    }
}
