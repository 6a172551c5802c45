package org.masthead.platform.service;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.binder.jvm.JvmMemoryMetrics;
import io.micrometer.core.instrument.binder.jvm.JvmThreadMetrics;
import io.micrometer.core.instrument.binder.system.ProcessorMetrics;
import io.micrometer.core.instrument.binder.system.UptimeMetrics;
import io.micrometer.prometheusmetrics.PrometheusConfig;
import io.micrometer.prometheusmetrics.PrometheusMeterRegistry;
import io.vertx.ext.web.Router;
import java.util.Map;
import java.util.stream.Stream;
import org.masthead.platform.http.Reply;

/** The management port: liveness, readiness and Prometheus metrics. */
final class Management {
    private final Health health = new Health();
    private final PrometheusMeterRegistry meters = new PrometheusMeterRegistry(PrometheusConfig.DEFAULT);

    Management() {
        Stream.of(new JvmMemoryMetrics(), new JvmThreadMetrics(), new ProcessorMetrics(), new UptimeMetrics())
                .forEach(binder -> binder.bindTo(meters));
    }

    Health health() {
        return health;
    }

    MeterRegistry meters() {
        return meters;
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
