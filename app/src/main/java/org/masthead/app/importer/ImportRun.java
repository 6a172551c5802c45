package org.masthead.app.importer;

import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.masthead.app.client.ApiClient;
import org.masthead.app.client.ApiException;
import org.masthead.app.client.SectionImports;
import org.masthead.app.wordpress.DryRun;
import org.masthead.app.wordpress.ImportListener;
import org.masthead.app.wordpress.ImportSummary;
import org.masthead.app.wordpress.ItemReport;
import org.masthead.app.wordpress.ItemReport.Fate;
import org.masthead.app.wordpress.WordPressImport;
import org.masthead.app.wordpress.export.BadExportException;
import org.masthead.platform.kit.Words;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** One import: written by the thread that runs it, and read by the screen. */
final class ImportRun implements ImportListener {
    static final int MOST_NOTES = 5000;
    private static final Logger LOG = LoggerFactory.getLogger(ImportRun.class);

    private final Workspace files;
    private final String section;
    private final boolean dryRun;
    private final Map<Fate, Integer> fates = new EnumMap<>(Fate.class);
    private final List<Note> notes = new ArrayList<>();
    private int noteCount;
    private Status status = new Status.Running(Stage.CHECKING, 0, 0);
    private volatile boolean stopping;

    sealed interface Status {
        record Running(Stage stage, int done, int total) implements Status {}

        record Finished(ImportSummary summary) implements Status {}

        /** @param repeatable false if the files themselves are at fault */
        record Failed(Words reason, boolean repeatable) implements Status {}
    }

    /** Something that needs a look. */
    record Note(Words about, String text) {}

    /** The import at one moment. */
    record View(ImportRun run, Status status, Map<Fate, Integer> fates, List<Note> notes, int noteCount) {}

    ImportRun(Workspace files, String section, boolean dryRun) {
        this.files = files;
        this.section = section;
        this.dryRun = dryRun;
    }

    /** Blocks until it has ended, one way or another. */
    void execute(ApiClient api, Instant now) {
        Status end = new Status.Failed(
                Words.of(
                        "Something went wrong on our side. The log has the details.",
                        "Bei uns ist etwas schiefgegangen. Einzelheiten stehen im Protokoll."),
                true);
        try {
            var request = new WordPressImport.Request(
                    files.export(), files.unpackMedia(() -> progress(Stage.CHECKING, 0, 0)), now);
            ImportSummary summary =
                    WordPressImport.run(request, dryRun ? new DryRun() : new SectionImports(api, section), this);
            summary.warnings().forEach(warning -> note(Words.of("The export", "Der Export"), warning));
            summary.missingFiles().forEach(address -> note(Words.of("Missing file", "Fehlende Datei"), address));
            if (!dryRun) {
                files.delete();
            }
            end = new Status.Finished(summary);
        } catch (BadExportException | ApiException e) {
            end = new Status.Failed(
                    Words.verbatim(files.inUsersTerms(String.valueOf(e.getMessage()))), e instanceof ApiException);
        } catch (java.util.concurrent.CancellationException stopped) {
            end = new Status.Failed(Words.of("It was stopped.", "Er wurde angehalten."), true);
        } catch (IOException | RuntimeException e) {
            LOG.error("The import failed", e);
        } finally {
            become(end);
        }
    }

    /** Takes effect at the next item. */
    void stop() {
        stopping = true;
    }

    @Override
    public void progress(Stage stage, int done, int total) {
        if (stopping) {
            throw new java.util.concurrent.CancellationException();
        }
        become(new Status.Running(stage, done, total));
    }

    @Override
    public synchronized void finished(ItemReport item) {
        fates.merge(item.outcome(), 1, Integer::sum);
        Words about = Words.verbatim(item.type() + " " + item.id() + ": " + item.title());
        item.warnings().forEach(warning -> note(about, warning));
        if (item.needsALook()) {
            note(about, String.valueOf(item.reason()));
        }
    }

    synchronized View view() {
        return new View(this, status, new EnumMap<>(fates), List.copyOf(notes), noteCount);
    }

    Workspace files() {
        return files;
    }

    String section() {
        return section;
    }

    boolean dryRun() {
        return dryRun;
    }

    private synchronized void become(Status next) {
        status = next;
    }

    private synchronized void note(Words about, String text) {
        if (++noteCount <= MOST_NOTES) {
            notes.add(new Note(about, text));
        }
    }
}
