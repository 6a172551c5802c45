package org.masthead.forum.core;

import org.masthead.platform.ids.ObjectId;

/** The cache tags that pages carry and changes name. */
public final class Tags {
    /** Which forums there are. */
    public static final String FORUMS = "forum.list";

    private Tags() {}

    /** A forum's settings, rights and topics; every page of it has this. */
    public static String forum(String key) {
        return Ids.FORUM.id(key).toString();
    }

    /** What a forum lists, counts and feeds. */
    public static String posts(String key) {
        return "forum.posts:" + key;
    }

    public static String thread(long id) {
        return Ids.THREAD.id(id).toString();
    }

    /** The comments on an item, even while there are none. */
    public static String comments(ObjectId item) {
        return "forum.comments:" + item;
    }
}
