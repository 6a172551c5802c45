package org.masthead.app.export;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.masthead.app.client.ApiClient;
import org.masthead.app.client.SiteOptions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code masthead export static}. */
@Command(name = "static", description = "Writes the live site to a folder that any web server can serve.")
final class StaticCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Mixin
    private SiteOptions site;

    @Parameters(paramLabel = "DIR", description = "A new or empty folder, or one from an earlier export.")
    private Path folder;

    @Option(names = "--follow", description = "Keep running, and keep the folder current.")
    private boolean follow;

    @Override
    public Integer call() throws IOException, InterruptedException {
        try (ApiClient api = site.client();
                var export = new StaticExport(api, site.url(), folder)) {
            if (follow) {
                export.follow(this::print, spec.commandLine().getErr()::println);
            }
            StaticExport.Report report = export.run();
            print(report);
            return report.failures().isEmpty() ? 0 : 1;
        }
    }

    private void print(StaticExport.Report report) {
        PrintWriter out = spec.commandLine().getOut();
        report.failures().forEach(spec.commandLine().getErr()::println);
        out.printf(
                "%s has %d files: %d written, %d removed.%n",
                folder, report.files(), report.written(), report.removed());
        out.flush();
    }
}
