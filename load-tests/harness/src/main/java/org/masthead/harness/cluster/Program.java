package org.masthead.harness.cluster;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.masthead.harness.Waiting;

/** A part that is one child process, whose output goes to {@code NAME.log}. */
public final class Program implements Part {
    static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();

    private static final Duration PATIENCE = Duration.ofMinutes(5);

    private final String name;
    private final Path log;
    private final ProcessBuilder builder;
    private final BooleanSupplier ready;
    private volatile @Nullable Process process;

    public Program(
            String name, Path folder, List<String> command, Map<String, String> environment, BooleanSupplier ready) {
        this.name = name;
        this.log = folder.resolve(name + ".log");
        this.ready = ready;
        this.builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.appendTo(log.toFile()));
        builder.environment().keySet().removeIf(variable -> variable.startsWith("MASTHEAD_"));
        builder.environment().putAll(environment);
    }

    @Override
    public String name() {
        return name;
    }

    public ProcessHandle handle() {
        return requireNonNull(process).toHandle();
    }

    @Override
    public void start() {
        try {
            process = builder.start();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Starts it, and waits until it is ready. */
    public Program started() {
        start();
        awaitReady();
        return this;
    }

    @Override
    public void awaitReady() {
        Waiting.until(name + "; see " + log, PATIENCE, () -> {
            if (!handle().isAlive()) {
                throw new IllegalStateException(name + " has ended; see " + log);
            }
            return ready.getAsBoolean();
        });
    }

    @Override
    public void kill() {
        requireNonNull(process).destroyForcibly().onExit().join();
    }

    /** @param signal such as STOP or CONT */
    public void signal(String signal) {
        try {
            new ProcessBuilder("sh", "-c", "kill -" + signal + " " + handle().pid())
                    .start()
                    .onExit()
                    .join();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void close() {
        Process running = process;
        if (running != null) {
            running.destroy();
            running.onExit().completeOnTimeout(running, 1, TimeUnit.MINUTES).join();
            kill();
        }
    }
}
