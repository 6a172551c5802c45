package org.masthead.app.wordpress.command;

import java.io.PrintWriter;
import java.time.Duration;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.masthead.app.wordpress.ImportListener;
import org.masthead.app.wordpress.ItemReport;

/** Says every few seconds how far the import is, in whole lines, which suit a log as well as a terminal. */
final class Progress implements ImportListener {
    private static final long INTERVAL = Duration.ofSeconds(2).toNanos();

    private final PrintWriter err;
    private final Report report;
    private final Tally tally = new Tally();
    private @Nullable Stage current;
    private long stageBegan;
    private long lastSaid;

    Progress(PrintWriter err, Report report) {
        this.err = err;
        this.report = report;
    }

    @Override
    public void progress(Stage stage, int done, int total) {
        long now = System.nanoTime();
        if (stage != current) {
            current = stage;
            stageBegan = now;
            say(
                    now,
                    stage == Stage.CHECKING
                            ? "Checking the export"
                            : String.format(Locale.ROOT, "Importing %,d items", total));
        } else if (stage == Stage.CHECKING && now - lastSaid >= INTERVAL) {
            say(now, String.format(Locale.ROOT, "  %,d items read", done));
        } else if (stage == Stage.IMPORTING && (done == total || now - lastSaid >= INTERVAL)) {
            double rate = done * 1e9 / Math.max(1, now - stageBegan);
            say(
                    now,
                    String.format(
                            Locale.ROOT,
                            "  %,d of %,d (%d%%), %,.0f a second",
                            done,
                            total,
                            100L * done / total,
                            rate));
        }
    }

    @Override
    public void finished(ItemReport item) {
        tally.add(item.outcome());
        report.add(item);
    }

    Tally tally() {
        return tally;
    }

    boolean hasBegunImporting() {
        return current == Stage.IMPORTING;
    }

    private void say(long now, String line) {
        lastSaid = now;
        err.println(line);
        err.flush();
    }
}
