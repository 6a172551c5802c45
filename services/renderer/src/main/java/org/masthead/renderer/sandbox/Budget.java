package org.masthead.renderer.sandbox;

import com.sun.management.ThreadMXBean;
import java.io.ByteArrayOutputStream;
import java.lang.management.ManagementFactory;
import net.sf.saxon.s9api.SaxonApiException;
import org.jspecify.annotations.Nullable;

/**
 * The account of one piece of work on one thread. Java cannot stop a thread from outside, so every loop and call in a
 * stylesheet passes through {@link #tick()}, which throws once the budget is spent.
 *
 * <p>The JVM keeps these figures for platform threads only. On a virtual thread, time by the clock is the only limit.
 */
public final class Budget {
    private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    private static final ThreadLocal<@Nullable Budget> CURRENT = new ThreadLocal<>();
    private static final long CPU_CHECK_NANOS = 20_000_000;

    private final Limits limits;
    private final long startBytes = THREADS.getCurrentThreadAllocatedBytes();
    private final long startNanos = System.nanoTime();
    private long nextCpuCheck = startNanos + CPU_CHECK_NANOS;
    private long startCpu = -1;

    /** What runs under a budget. */
    public interface Work<T> {
        T run(Budget budget) throws SaxonApiException;
    }

    private Budget(Limits limits) {
        this.limits = limits;
    }

    /** Runs the work on this thread, and throws {@link Runaway} if it had to be stopped. */
    public static <T> T run(Limits limits, Work<T> work) throws SaxonApiException {
        var budget = new Budget(limits);
        CURRENT.set(budget);
        try {
            return work.run(budget);
        } catch (SaxonApiException e) {
            if (String.valueOf(e.getErrorCode()).contains("SXLM0001")) {
                throw endlessRecursion();
            }
            throw e;
        } catch (StackOverflowError e) {
            throw endlessRecursion();
        } catch (OutOfMemoryError e) {
            throw new Runaway("it asked for more memory than there is");
        } finally {
            CURRENT.remove();
        }
    }

    private static Runaway endlessRecursion() {
        return new Runaway("it calls or includes itself without end");
    }

    static void tick() {
        Budget budget = CURRENT.get();
        if (budget != null) {
            budget.check();
        }
    }

    /** A buffer that refuses to grow past the output limit. */
    public ByteArrayOutputStream output() {
        return new ByteArrayOutputStream(32_768) {
            @Override
            public synchronized void write(byte[] bytes, int offset, int length) {
                if (count + (long) length > limits.outputBytes()) {
                    throw new Runaway("it wrote more than %d MB".formatted(limits.outputBytes() >> 20));
                }
                super.write(bytes, offset, length);
            }
        };
    }

    private void check() {
        if (THREADS.getCurrentThreadAllocatedBytes() - startBytes > limits.allocatedBytes()) {
            throw new Runaway("it used more than %d MB of memory".formatted(limits.allocatedBytes() >> 20));
        }
        long now = System.nanoTime();
        if (now - nextCpuCheck > 0) {
            checkCpu(now);
        }
    }

    /** Reading processor time is a system call, so the ordinary page, done in a millisecond, never pays for one. */
    private void checkCpu(long now) {
        long cpu = THREADS.getCurrentThreadCpuTime();
        if (startCpu < 0) {
            startCpu = cpu;
        }
        if ((cpu < 0 ? now - startNanos : cpu - startCpu) > limits.cpu().toNanos()) {
            throw new Runaway(
                    "it ran for more than %d ms".formatted(limits.cpu().toMillis()));
        }
        nextCpuCheck = now + CPU_CHECK_NANOS;
    }
}
