package org.masthead.platform.events;

import static org.assertj.core.api.Assertions.assertThat;
import static org.masthead.platform.events.Sequences.Verdict.GAP;
import static org.masthead.platform.events.Sequences.Verdict.NEXT;
import static org.masthead.platform.events.Sequences.Verdict.NOTHING_NEW;

import java.time.Instant;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.masthead.platform.ids.ObjectId;

class SequencesTest {
    private static Message event(long sequence) {
        return new Message.Event("a", sequence, Instant.EPOCH, Change.of(ObjectId.parse("a.b:1"), 1, "made", ""));
    }

    private static Message beat(long sequence) {
        return new Message.Heartbeat("a", sequence);
    }

    @Test
    void repeatsAreIgnoredAndHolesNoticed() {
        assertThat(Stream.of(beat(0), event(1), event(1), beat(1), event(3), event(4), beat(5))
                        .map(new Sequences()::see))
                .containsExactly(GAP, NEXT, NOTHING_NEW, NOTHING_NEW, GAP, NEXT, GAP);
    }

    @Test
    void aSourceRestoredFromABackupIsFollowedAgain() {
        assertThat(Stream.of(beat(90), beat(40), event(41)).map(new Sequences()::see))
                .containsExactly(GAP, GAP, NEXT);
    }
}
