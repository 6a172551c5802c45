package org.masthead.portal.workspaces;

import org.jspecify.annotations.Nullable;
import org.masthead.platform.http.Problem;
import org.masthead.platform.identity.Identity;
import org.masthead.platform.ids.ObjectId;
import org.masthead.platform.ids.ObjectType;

/**
 * One instance of the portal application.
 *
 * @param parent for a personal workspace, the key of the shared one through which it is reached
 * @param owner for a personal workspace, its user's id
 */
public record Workspace(
        long id,
        String key,
        long version,
        Details details,
        Pages pages,
        @Nullable String parent,
        @Nullable String owner) {

    public static final String APPLICATION = "portal";
    public static final ObjectType TYPE = new ObjectType("portal.workspace");
    public static final ObjectType PAGE = new ObjectType("portal.page");
    public static final ObjectType PORTLET = new ObjectType("portal.portlet");

    public ObjectId objectId() {
        return TYPE.id(id);
    }

    public ObjectId idOf(Page page) {
        return PAGE.id(Long.toString(id), Integer.toString(page.id()));
    }

    public ObjectId idOf(Portlet portlet) {
        return PORTLET.id(Long.toString(id), Integer.toString(portlet.id()));
    }

    /** The cache tag of all that a workspace's pages share. It goes by the key, so that it covers there being none. */
    public static String tag(String key) {
        return "portal.details:" + key;
    }

    /** The cache tag of a page's layout and portlets. */
    public String tag(Page page) {
        return idOf(page).toString();
    }

    public boolean allows(Identity identity, Right right) {
        if (owner == null) {
            return details.allow(identity, right);
        }
        return right != Right.ADMINISTER && (identity.administrator() || owner.equals(String.valueOf(identity.id())));
    }

    /** @throws Problem 401 or 403 */
    public Workspace require(Identity identity, Right right) {
        if (!allows(identity, right)) {
            identity.requireSignedIn();
            throw refusal(right);
        }
        return this;
    }

    static Problem refusal(Right right) {
        return Problem.forbidden(
                switch (right) {
                    case VIEW -> "You may not view this workspace.";
                    case EDIT -> "You may not edit this workspace.";
                    case ADMINISTER -> "You may not administer this workspace.";
                });
    }

    Workspace next(Details otherDetails, Pages otherPages) {
        return new Workspace(id, key, version + 1, otherDetails, otherPages, parent, owner);
    }
}
