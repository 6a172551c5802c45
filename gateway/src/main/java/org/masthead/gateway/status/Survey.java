package org.masthead.gateway.status;

import io.vertx.core.Future;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.masthead.gateway.GatewayService;
import org.masthead.gateway.status.SiteStatus.Replica;
import org.masthead.gateway.status.SiteStatus.State;
import org.masthead.platform.http.Caller;
import org.masthead.platform.http.ServiceClient;
import org.masthead.platform.service.PlatformSettings;
import org.masthead.platform.service.Resources;
import org.masthead.platform.service.Vitals;

/** Asks every replica of every role at once, and puts their answers together. */
final class Survey {
    private static final Duration PATIENCE = Duration.ofSeconds(3);

    private static final String UNSENT = "masthead.events.unsent";
    private static final String EVENT_LAG = "masthead.events.lag";
    private static final String INDEX_AVAILABLE = "masthead.search.available";
    private static final String INDEX_WAITING = "masthead.search.behind";
    private static final String INDEX_LAG = "masthead.search.lag";
    private static final String LETTERS = "masthead.mail.waiting";
    private static final String OLDEST_LETTER = "masthead.mail.oldest";
    private static final String SILENCE = "masthead.scheduler.silence";
    private static final String LATENESS = "masthead.scheduler.lateness";
    private static final String CACHE_ENTRIES = "masthead.cache.entries";
    private static final String CACHE_SIZE = "masthead.cache.size";
    private static final String CACHE_REQUESTS = "masthead.cache.requests";
    private static final String TARGET = Vitals.ROUTE + "?meters="
            + String.join(
                    ",",
                    UNSENT,
                    EVENT_LAG,
                    INDEX_AVAILABLE,
                    INDEX_WAITING,
                    INDEX_LAG,
                    LETTERS,
                    OLDEST_LETTER,
                    SILENCE,
                    LATENESS,
                    CACHE_ENTRIES,
                    CACHE_SIZE,
                    CACHE_REQUESTS);

    private record Answer(String address, @Nullable Vitals vitals) {
        Replica replica() {
            return vitals == null
                    ? new Replica(address, null, null, List.of("It does not answer."))
                    : new Replica(address, vitals.version(), vitals.started(), vitals.problems());
        }
    }

    /** Only the roles that this installation runs. */
    private final Map<String, List<Answer>> answers = new LinkedHashMap<>();

    private Survey() {}

    /** Waits for the answers. */
    static SiteStatus take(ServiceClient client, Caller caller) {
        caller.identity().requireAdministrator();
        var asked = new LinkedHashMap<String, List<Future<Answer>>>();
        PlatformSettings.roles().stream()
                .filter(client.peers()::isKnown)
                .forEach(role -> asked.put(role, ask(client, caller, role)));
        var survey = new Survey();
        asked.forEach((role, futures) -> survey.answers.put(
                role, futures.stream().map(answer -> answer.await()).toList()));
        return new SiteStatus(
                Resources.version(),
                PlatformSettings.roles().stream().map(survey::role).toList(),
                survey.events(),
                survey.index(),
                survey.mail(),
                survey.scheduler(),
                survey.cache());
    }

    private static List<Future<Answer>> ask(ServiceClient client, Caller caller, String role) {
        return client.getFromEach(caller, role, TARGET, PATIENCE).entrySet().stream()
                .map(each -> each.getValue()
                        .map(answer -> new Answer(each.getKey(), answer.json(Vitals.class)))
                        .otherwise(new Answer(each.getKey(), null)))
                .toList();
    }

    private SiteStatus.Role role(String name) {
        List<Replica> replicas = answers.getOrDefault(name, List.of()).stream()
                .map(Answer::replica)
                .toList();
        long ready = replicas.stream().filter(one -> one.problems().isEmpty()).count();
        State state = ready == 0 ? State.DOWN : ready < replicas.size() ? State.DEGRADED : State.UP;
        return new SiteStatus.Role(name, answers.containsKey(name) ? state : State.ABSENT, replicas);
    }

    private SiteStatus.Events events() {
        return new SiteStatus.Events(
                (long) byRole(role -> read(role, UNSENT, role)).sum(),
                byRole(role -> read(role, EVENT_LAG)).max().orElse(0));
    }

    private SiteStatus.@Nullable Index index() {
        return read("search", INDEX_AVAILABLE).findAny().isEmpty()
                ? null
                : new SiteStatus.Index(
                        read("search", INDEX_AVAILABLE).anyMatch(available -> available > 0),
                        (long) read("search", INDEX_WAITING).max().orElse(0),
                        read("search", INDEX_LAG).min().orElse(0));
    }

    private SiteStatus.Mail mail() {
        return new SiteStatus.Mail(
                (long) byRole(role -> read(role, LETTERS, role)).sum(),
                byRole(role -> read(role, OLDEST_LETTER, role)).max().orElse(0));
    }

    private SiteStatus.@Nullable Scheduler scheduler() {
        return read("scheduler", SILENCE).findAny().isEmpty()
                ? null
                : new SiteStatus.Scheduler(
                        read("scheduler", SILENCE).min().orElse(0),
                        read("scheduler", LATENESS).max().orElse(0));
    }

    private SiteStatus.Cache cache() {
        return new SiteStatus.Cache(
                (long) read(GatewayService.ROLE, CACHE_ENTRIES).sum(),
                (long) read(GatewayService.ROLE, CACHE_SIZE).sum(),
                (long) read(GatewayService.ROLE, CACHE_REQUESTS).sum(),
                (long) read(GatewayService.ROLE, CACHE_REQUESTS, "hit").sum());
    }

    /** One figure for each role, since its replicas all report on the same tables. */
    private DoubleStream byRole(Function<String, DoubleStream> readings) {
        return answers.keySet().stream()
                .mapToDouble(role -> readings.apply(role).max().orElse(0));
    }

    private DoubleStream read(String role, String meter, String... labels) {
        return answers.getOrDefault(role, List.of()).stream()
                .map(Answer::vitals)
                .filter(Objects::nonNull)
                .flatMapToDouble(vitals -> vitals.read(meter, labels));
    }
}
