package org.masthead.forum.alerts;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.masthead.platform.ids.ObjectId;
import org.masthead.platform.url.Origin;

/**
 * A user's wish to be mailed what is posted.
 *
 * @param forum its key
 * @param threadId null for the whole forum
 * @param site the key of the site on which they asked, whose origin was this one
 * @param token whoever has it may end the alert
 */
public record Alert(
        long id,
        String forum,
        @Nullable Long threadId,
        ObjectId subscriber,
        Frequency frequency,
        String site,
        Origin origin,
        String token) {

    public enum Frequency {
        OFF,
        INSTANT,
        DAILY;

        public String word() {
            return name().toLowerCase(Locale.ROOT);
        }

        public static Frequency of(String word) {
            return valueOf(word.toUpperCase(Locale.ROOT));
        }
    }

    /** Below a mount. */
    public String unsubscribePath() {
        return "/unsubscribe/" + token + "/";
    }
}
