package org.masthead.forum.core;

import org.jspecify.annotations.Nullable;
import org.masthead.platform.ids.ObjectId;
import org.masthead.platform.ids.ObjectType;

/** The types of the objects that this service stores. */
public final class Ids {
    public static final String ROLE = "forum";

    public static final ObjectType FORUM = new ObjectType("forum.forum");
    public static final ObjectType TOPIC = new ObjectType("forum.topic");
    public static final ObjectType THREAD = new ObjectType("forum.thread");
    public static final ObjectType MESSAGE = new ObjectType("forum.message");
    public static final ObjectType ATTACHMENT = new ObjectType("forum.attachment");
    public static final ObjectType ALERT = new ObjectType("forum.alert");

    /** Stored by the content service, and what comments refer to. */
    public static final ObjectType ITEM = new ObjectType("content.item");

    private Ids() {}

    /** An id as it is stored. */
    public static @Nullable String text(@Nullable ObjectId id) {
        return id == null ? null : id.toString();
    }

    public static @Nullable ObjectId parse(@Nullable String stored) {
        return stored == null ? null : ObjectId.parse(stored);
    }
}
