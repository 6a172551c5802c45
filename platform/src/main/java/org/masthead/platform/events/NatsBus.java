package org.masthead.platform.events;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.nats.client.Connection;
import io.nats.client.ErrorListener;
import io.nats.client.JetStream;
import io.nats.client.JetStreamApiException;
import io.nats.client.JetStreamManagement;
import io.nats.client.JetStreamSubscription;
import io.nats.client.Nats;
import io.nats.client.Options;
import io.nats.client.PushSubscribeOptions;
import io.nats.client.api.ConsumerConfiguration;
import io.nats.client.api.DeliverPolicy;
import io.nats.client.api.StorageType;
import io.nats.client.api.StreamConfiguration;
import io.nats.client.api.StreamInfo;
import io.vertx.core.Future;
import java.io.IOException;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.masthead.platform.config.Secret;
import org.masthead.platform.json.Json;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The bus between processes: one JetStream stream, which every process reads whole and in order. After an outage it
 * reads on from where it was. Whatever the stream has lost by then shows as a gap in a source's numbers.
 */
public final class NatsBus implements Bus {
    private static final Logger LOG = LoggerFactory.getLogger(NatsBus.class);
    private static final Duration PATIENCE = Duration.ofSeconds(2);
    private static final Duration PAUSE = Duration.ofMillis(250);
    private static final Duration RETENTION = Duration.ofHours(1);
    private static final long MOST_BYTES = 256L << 20;
    private static final int NO_SUCH_STREAM = 10_059;

    /** @param replicas of the stream, if this process is the one that creates it */
    public record Address(List<URI> servers, @Nullable Secret token, String stream, int replicas) {}

    private record Link(Connection connection, JetStream stream) {}

    private final Address address;
    private final List<Consumer<Message>> subscribers = new CopyOnWriteArrayList<>();
    private final CompletableFuture<Void> firstAttempt = new CompletableFuture<>();
    private final Thread reader = Thread.ofPlatform().name("nats").daemon().unstarted(this::keepReading);
    private volatile @Nullable Link link;
    private volatile boolean closed;

    /** The stream's number of the last message read. Only the reader uses it. */
    private long position = Long.MAX_VALUE;

    private NatsBus(Address address) {
        this.address = address;
    }

    /** Blocks for the first attempt to connect. If that fails, it goes on trying. */
    public static NatsBus open(Address address) {
        var bus = new NatsBus(address);
        bus.reader.start();
        bus.firstAttempt.completeOnTimeout(null, 10, TimeUnit.SECONDS).join();
        return bus;
    }

    @Override
    public Future<Void> publish(Message message) {
        Link open = link;
        if (open == null) {
            return Future.failedFuture(new IOException("NATS is not connected."));
        }
        byte[] json = Json.bytes(message);
        if (json.length > open.connection().getMaxPayload()) {
            // It would block all that follow. Without it, subscribers see a gap and assume the worst.
            json = Json.bytes(new Message.Heartbeat(message.source(), message.sequence()));
        }
        try {
            return Future.fromCompletionStage(open.stream()
                            .publishAsync(address.stream() + "." + message.source(), json)
                            .orTimeout(PATIENCE.toMillis(), TimeUnit.MILLISECONDS))
                    .mapEmpty();
        } catch (IllegalStateException justClosed) {
            return Future.failedFuture(justClosed);
        }
    }

    @Override
    public Runnable subscribe(Consumer<Message> subscriber) {
        subscribers.add(subscriber);
        return () -> subscribers.remove(subscriber);
    }

    @Override
    public boolean isConnected() {
        return link != null;
    }

    private void keepReading() {
        boolean failing = false;
        try {
            while (!closed) {
                try (Connection connection = Nats.connect(options())) {
                    JetStreamSubscription subscription = follow(connection);
                    link = new Link(connection, connection.jetStream());
                    LOG.info("Connected to NATS");
                    failing = false;
                    firstAttempt.complete(null);
                    read(subscription);
                } catch (IOException | JetStreamApiException | RuntimeException e) {
                    if (!failing && !closed) {
                        LOG.warn("NATS is away, and events wait in the database: {}", e.getMessage());
                    }
                    failing = true;
                } finally {
                    link = null;
                    firstAttempt.complete(null);
                }
                Thread.sleep(PAUSE);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** The client's own reconnecting is off: it would not bring back a stream that is gone. */
    private Options options() {
        Options.Builder options = Options.builder()
                .servers(address.servers().stream().map(URI::toString).toArray(String[]::new))
                .connectionName("masthead")
                .connectionTimeout(PATIENCE)
                .noReconnect()
                .pingInterval(Duration.ofSeconds(1))
                .maxPingsOut(3)
                .errorListener(new ErrorListener() {
                    @Override
                    public void errorOccurred(Connection connection, String error) {
                        LOG.debug("NATS said: {}", error);
                    }
                });
        Secret token = address.token();
        return (token == null ? options : options.token(token.reveal().toCharArray())).build();
    }

    private JetStreamSubscription follow(Connection connection) throws IOException, JetStreamApiException {
        position = Math.min(
                position,
                stream(connection.jetStreamManagement()).getStreamState().getLastSequence());
        var from = ConsumerConfiguration.builder()
                .deliverPolicy(DeliverPolicy.ByStartSequence)
                .startSequence(position + 1)
                .idleHeartbeat(Duration.ofSeconds(1))
                .build();
        return connection
                .jetStream()
                .subscribe(
                        address.stream() + ".>",
                        PushSubscribeOptions.builder().stream(address.stream())
                                .ordered(true)
                                .configuration(from)
                                .build());
    }

    private StreamInfo stream(JetStreamManagement management) throws IOException, JetStreamApiException {
        try {
            return management.getStreamInfo(address.stream());
        } catch (JetStreamApiException e) {
            if (e.getApiErrorCode() != NO_SUCH_STREAM) {
                throw e;
            }
            return management.addStream(StreamConfiguration.builder()
                    .name(address.stream())
                    .subjects(address.stream() + ".>")
                    .storageType(StorageType.File)
                    .replicas(address.replicas())
                    .maxAge(RETENTION)
                    .maxBytes(MOST_BYTES)
                    .build());
        }
    }

    /** Ends by throwing when the connection does. */
    private void read(JetStreamSubscription subscription) throws InterruptedException {
        while (!closed) {
            var delivered = subscription.nextMessage(PAUSE);
            if (delivered != null) {
                position = delivered.metaData().streamSequence();
                deliver(new String(delivered.getData(), UTF_8));
            }
        }
    }

    private void deliver(String json) {
        try {
            Message message = Json.read(json, Message.class);
            subscribers.forEach(subscriber -> subscriber.accept(message));
        } catch (RuntimeException e) {
            LOG.warn("A message on the bus was skipped", e);
        }
    }

    @Override
    public void close() {
        closed = true;
        try {
            if (!reader.join(PATIENCE)) {
                reader.interrupt();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
