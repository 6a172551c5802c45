package org.masthead.platform.events;

import java.util.Collection;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.masthead.platform.ids.ObjectId;

/**
 * Something that happened to one object. It goes into the audit trail and out as an {@link Message.Event}.
 *
 * @param version the object's version afterwards; consumers ignore older ones
 * @param action a past participle, such as {@code published}
 * @param detail a few words for the audit trail
 * @param changed cache tags whose pages are out of date, but better than nothing while their origin is down
 * @param withdrawn cache tags whose pages must never be shown again
 */
public record Change(
        ObjectId subject, long version, String action, String detail, Set<String> changed, Set<String> withdrawn) {
    public static Change of(ObjectId subject, long version, String action, String detail) {
        return new Change(subject, version, action, detail, Set.of(), Set.of());
    }

    public Change changing(Collection<String> tags) {
        return new Change(subject, version, action, detail, union(changed, tags), withdrawn);
    }

    public Change withdrawing(Collection<String> tags) {
        return new Change(subject, version, action, detail, changed, union(withdrawn, tags));
    }

    boolean touchesPages() {
        return !changed.isEmpty() || !withdrawn.isEmpty();
    }

    private static Set<String> union(Set<String> some, Collection<String> more) {
        return Stream.concat(some.stream(), more.stream()).collect(Collectors.toUnmodifiableSet());
    }
}
