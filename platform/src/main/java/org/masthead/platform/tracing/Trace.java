package org.masthead.platform.tracing;

import io.opentelemetry.api.trace.Span;
import io.opentelemetry.api.trace.SpanKind;
import io.opentelemetry.api.trace.StatusCode;
import io.opentelemetry.api.trace.Tracer;
import io.opentelemetry.api.trace.propagation.W3CTraceContextPropagator;
import io.opentelemetry.context.Context;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Where a request is in its trace: one span, below which others begin. {@link #NONE} does and allocates nothing. */
public final class Trace {
    public static final Trace NONE = new Trace(null, Span.getInvalid());

    private static final ScopedValue<Trace> CURRENT = ScopedValue.newInstance();

    private final @Nullable Tracer tracer;
    private final Span span;

    Trace(@Nullable Tracer tracer, Span span) {
        this.tracer = tracer;
        this.span = span;
    }

    /** That of the work which this thread is {@linkplain #within doing}. */
    public static Trace current() {
        return CURRENT.orElse(NONE);
    }

    /** Begins a span for a request to another program, named as in {@code GET content}. */
    public Trace call(String verb, String callee) {
        return tracer == null ? NONE : below(tracer, verb + " " + callee, SpanKind.CLIENT);
    }

    /** Begins a span for work in this process. */
    public Trace step(String name) {
        return tracer == null ? NONE : below(tracer, name, SpanKind.INTERNAL);
    }

    private Trace below(Tracer from, String name, SpanKind kind) {
        return new Trace(
                from,
                from.spanBuilder(name)
                        .setParent(Context.root().with(span))
                        .setSpanKind(kind)
                        .startSpan());
    }

    /** Traces leave the site, so a value must hold nothing secret or personal. */
    public Trace note(String attribute, String value) {
        span.setAttribute(attribute, value);
        return this;
    }

    /** Gives the headers with which the callee continues this trace. */
    public void passOn(BiConsumer<String, String> header) {
        if (tracer != null) {
            W3CTraceContextPropagator.getInstance()
                    .inject(Context.root().with(span), header, (_, name, value) -> header.accept(name, value));
        }
    }

    /** Runs work with this as the {@link #current} one. */
    public <T> T within(Supplier<T> work) {
        return tracer == null ? work.get() : ScopedValue.where(CURRENT, this).call(work::get);
    }

    /** Ends the span when the work returns or throws. */
    public <T> T endAfter(Supplier<T> work) {
        try {
            return work.get();
        } catch (Throwable failure) {
            fail(failure);
            throw failure;
        } finally {
            span.end();
        }
    }

    /** Ends the span of an HTTP request that was answered. */
    public void end(int status) {
        span.setAttribute("http.response.status_code", status);
        if (status >= 500) {
            span.setStatus(StatusCode.ERROR);
        }
        span.end();
    }

    public void end(Throwable failure) {
        fail(failure);
        span.end();
    }

    /** The message is left to the log, since it may quote what a user wrote. */
    private void fail(Throwable failure) {
        span.setStatus(StatusCode.ERROR)
                .setAttribute("error.type", failure.getClass().getName());
    }
}
