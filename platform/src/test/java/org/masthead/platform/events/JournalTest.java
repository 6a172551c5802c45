package org.masthead.platform.events;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.awaitility.Awaitility.await;

import io.vertx.core.Future;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.stream.LongStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.masthead.platform.db.Database;
import org.masthead.platform.http.Caller;
import org.masthead.platform.http.Problem;
import org.masthead.platform.http.Slice;
import org.masthead.platform.identity.Identity;
import org.masthead.platform.ids.ObjectId;
import org.masthead.platform.ids.ObjectType;
import org.masthead.platform.service.Node;
import org.masthead.platform.testing.TestDatabase;

class JournalTest {
    private static final ObjectType THING = new ObjectType("test.thing");
    private static final Caller CALLER =
            new Caller(new Identity(ObjectId.parse("accounts.user:1"), "Ada", Set.of(), false, "127.0.0.9"), "r1");

    private final Node node = Node.start(TestDatabase.settings(), Clock.systemUTC(), List.of());
    private final Database database = node.platform().database("test");
    private final RecordingBus bus = new RecordingBus();

    private static final class RecordingBus implements Bus {
        final List<Message.Event> events = new CopyOnWriteArrayList<>();
        volatile boolean down;

        @Override
        public Future<Void> publish(Message message) {
            if (down) {
                return Future.failedFuture("The bus is down");
            }
            if (message instanceof Message.Event event) {
                events.add(event);
            }
            return Future.succeededFuture();
        }

        @Override
        public Runnable subscribe(Consumer<Message> subscriber) {
            throw new UnsupportedOperationException();
        }
    }

    private Journal journal() {
        return new Journal("test", database, bus, Clock.systemUTC());
    }

    private static void make(Journal journal, long id) {
        journal.run(CALLER, work -> work.record(Change.of(THING.id(id), 1, "made", "by hand")));
    }

    @AfterEach
    void close() {
        node.close();
    }

    @Test
    void aChangeLeavesAnAuditRecordAndAnEventUnlessItRollsBack() {
        try (Journal journal = journal()) {
            assertThatThrownBy(() -> journal.run(CALLER, work -> {
                        work.record(Change.of(THING.id(1), 1, "lost", ""));
                        work.flush();
                        throw Problem.conflict("No.");
                    }))
                    .isInstanceOf(Problem.class);
            make(journal, 1);
            await().until(() -> !bus.events.isEmpty());
            assertThat(bus.events).singleElement().satisfies(event -> {
                assertThat(event.sequence()).isEqualTo(1);
                assertThat(event.change().action()).isEqualTo("made");
            });
            assertThat(journal.trail(THING.id(1), new Slice.Window(0, 10)).items())
                    .extracting(entry -> List.of(entry.action(), entry.actorName(), entry.address(), entry.requestId()))
                    .containsExactly(List.of("made", "Ada", "127.0.0.9", "r1"));
        }
    }

    @Test
    void aQueuedStatementThatFailsUndoesItsTransactionOrItsAttemptAndNamesTheCause() {
        String faulty = "select 1 / $1";
        try (Journal journal = journal()) {
            assertThatThrownBy(() -> database.transaction(sql -> {
                        sql.queue(faulty, 0);
                        return "never checked";
                    }))
                    .hasMessageContaining("division by zero");
            assertThatThrownBy(() -> journal.run(CALLER, work -> {
                        work.sql().queue(faulty, 0);
                        work.record(Change.of(THING.id(1), 1, "lost", ""));
                    }))
                    .hasMessageContaining("division by zero");
            journal.run(CALLER, work -> {
                assertThatThrownBy(() -> work.attempt(() -> {
                            work.sql().queue(faulty, 0);
                            work.sql().queue(faulty, 1);
                            return "never checked";
                        }))
                        .hasMessageContaining("division by zero");
                work.record(Change.of(THING.id(1), 1, "made", ""));
            });

            assertThat(journal.latest(THING.id(1), 0, 10))
                    .extracting(Journal.Entry::action)
                    .containsExactly("made");
        }
    }

    @Test
    void aTransactionThatIgnoresAFailureDoesNotSeemToCommit() {
        assertThatThrownBy(() -> database.transaction(sql -> catchThrowable(() -> sql.execute("select 1 / $1", 0))))
                .hasMessageContaining("ignored");
    }

    @Test
    void inOneProcessAChangeToPagesHasBeenHeardOfWhenItsCommitReturns() {
        Bus local = node.platform().bus();
        var heard = new CopyOnWriteArrayList<Message>();
        local.subscribe(message -> {
            if (message instanceof Message.Event) {
                LockSupport.parkNanos(Duration.ofMillis(100).toNanos());
                heard.add(message);
            }
        });
        try (var journal = new Journal("test", database, local, Clock.systemUTC())) {
            make(journal, 1);
            await().until(() -> heard.size() == 1);

            journal.run(
                    CALLER,
                    work -> work.record(
                            Change.of(THING.id(1), 2, "published", "").changing(Set.of("page"))));

            assertThat(heard).hasSize(2);
        }
    }

    @Test
    void eventsOutliveABusOutageAndARestart() {
        bus.down = true;
        try (Journal journal = journal()) {
            make(journal, 1);
            make(journal, 2);
        }
        assertThat(bus.events).isEmpty();
        bus.down = false;
        try (Journal _ = journal()) {
            await().untilAsserted(() -> assertThat(bus.events)
                    .extracting(event -> event.change().subject())
                    .containsExactly(THING.id(1), THING.id(2)));
        }
    }

    @Test
    void twoReplicasUnderConcurrentWritesNumberEventsWithoutGaps() {
        try (Journal one = journal();
                Journal other = journal()) {
            try (ExecutorService writers = Executors.newVirtualThreadPerTaskExecutor()) {
                LongStream.range(0, 100).forEach(id -> writers.execute(() -> make(id % 2 == 0 ? one : other, id)));
            }
            await().until(() -> bus.events.size() >= 100);
            assertThat(bus.events)
                    .extracting(Message.Event::sequence)
                    .isEqualTo(LongStream.rangeClosed(1, 100).boxed().toList());
            assertThat(bus.events).extracting(event -> event.change().subject()).doesNotHaveDuplicates();
        }
    }
}
