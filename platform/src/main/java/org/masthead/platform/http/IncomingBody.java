package org.masthead.platform.http;

import io.vertx.core.Future;
import io.vertx.core.Promise;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.streams.ReadStream;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Locale;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** A body read piece by piece, no faster than it is consumed. Reading waits, so it needs a virtual thread. */
public final class IncomingBody {
    private final ReadStream<Buffer> stream;
    private final Deque<Buffer> arrived = new ArrayDeque<>();
    private Promise<Void> news = Promise.promise();
    private boolean ended;
    private boolean broken;

    /** Call before the first {@code await()} after the stream was handed over, or its start may be missed. */
    public IncomingBody(ReadStream<Buffer> stream) {
        this.stream = stream.pause();
        stream.handler(piece -> announce(() -> arrived.add(piece)));
        stream.endHandler(_ -> announce(() -> ended = true));
        stream.exceptionHandler(_ -> announce(() -> broken = true));
    }

    /**
     * The next piece, or null at the end.
     *
     * @throws Problem when the sender went away before the end
     */
    public @Nullable Buffer next() {
        while (true) {
            Future<Void> more;
            synchronized (this) {
                if (!arrived.isEmpty() || ended) {
                    return arrived.poll();
                }
                if (broken) {
                    throw Problem.badRequest("The connection closed before the whole body had arrived.");
                }
                news = Promise.promise();
                more = news.future();
            }
            stream.fetch(1);
            more.await();
        }
    }

    /** @throws Problem 413 as soon as the body passes the limit */
    public byte[] readAll(long limit) {
        return readAll(limit, _ -> {});
    }

    /** @param kept told the size of each piece before it is kept */
    byte[] readAll(long limit, IntConsumer kept) {
        Buffer whole = Buffer.buffer();
        for (Buffer piece = next(); piece != null; piece = next()) {
            if (whole.length() + (long) piece.length() > limit) {
                throw tooLarge(limit);
            }
            kept.accept(piece.length());
            whole.appendBuffer(piece);
        }
        return whole.getBytes();
    }

    public static Problem tooLarge(long limit) {
        return Problem.tooLarge(String.format(Locale.ROOT, "The body is larger than the limit of %,d bytes.", limit));
    }

    /** Lets what is left flow away unread, so that the connection can carry another request. */
    void discard() {
        synchronized (this) {
            if (ended || broken) {
                return;
            }
        }
        stream.handler(null);
        stream.resume();
    }

    private void announce(Runnable change) {
        Promise<Void> waiting;
        synchronized (this) {
            change.run();
            waiting = news;
        }
        waiting.tryComplete();
    }
}
