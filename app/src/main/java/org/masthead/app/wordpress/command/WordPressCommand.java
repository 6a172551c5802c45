package org.masthead.app.wordpress.command;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Instant;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.masthead.app.cli.CommandFailure;
import org.masthead.app.client.ApiClient;
import org.masthead.app.client.ApiException;
import org.masthead.app.client.ImportTarget;
import org.masthead.app.client.SectionImports;
import org.masthead.app.client.SiteOptions;
import org.masthead.app.wordpress.DryRun;
import org.masthead.app.wordpress.ImportSummary;
import org.masthead.app.wordpress.MediaFolder;
import org.masthead.app.wordpress.WordPressImport;
import org.masthead.app.wordpress.export.BadExportException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "wordpress", description = "Imports a WordPress export into a running site.")
final class WordPressCommand implements Callable<Integer> {
    @Parameters(paramLabel = "FILE", description = "The export (WXR 1.0 to 1.2), plain or gzipped.")
    private Path export;

    @Mixin
    private SiteOptions site;

    @Option(names = "--media", paramLabel = "DIR", description = "A copy of the old site's wp-content/uploads.")
    private @Nullable Path media;

    @Option(
            names = "--section",
            paramLabel = "KEY",
            defaultValue = "content",
            description = "The section to fill (default: ${DEFAULT-VALUE}).")
    private String section;

    @Option(names = "--dry-run", description = "Check the export and report, without a site.")
    private boolean dryRun;

    @Option(names = "--json", description = "Print the report as JSON, with an entry for every item.")
    private boolean json;

    @Spec
    private CommandSpec command;

    @Override
    public Integer call() {
        PrintWriter out = command.commandLine().getOut();
        Report report = json ? new JsonReport(out, dryRun) : new TextReport(out, dryRun);
        Progress progress = new Progress(command.commandLine().getErr(), report);
        try {
            ImportSummary summary = dryRun ? importInto(new DryRun(), progress) : importIntoSite(progress);
            report.close(summary, progress.tally());
            return progress.tally().failed() + summary.failedCategories() + summary.failedComments() == 0 ? 0 : 1;
        } catch (BadExportException | ApiException e) {
            String message = e.getMessage()
                    + (progress.hasBegunImporting()
                            ? " The import is unfinished; running it again completes it and duplicates nothing."
                            : " Nothing was changed.");
            report.abandon(message);
            throw new CommandFailure(message);
        }
    }

    private ImportSummary importIntoSite(Progress progress) {
        try (ApiClient client = site.client()) {
            return importInto(new SectionImports(client, section), progress);
        }
    }

    private ImportSummary importInto(ImportTarget target, Progress progress) {
        MediaFolder folder = media == null ? null : new MediaFolder(media);
        return WordPressImport.run(new WordPressImport.Request(export, folder, Instant.now()), target, progress);
    }
}
