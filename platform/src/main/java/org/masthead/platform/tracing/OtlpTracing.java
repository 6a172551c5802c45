package org.masthead.platform.tracing;

import io.opentelemetry.api.common.AttributeKey;
import io.opentelemetry.api.common.Attributes;
import io.opentelemetry.api.trace.Span;
import io.opentelemetry.api.trace.SpanKind;
import io.opentelemetry.api.trace.Tracer;
import io.opentelemetry.api.trace.propagation.W3CTraceContextPropagator;
import io.opentelemetry.context.Context;
import io.opentelemetry.context.propagation.TextMapGetter;
import io.opentelemetry.exporter.otlp.http.trace.OtlpHttpSpanExporter;
import io.opentelemetry.sdk.resources.Resource;
import io.opentelemetry.sdk.trace.SdkTracerProvider;
import io.opentelemetry.sdk.trace.SpanLimits;
import io.opentelemetry.sdk.trace.export.BatchSpanProcessor;
import io.opentelemetry.sdk.trace.samplers.Sampler;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.masthead.platform.config.Settings;

/** Sends spans to a collector in the background. If that is slow or away, spans are dropped and no request waits. */
final class OtlpTracing implements Tracing {
    private static final int LONGEST_VALUE = 1000;
    private static final TextMapGetter<String> PARENT = new TextMapGetter<>() {
        @Override
        public Iterable<String> keys(String header) {
            return List.of(HEADER);
        }

        @Override
        public @Nullable String get(@Nullable String header, String name) {
            return name.equals(HEADER) ? header : null;
        }
    };

    private final Map<String, Tracer> tracers = new ConcurrentHashMap<>();
    private final String instance = UUID.randomUUID().toString();
    private final String version;
    private final Sampler sampler;
    private final BatchSpanProcessor queue;

    OtlpTracing(Settings settings, String version) {
        this.version = version;
        this.sampler = Sampler.parentBased(Sampler.traceIdRatioBased(settings.get(TracingSettings.PERCENT) / 100.0));
        String endpoint = settings.get(TracingSettings.ENDPOINT).toString().replaceFirst("(/v1/traces)?/*$", "");
        var exporter = OtlpHttpSpanExporter.builder().setEndpoint(endpoint + "/v1/traces");
        settings.find(TracingSettings.AUTHORIZATION)
                .ifPresent(secret -> exporter.addHeader("Authorization", secret.reveal()));
        this.queue = BatchSpanProcessor.builder(exporter.build())
                .setScheduleDelay(Duration.ofSeconds(1))
                .build();
    }

    @Override
    public Trace begin(String role, String method, String route, @Nullable String parent) {
        Tracer tracer = tracers.computeIfAbsent(role, this::tracerOf);
        Span span = tracer.spanBuilder(method + " " + route)
                .setParent(W3CTraceContextPropagator.getInstance().extract(Context.root(), parent, PARENT))
                .setSpanKind(SpanKind.SERVER)
                .setAttribute("http.request.method", method)
                .setAttribute("http.route", route)
                .startSpan();
        return span.isRecording() ? new Trace(tracer, span) : Trace.NONE;
    }

    /** Each role is a service of its own, even where they share a process. */
    private Tracer tracerOf(String role) {
        Attributes service = Attributes.of(
                AttributeKey.stringKey("service.name"), "masthead-" + role,
                AttributeKey.stringKey("service.version"), version,
                AttributeKey.stringKey("service.instance.id"), instance);
        return SdkTracerProvider.builder()
                .addResource(Resource.create(service))
                .setSampler(sampler)
                .setSpanLimits(SpanLimits.builder()
                        .setMaxAttributeValueLength(LONGEST_VALUE)
                        .build())
                .addSpanProcessor(queue)
                .build()
                .get("org.masthead");
    }

    @Override
    public void close() {
        queue.shutdown().join(2, TimeUnit.SECONDS);
    }
}
