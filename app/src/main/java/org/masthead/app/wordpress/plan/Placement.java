package org.masthead.app.wordpress.plan;

import org.jspecify.annotations.Nullable;

/** Where a post or page will go. There is one for each in the export, so it holds as little as it can. */
public final class Placement {
    private final String identity;
    private String folder = "";
    private String name;
    private @Nullable String warning;
    private @Nullable String itemId;

    Placement(String identity, String name) {
        this.identity = identity;
        this.name = name;
    }

    /** Tells this post from every other of its blog, and is the same in a later export. */
    String identity() {
        return identity;
    }

    public String folder() {
        return folder;
    }

    public String name() {
        return name;
    }

    /** What is odd about the post's id or parent. */
    public @Nullable String warning() {
        return warning;
    }

    /** Known once the site has reserved it. */
    public String itemId() {
        if (itemId == null) {
            throw new IllegalStateException("No id has been reserved for " + identity);
        }
        return itemId;
    }

    public void reserve(String id) {
        itemId = id;
    }

    void moveTo(String newFolder, String newName) {
        folder = newFolder;
        name = newName;
    }

    void warn(String text) {
        warning = warning == null ? text : warning + " " + text;
    }
}
