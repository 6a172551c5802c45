package org.masthead.search.indexing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Reads files with Tika in a process of its own, so that one which takes too long or too much memory costs only that. */
public final class Extractor implements AutoCloseable {
    private static final Duration IDLE = Duration.ofMinutes(1);
    private static final int OUT_OF_MEMORY = 3;

    private final Duration time;
    private final long memory;
    private volatile @Nullable Process process;
    private volatile boolean closed;
    private long usedAt;

    /** @param problem why the text is missing */
    public record Result(String text, @Nullable String problem) {
        static Result failed(String problem) {
            return new Result("", problem);
        }
    }

    public Extractor(Duration time, long memory) {
        this.time = time;
        this.memory = memory;
    }

    /** Blocks. Call it from one thread. */
    public Result extract(String name, byte[] bytes) {
        Process reader = running();
        var answer = new CompletableFuture<Result>();
        Thread.ofPlatform()
                .daemon()
                .name("search-extraction")
                .start(() -> answer.complete(exchange(reader, name, bytes)));
        Result result = answer.completeOnTimeout(
                        Result.failed("Reading it took too long."), time.toMillis(), TimeUnit.MILLISECONDS)
                .join();
        usedAt = System.nanoTime();
        if (closed) {
            throw new IllegalStateException("The search role is stopping.");
        }
        if (result.problem() != null) {
            stop();
        }
        return result;
    }

    private static Result exchange(Process reader, String name, byte[] bytes) {
        try {
            var out = new DataOutputStream(reader.getOutputStream());
            out.writeUTF(name);
            out.writeInt(bytes.length);
            out.write(bytes);
            out.flush();
            var in = new DataInputStream(reader.getInputStream());
            boolean read = in.readBoolean();
            String text = new String(in.readNBytes(in.readInt()), UTF_8).replace('\0', ' ');
            return read ? new Result(text, null) : Result.failed(text);
        } catch (IOException e) {
            return Result.failed(
                    reader.onExit().join().exitValue() == OUT_OF_MEMORY
                            ? "Reading it took too much memory."
                            : "The process that reads files ended unexpectedly.");
        }
    }

    private Process running() {
        Process reader = process;
        if (reader == null || !reader.isAlive()) {
            var builder = new ProcessBuilder(
                    Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                    "-Xmx" + (memory >> 10) + "k",
                    "-XX:+ExitOnOutOfMemoryError",
                    "-XX:+DisplayVMOutputToStderr",
                    "-Xlog:disable",
                    "-XX:+UseSerialGC",
                    "-XX:TieredStopAtLevel=1",
                    "-Djava.awt.headless=true",
                    "-Djava.io.tmpdir=" + System.getProperty("java.io.tmpdir"),
                    "-Dpdfbox.fontcache=" + System.getProperty("java.io.tmpdir"),
                    ExtractorProcess.class.getName());
            // It has no need of the settings, and some of those are secrets.
            builder.environment().clear();
            builder.environment().put("CLASSPATH", System.getProperty("java.class.path"));
            try {
                reader = builder.redirectError(ProcessBuilder.Redirect.DISCARD).start();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            process = reader;
        }
        return reader;
    }

    /** Gives the memory back if no file has come for a while. */
    void rest() {
        if (System.nanoTime() - usedAt > IDLE.toNanos()) {
            stop();
        }
    }

    private void stop() {
        Process reader = process;
        process = null;
        if (reader != null) {
            reader.destroyForcibly();
        }
    }

    @Override
    public void close() {
        closed = true;
        stop();
    }
}
