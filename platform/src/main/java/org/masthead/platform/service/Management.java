package org.masthead.platform.service;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.Meter;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Tag;
import io.micrometer.core.instrument.Timer;
import io.micrometer.core.instrument.binder.jvm.JvmMemoryMetrics;
import io.micrometer.core.instrument.binder.jvm.JvmThreadMetrics;
import io.micrometer.core.instrument.binder.system.ProcessorMetrics;
import io.micrometer.core.instrument.binder.system.UptimeMetrics;
import io.micrometer.core.instrument.config.MeterFilter;
import io.micrometer.core.instrument.distribution.DistributionStatisticConfig;
import io.micrometer.prometheusmetrics.PrometheusConfig;
import io.micrometer.prometheusmetrics.PrometheusMeterRegistry;
import io.vertx.ext.web.Router;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.masthead.platform.http.Call;
import org.masthead.platform.http.Reply;

/** The management port: liveness, readiness and Prometheus metrics. */
final class Management {
    /** Every timer of ours is a histogram with these bounds, so that replicas can be added up. */
    private static final double[] BUCKET_NANOS = DoubleStream.of(5, 10, 25, 50, 100, 250, 500, 1000, 2500, 5000, 30_000)
            .map(millis -> millis * 1e6)
            .toArray();

    private final Instant started = Instant.now().truncatedTo(ChronoUnit.SECONDS);
    private final Health health = new Health();
    private final PrometheusMeterRegistry meters = new PrometheusMeterRegistry(PrometheusConfig.DEFAULT);

    Management() {
        meters.config().meterFilter(new MeterFilter() {
            @Override
            public DistributionStatisticConfig configure(Meter.Id id, DistributionStatisticConfig given) {
                return id.getType() == Meter.Type.TIMER && id.getName().startsWith("masthead.")
                        ? DistributionStatisticConfig.builder()
                                .serviceLevelObjectives(BUCKET_NANOS)
                                .build()
                                .merge(given)
                        : given;
            }
        });
        Stream.of(new JvmMemoryMetrics(), new JvmThreadMetrics(), new ProcessorMetrics(), new UptimeMetrics())
                .forEach(binder -> binder.bindTo(meters));
    }

    Health health() {
        return health;
    }

    MeterRegistry meters() {
        return meters;
    }

    void announce(String role) {
        Gauge.builder("masthead.role.info", () -> 1)
                .tags("role", role, "version", Resources.version())
                .register(meters);
    }

    Reply vitals(Call call) {
        call.identity().requireAdministrator();
        List<String> wanted = List.of(call.query("meters").orElse("").split(","));
        List<String> problems = health.report().failing().entrySet().stream()
                .map(check -> check.getKey() + ": " + check.getValue())
                .toList();
        List<Vitals.Reading> readings = meters.getMeters().stream()
                .filter(meter -> wanted.contains(meter.getId().getName()))
                .map(meter -> new Vitals.Reading(
                        meter.getId().getName(),
                        meter.getId().getTags().stream().map(Tag::getValue).toList(),
                        meter instanceof Timer timer
                                ? timer.max(TimeUnit.SECONDS)
                                : meter.measure().iterator().next().getValue()))
                .toList();
        return Reply.json(new Vitals(Resources.version(), started, problems, readings));
    }

    void routes(Router router) {
        router.get("/healthz")
                .handler(context -> Reply.json(Map.of("alive", true)).send(context.response()));
        router.get("/readyz").handler(context -> {
            Health.Report report = health.report();
            Reply.json(report).status(report.ready() ? 200 : 503).send(context.response());
        });
        router.get("/metrics")
                .handler(context -> Reply.bytes(
                                "text/plain; version=0.0.4; charset=utf-8",
                                meters.scrape().getBytes(UTF_8))
                        .send(context.response()));
    }
}
