package org.masthead.gateway.web;

import static java.nio.charset.StandardCharsets.US_ASCII;

import io.micrometer.core.instrument.Counter;
import io.netty.buffer.ByteBuf;
import io.netty.buffer.Unpooled;
import io.netty.channel.ChannelDuplexHandler;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelInboundHandlerAdapter;
import io.netty.channel.ChannelOutboundBuffer;
import io.netty.channel.ChannelPromise;
import io.netty.handler.codec.http.HttpRequest;
import io.netty.handler.codec.http.LastHttpContent;
import io.vertx.core.http.HttpConnection;
import io.vertx.core.net.impl.ConnectionBase;
import java.time.Duration;
import java.util.concurrent.TimeUnit;

/**
 * Ends one connection if its client trickles a request or leaves the answer unread, which the idle timeout would let go
 * on for ever. Vert.x shows nothing of a request before its headers are whole, so this sits in Netty's pipeline. Traffic
 * only sets fields, and a timer judges them; both run on the connection's event loop.
 */
final class SlowClient extends ChannelDuplexHandler {
    private static final int LEAST_BYTES_A_SECOND = 500;

    /** Requests that a client may send ahead while it is not taking answers, each of which waits in memory. */
    private static final int MOST_AHEAD = 100;

    private static final int LOOKS = 5;
    private static final String REASON = "The request took too long to arrive.\n";
    private static final String TIMED_OUT = "HTTP/1.1 408 Request Timeout\r\nConnection: close\r\n"
            + "Content-Type: text/plain\r\nContent-Length: " + REASON.length() + "\r\n\r\n" + REASON;

    private enum Arriving {
        NOTHING,
        HEADERS,
        BODY
    }

    private final Duration patience;
    private final Counter cut;
    private Arriving arriving = Arriving.NOTHING;
    private boolean answered;
    private long received;
    private int looksWhileArriving;
    private int looksWhileUnread;
    private long unread;
    private int ahead;

    private SlowClient(Duration patience, Counter cut) {
        this.patience = patience;
        this.cut = cut;
    }

    /** Call on the event loop of a new connection. */
    static void watch(HttpConnection connection, Duration patience, Counter cut) {
        ChannelHandlerContext vertx = ((ConnectionBase) connection).channelHandlerContext();
        var watch = new SlowClient(patience, cut);
        vertx.pipeline().addFirst(watch).addBefore(vertx.name(), null, watch.new Decoded());
    }

    @Override
    public void handlerAdded(ChannelHandlerContext socket) {
        long pause = Math.max(patience.toMillis() / LOOKS, 1);
        var timer = socket.executor().scheduleWithFixedDelay(() -> look(socket), pause, pause, TimeUnit.MILLISECONDS);
        var _ = socket.channel().closeFuture().addListener(_ -> timer.cancel(false));
    }

    @Override
    public void channelRead(ChannelHandlerContext socket, Object bytes) {
        if (arriving == Arriving.NOTHING) {
            expect(Arriving.HEADERS);
            answered = false;
        }
        received += bytes instanceof ByteBuf buffer ? buffer.readableBytes() : 0;
        socket.fireChannelRead(bytes);
    }

    @Override
    public void write(ChannelHandlerContext socket, Object bytes, ChannelPromise written) {
        answered = true;
        var _ = socket.write(bytes, written);
    }

    @Override
    public void channelWritabilityChanged(ChannelHandlerContext socket) {
        if (socket.channel().isWritable()) {
            looksWhileUnread = 0;
            ahead = 0;
        }
        socket.fireChannelWritabilityChanged();
    }

    private void expect(Arriving part) {
        arriving = part;
        looksWhileArriving = 0;
        received = 0;
    }

    private void look(ChannelHandlerContext socket) {
        if (hasStoppedReading(socket)) {
            end(socket);
        } else if (isTrickling(socket)) {
            if (!answered) {
                var _ = socket.writeAndFlush(Unpooled.copiedBuffer(TIMED_OUT, US_ASCII));
            }
            end(socket);
        }
    }

    private boolean isTrickling(ChannelHandlerContext socket) {
        // Time for which the gateway itself holds the client back does not count.
        if (arriving == Arriving.NOTHING || !socket.channel().config().isAutoRead() || ++looksWhileArriving <= LOOKS) {
            return false;
        }
        boolean slow = arriving == Arriving.HEADERS || received < LEAST_BYTES_A_SECOND * patience.toMillis() / 1000;
        expect(arriving);
        return slow;
    }

    private boolean hasStoppedReading(ChannelHandlerContext socket) {
        ChannelOutboundBuffer waiting = socket.channel().unsafe().outboundBuffer();
        long before = unread;
        unread = waiting == null ? 0 : waiting.totalPendingWriteBytes() - waiting.currentProgress();
        looksWhileUnread = unread > 0 && unread >= before ? looksWhileUnread + 1 : 0;
        return looksWhileUnread > LOOKS;
    }

    /** From the head of the pipeline, since Vert.x would first wait for the client to read what is left. */
    private void end(ChannelHandlerContext socket) {
        if (socket.channel().isOpen()) {
            cut.increment();
            var _ = socket.close();
        }
    }

    /** Stands behind the HTTP decoder, where the parts of a request can be told apart. */
    private final class Decoded extends ChannelInboundHandlerAdapter {
        @Override
        public void channelRead(ChannelHandlerContext next, Object part) {
            if (part instanceof HttpRequest) {
                expect(Arriving.BODY);
                if (!next.channel().isWritable() && ++ahead > MOST_AHEAD) {
                    end(next.pipeline().context(SlowClient.this));
                }
            }
            if (part instanceof LastHttpContent) {
                expect(Arriving.NOTHING);
            }
            next.fireChannelRead(part);
        }
    }
}
