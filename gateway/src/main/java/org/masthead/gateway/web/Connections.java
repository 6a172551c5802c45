package org.masthead.gateway.web;

import static java.nio.charset.StandardCharsets.US_ASCII;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.netty.buffer.Unpooled;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelInboundHandlerAdapter;
import io.netty.util.ReferenceCountUtil;
import io.vertx.core.http.HttpConnection;
import io.vertx.core.net.impl.ConnectionBase;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;

/** Keeps the number of visitors' connections within what the heap can hold. */
final class Connections {
    /** What one takes while the longest request line and headers are arriving. */
    private static final long BYTES_EACH = 64 << 10;

    private static final long LINGER_MILLIS = 500;
    private static final String REASON = "The site has too many connections; try again in a moment.\n";
    private static final String REFUSAL = "HTTP/1.1 503 Service Unavailable\r\nConnection: close\r\nRetry-After: 2\r\n"
            + "Content-Type: text/plain\r\nContent-Length: " + REASON.length() + "\r\n\r\n" + REASON;

    private final AtomicInteger open = new AtomicInteger();
    private final long most;
    private final Counter refused;

    /** @param most 0 to go by the size of the heap */
    Connections(int most, MeterRegistry meters) {
        this.most = most > 0 ? most : Runtime.getRuntime().maxMemory() / BYTES_EACH;
        this.refused = meters.counter("masthead.gateway.limited", "limit", "connections");
        Gauge.builder("masthead.gateway.connections", open::get).register(meters);
    }

    /** Call on the event loop of a new connection. If this is false, it has been answered and will be closed. */
    boolean admit(HttpConnection connection) {
        ChannelHandlerContext vertx = ((ConnectionBase) connection).channelHandlerContext();
        if (open.incrementAndGet() <= most) {
            var _ = vertx.channel().closeFuture().addListener(_ -> open.decrementAndGet());
            return true;
        }
        open.decrementAndGet();
        refused.increment();
        vertx.pipeline().addFirst(new Refusing());
        return false;
    }

    /** Discards the request for a moment: closing with it unread would reset the connection, and lose the answer. */
    private static final class Refusing extends ChannelInboundHandlerAdapter {
        @Override
        public void handlerAdded(ChannelHandlerContext socket) {
            var _ = socket.writeAndFlush(Unpooled.copiedBuffer(REFUSAL, US_ASCII));
            var _ = socket.executor()
                    .schedule(
                            () -> {
                                var _ = socket.close();
                            },
                            LINGER_MILLIS,
                            TimeUnit.MILLISECONDS);
        }

        @Override
        public void channelRead(ChannelHandlerContext socket, Object bytes) {
            ReferenceCountUtil.release(bytes);
        }
    }
}
