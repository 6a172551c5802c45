package org.masthead.platform.http;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.vertx.core.Vertx;
import io.vertx.core.http.HttpClient;
import io.vertx.core.http.HttpClientOptions;
import io.vertx.core.http.RequestOptions;
import java.net.ConnectException;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;

/** Where the roles run. It keeps looking up, and probing, those that are in other processes. */
public final class Peers implements AutoCloseable {
    /** On the internal port: 200 if the process wants calls, and otherwise 503. */
    public static final String PROBE_ROUTE = "/ready";

    private static final Duration BETWEEN_LOOK_UPS = Duration.ofSeconds(2);
    private static final Duration BETWEEN_PROBES = Duration.ofMillis(250);
    private static final Duration PROBE_PATIENCE = Duration.ofSeconds(1);

    /** A replica that is well is probed in every third round. */
    private static final int ROUNDS_WHEN_WELL = 3;

    private final Map<String, Replicas> roles = new ConcurrentHashMap<>();
    private final Set<String> local = ConcurrentHashMap.newKeySet();
    private final Set<Replica> probing = ConcurrentHashMap.newKeySet();
    private final Function<String, String> settingOf;
    private final Replicas.Resolver resolver;
    private final MeterRegistry meters;
    private final HttpClient probes;

    // Two threads, so that a slow name server holds up no probe.
    private final ScheduledExecutorService watch = Executors.newScheduledThreadPool(
            2, Thread.ofPlatform().name("peers-", 1).daemon().factory());

    /** @param settingOf names the setting that says where a role runs */
    public Peers(Vertx vertx, MeterRegistry meters, Function<String, String> settingOf) {
        this(vertx, meters, settingOf, Replicas.Resolver::system);
    }

    Peers(Vertx vertx, MeterRegistry meters, Function<String, String> settingOf, Replicas.Resolver resolver) {
        this.meters = meters;
        this.settingOf = settingOf;
        this.resolver = resolver;
        this.probes = vertx.createHttpClient(new HttpClientOptions());
    }

    /** A role in this process, which is neither probed nor given up. */
    public void addLocal(String role, URI address) {
        var replicas = new Replicas(role, List.of(address));
        replicas.lookUp(Replicas.Resolver::system);
        local.add(role);
        roles.put(role, replicas);
    }

    /** Every address of every name is a replica. Blocks for the first look-up. */
    public void addRemote(String role, List<URI> names) {
        var replicas = new Replicas(role, names);
        replicas.lookUp(resolver);
        roles.put(role, replicas);
        for (Replica.State state : Replica.State.values()) {
            Gauge.builder("masthead.replicas", () -> replicas.count(state))
                    .tags("role", role, "state", state.name().toLowerCase(Locale.ROOT))
                    .register(meters);
        }
        int[] round = {0};
        every(BETWEEN_LOOK_UPS, () -> replicas.lookUp(resolver));
        every(BETWEEN_PROBES, () -> {
            boolean all = round[0]++ % ROUNDS_WHEN_WELL == 0;
            replicas.members().stream()
                    .filter(replica -> (all || replica.state() != Replica.State.CLOSED) && probing.add(replica))
                    .forEach(replica -> probe(replicas, replica));
        });
    }

    /** Whether the role runs in this process. */
    public boolean isLocal(String role) {
        return local.contains(role);
    }

    /** Whether the role runs in this process, or has an address. */
    public boolean isKnown(String role) {
        return roles.containsKey(role);
    }

    /** @throws Problem 503 if nothing says where the role runs */
    Replicas of(String role) {
        Replicas replicas = roles.get(role);
        if (replicas == null) {
            throw Problem.unavailable(
                    "The " + role + " role is not in this process, and " + settingOf.apply(role) + " is not set.");
        }
        return replicas;
    }

    private void every(Duration pause, Runnable job) {
        var _ = watch.scheduleWithFixedDelay(job, 0, pause.toMillis(), TimeUnit.MILLISECONDS);
    }

    private void probe(Replicas replicas, Replica replica) {
        probes.request(new RequestOptions()
                        .setHost(replica.address().host())
                        .setPort(replica.address().port())
                        .setURI(PROBE_ROUTE)
                        .setTimeout(PROBE_PATIENCE.toMillis()))
                .compose(request -> request.exceptionHandler(_ -> {}).send().compose(ServiceClient.Answer::of))
                .onComplete((answer, failure) -> {
                    if (failure == null) {
                        replica.answeredProbe(answer.status() == 200);
                    } else if (failure instanceof ConnectException) {
                        replica.refusedConnection();
                    } else {
                        replica.missedProbe(replicas.hasReadyBesides(List.of(replica)));
                    }
                    probing.remove(replica);
                });
    }

    @Override
    public void close() {
        watch.shutdownNow();
    }
}
