package org.masthead.app.wordpress.command;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.masthead.app.wordpress.ImportSummary;
import org.masthead.app.wordpress.ItemReport;
import org.masthead.app.wordpress.ItemReport.Fate;
import org.masthead.platform.text.Ellipsis;

/** The report for people: what needs a look, then an account of every item, which is what stays on the screen. */
final class TextReport implements Report {
    private static final int MAX_TITLE = 50;

    private final PrintWriter out;
    private final boolean dryRun;
    private final Map<Fate, Map<String, Integer>> account = new EnumMap<>(Fate.class);
    private final Listing warnings = new Listing("Warnings");
    private final Listing missingFiles = new Listing("Missing files (pages keep their old addresses for these)");
    private final Listing notImported = new Listing("Not imported");

    TextReport(PrintWriter out, boolean dryRun) {
        this.out = out;
        this.dryRun = dryRun;
    }

    @Override
    public void add(ItemReport item) {
        account.computeIfAbsent(item.outcome(), fate -> new TreeMap<>()).merge(group(item), 1, Integer::sum);
        String name = item.type() + " " + item.id() + " \"" + Ellipsis.shorten(item.title(), MAX_TITLE) + "\": ";
        item.warnings().forEach(warning -> warnings.add(name + warning));
        if (item.needsALook()) {
            notImported.add(name + item.reason());
        }
    }

    private static String group(ItemReport item) {
        return switch (item.outcome()) {
            case SKIPPED -> item.type() + ": " + item.reason();
            case KEPT -> item.type() + ": edited on this site since the last import";
            case FAILED -> item.type() + ": see above";
            default -> item.type() + (item.visibility() == null ? "" : ", " + item.visibility());
        };
    }

    @Override
    public void close(ImportSummary summary, Tally tally) {
        summary.missingFiles().forEach(missingFiles::add);
        Listing general = new Listing("Warnings about the export");
        summary.warnings().forEach(general::add);
        for (Listing listing : List.of(warnings, general, missingFiles, notImported)) {
            listing.print();
        }
        account.forEach((fate, groups) -> {
            out.println(fate.name().charAt(0) + fate.label().substring(1));
            groups.forEach((group, count) -> out.printf(Locale.ROOT, "%,8d  %s%n", count, printable(group)));
        });
        out.printf(Locale.ROOT, "Categories: %,d. Tags: %,d.", summary.categories(), summary.tags());
        if (summary.comments() > 0) {
            out.printf(Locale.ROOT, " Comments: %,d.", summary.comments());
        }
        out.printf(Locale.ROOT, "%n%nItems in \"%s\": %,d%s.%n", summary.blog(), summary.items(), fates(tally));
        if (dryRun) {
            out.println("This was a dry run: nothing was changed.");
        }
        out.flush();
    }

    private static String fates(Tally tally) {
        String fates = Arrays.stream(Fate.values())
                .filter(fate -> tally.of(fate) > 0)
                .map(fate -> String.format(Locale.ROOT, "%,d %s", tally.of(fate), fate.label()))
                .collect(Collectors.joining(", "));
        return fates.isEmpty() ? "" : " (" + fates + ")";
    }

    @Override
    public void abandon(String reason) {
        notImported.print();
        out.flush();
    }

    /** Text from the export must not move the cursor or start a line of its own. */
    private static String printable(String text) {
        return text.replaceAll("\\p{Cc}", " ");
    }

    private final class Listing {
        private static final int MAX_LINES = 100;

        private final String heading;
        private final List<String> lines = new ArrayList<>();
        private int count;

        Listing(String heading) {
            this.heading = heading;
        }

        void add(String line) {
            if (++count <= MAX_LINES) {
                lines.add(printable(line));
            }
        }

        void print() {
            if (count == 0) {
                return;
            }
            out.println(heading);
            lines.forEach(line -> out.println("  " + line));
            if (count > MAX_LINES) {
                out.printf(Locale.ROOT, "  and %,d more; --json lists them all%n", count - MAX_LINES);
            }
            out.println();
        }
    }
}
