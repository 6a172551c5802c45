package org.masthead.accounts.users;

import org.masthead.platform.ids.ObjectId;
import org.masthead.platform.ids.ObjectType;

/**
 * Users who are granted roles together.
 *
 * @param key what grants name it by; it never changes
 * @param members how many it has
 */
public record Group(ObjectId id, String key, String title, long members, long version) {
    static final ObjectType TYPE = new ObjectType("accounts.group");

    long number() {
        return id.number(TYPE);
    }
}
