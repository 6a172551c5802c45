package org.masthead.platform.events;

import java.util.HashMap;
import java.util.Map;

/** Follows each source's numbering for one subscriber. Not thread-safe. */
public final class Sequences {
    private final Map<String, Long> latest = new HashMap<>();

    public enum Verdict {
        /** The event that was due. */
        NEXT,
        /** A repeat, or a heartbeat that agrees with what was seen. */
        NOTHING_NEW,
        /** Events may have been missed. The first message of a source counts as this. */
        GAP
    }

    public Verdict see(Message message) {
        Long seen = latest.get(message.source());
        boolean event = message instanceof Message.Event;
        if (seen != null && (event ? message.sequence() <= seen : message.sequence() == seen)) {
            return Verdict.NOTHING_NEW;
        }
        // A heartbeat that goes backwards means that the source's database was restored from a backup.
        latest.put(message.source(), message.sequence());
        return event && seen != null && message.sequence() == seen + 1 ? Verdict.NEXT : Verdict.GAP;
    }
}
