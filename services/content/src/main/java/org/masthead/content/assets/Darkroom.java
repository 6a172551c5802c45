package org.masthead.content.assets;

import io.vertx.core.Future;
import io.vertx.core.Promise;
import io.vertx.core.buffer.Buffer;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.masthead.content.images.ImageFile;
import org.masthead.content.images.ImageFormat;
import org.masthead.content.images.Picture;
import org.masthead.platform.files.Blob;
import org.masthead.platform.files.Blobs;
import org.masthead.platform.files.MediaTypes;
import org.masthead.platform.http.Problem;

/** Inspects uploads and makes renditions, one image at a time since each can take hundreds of megabytes. */
public final class Darkroom implements AutoCloseable {
    private static final int QUEUE = 200;

    private final Blobs blobs;
    private final Map<Order, Future<Blob>> underWay = new ConcurrentHashMap<>();
    private final ExecutorService worker = new ThreadPoolExecutor(
            1,
            1,
            0,
            TimeUnit.SECONDS,
            new ArrayBlockingQueue<>(QUEUE),
            Thread.ofPlatform().name("darkroom").daemon().factory());

    private record Order(long source, int width, ImageFormat format) {}

    public Darkroom(Blobs blobs) {
        this.blobs = blobs;
    }

    Inspection inspect(Blob blob, String name) {
        String mediaType = MediaTypes.detect(blobs.head(blob), name);
        if (!mediaType.startsWith("image/")) {
            return new Inspection(mediaType, null);
        }
        if (blob.length() > ImageFile.MOST_BYTES) {
            throw Problem.tooLarge("An image can have " + (ImageFile.MOST_BYTES >> 20) + " MB at most.");
        }
        return submit(
                        blob,
                        mediaType,
                        file -> new Inspection(mediaType, file.inspect().orElse(null)))
                .await();
    }

    /** Made when it is first asked for, once however many wait, and then kept. */
    Blob rendition(Asset asset, Picture picture, int width, ImageFormat format) {
        var order = new Order(asset.blob().id(), width, format);
        return stored(order).orElseGet(() -> {
            Future<Blob> made = underWay.computeIfAbsent(
                    order,
                    _ -> submit(
                            asset.blob(),
                            asset.mediaType(),
                            file -> stored(order).orElseGet(() -> store(order, file.render(picture, width, format)))));
            return made.andThen(_ -> underWay.remove(order, made)).await();
        });
    }

    private Optional<Blob> stored(Order order) {
        return blobs.database()
                .first(
                        "select blob.* from rendition join blob on id = blob_id where source_id = $1 and width = $2 and format = $3",
                        order.source(),
                        order.width(),
                        order.format())
                .map(row -> new Blob(row.getLong("id"), row.getString("digest"), row.getLong("length")));
    }

    private Blob store(Order order, byte[] bytes) {
        Deque<Buffer> pieces = new ArrayDeque<>(List.of(Buffer.buffer(bytes)));
        Blob blob = blobs.store(pieces::poll, bytes.length);
        blobs.database()
                .execute(
                        "insert into rendition (source_id, width, format, blob_id) values ($1, $2, $3, $4) on conflict do nothing",
                        order.source(),
                        order.width(),
                        order.format(),
                        blob.id());
        return blob;
    }

    private <T> Future<T> submit(Blob blob, String mediaType, Function<ImageFile, T> job) {
        Promise<T> result = Promise.promise();
        try {
            worker.execute(() -> {
                try {
                    result.complete(onDisk(blob, mediaType, job));
                } catch (OutOfMemoryError tooBig) {
                    result.fail(Problem.unavailable("There is not enough memory for this image just now."));
                } catch (Throwable failure) {
                    result.fail(failure);
                }
            });
        } catch (RejectedExecutionException full) {
            throw Problem.unavailable("Too many images are waiting to be scaled. Try again shortly.");
        }
        return result.future();
    }

    private <T> T onDisk(Blob blob, String mediaType, Function<ImageFile, T> job) throws IOException {
        Path file = Files.createTempFile("masthead-image", null);
        try {
            try (OutputStream out = Files.newOutputStream(file)) {
                for (Buffer chunk : blobs.read(blob, 0, blob.length())) {
                    out.write(chunk.getBytes());
                }
            }
            return job.apply(new ImageFile(file, mediaType));
        } finally {
            Files.deleteIfExists(file);
        }
    }

    @Override
    public void close() {
        worker.shutdownNow();
    }
}
