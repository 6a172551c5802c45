package org.masthead.platform.events;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.time.Instant;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.masthead.platform.ids.ObjectId;

/** What every {@link Bus} must do. */
public abstract class BusContract {
    protected abstract Bus bus();

    @Test
    void everySubscriberGetsEveryMessageWholeAndInOrder() {
        var first = new CopyOnWriteArrayList<Message>();
        var second = new CopyOnWriteArrayList<Message>();
        bus().subscribe(first::add);
        bus().subscribe(second::add);
        Change change = Change.of(ObjectId.parse("a.b:1"), 2, "published", "Ελ")
                .changing(Set.of("x"))
                .withdrawing(Set.of("y"));
        List<Message> sent = LongStream.rangeClosed(1, 200)
                .<Message>mapToObj(n -> new Message.Event("a", n, Instant.ofEpochSecond(n), change))
                .toList();
        sent.forEach(message -> bus().publish(message).await());
        await().untilAsserted(() -> assertThat(List.of(first, second))
                .allSatisfy(got -> assertThat(got).isEqualTo(sent)));
    }

    @Test
    void aSubscriberThatStoppedGetsNoMore() {
        var stopped = new CopyOnWriteArrayList<Message>();
        var listening = new CopyOnWriteArrayList<Message>();
        bus().subscribe(stopped::add).run();
        bus().subscribe(listening::add);
        bus().publish(new Message.Heartbeat("a", 1)).await();
        await().until(() -> !listening.isEmpty());
        assertThat(stopped).isEmpty();
    }
}
