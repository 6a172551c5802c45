package org.masthead.platform.events;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.masthead.platform.ids.ObjectId;
import org.masthead.platform.testing.TestNats;

class NatsBusTest extends BusContract {
    private static final Duration PATIENCE = Duration.ofSeconds(40);

    private final TestNats nats = TestNats.start();
    private final NatsBus bus = open("site");
    private final List<Message> heard = new CopyOnWriteArrayList<>();

    private NatsBus open(String stream) {
        return NatsBus.open(new NatsBus.Address(List.of(nats.url()), null, stream, 1));
    }

    @Override
    protected Bus bus() {
        return bus;
    }

    @AfterEach
    void close() {
        bus.close();
        nats.close();
    }

    private static Message beat(long sequence) {
        return new Message.Heartbeat("a", sequence);
    }

    private void hears(Message... expected) {
        await().atMost(PATIENCE).untilAsserted(() -> assertThat(heard).containsExactly(expected));
    }

    @Test
    void whatIsSentWhileAProcessIsCutOffReachesItAfterwards() {
        bus.subscribe(heard::add);
        bus.publish(beat(1)).await();
        hears(beat(1));
        nats.close();
        await().atMost(PATIENCE).until(() -> !bus.isConnected());
        assertThat(bus.publish(beat(9)).failed()).isTrue();
        nats.startAgain();
        try (NatsBus other = open("site")) {
            other.publish(beat(2)).await();
        }
        hears(beat(1), beat(2));
    }

    @Test
    void aServerThatLostItsDataIsUsedAgain() {
        bus.subscribe(heard::add);
        bus.publish(beat(1)).await();
        bus.publish(beat(2)).await();
        hears(beat(1), beat(2));
        nats.close();
        await().atMost(PATIENCE).until(() -> !bus.isConnected());
        nats.startEmpty();
        await().atMost(PATIENCE).until(bus::isConnected);
        bus.publish(beat(3)).await();
        hears(beat(1), beat(2), beat(3));
    }

    @Test
    void aNewProcessHearsNeitherThePastNorAnotherInstallation() {
        bus.publish(beat(1)).await();
        try (NatsBus late = open("site");
                NatsBus stranger = open("elsewhere")) {
            late.subscribe(heard::add);
            stranger.publish(beat(2)).await();
            bus.publish(beat(3)).await();
            hears(beat(3));
        }
    }

    @Test
    void anEventThatIsTooLargeShowsAsAGap() {
        bus.subscribe(heard::add);
        Change huge = Change.of(ObjectId.parse("a.b:1"), 1, "moved", "").changing(Set.of("x".repeat(2 << 20)));
        bus.publish(beat(1)).await();
        bus.publish(new Message.Event("a", 2, Instant.EPOCH, huge)).await();
        hears(beat(1), beat(2));
        var sequences = new Sequences();
        assertThat(heard.stream().map(sequences::see).toList().getLast()).isEqualTo(Sequences.Verdict.GAP);
    }
}
