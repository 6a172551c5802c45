package org.masthead.content.core;

import org.masthead.platform.ids.ObjectType;

/** The types of the objects that this service stores. */
public final class Ids {
    public static final String ROLE = "content";

    public static final ObjectType SECTION = new ObjectType("content.section");
    public static final ObjectType TYPE = new ObjectType("content.type");
    public static final ObjectType FOLDER = new ObjectType("content.folder");
    public static final ObjectType ITEM = new ObjectType("content.item");
    public static final ObjectType REVISION = new ObjectType("content.revision");
    public static final ObjectType PUBLICATION = new ObjectType("content.publication");
    public static final ObjectType CATEGORY = new ObjectType("content.category");
    public static final ObjectType TREE = new ObjectType("content.tree");
    public static final ObjectType ASSET = new ObjectType("content.asset");
    public static final ObjectType REDIRECT = new ObjectType("content.redirect");

    public static final ObjectType REVIEW = new ObjectType("content.review");
    public static final ObjectType RELEASE = new ObjectType("content.release");
    public static final ObjectType PREVIEW = new ObjectType("content.preview");
    public static final ObjectType TEMPLATE = new ObjectType("content.template");

    /** Stored by the accounts service, and named here as owner or assignee. */
    public static final ObjectType USER = new ObjectType("accounts.user");

    private Ids() {}
}
