package org.masthead.app.theme;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.Comparator;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.masthead.app.config.NodeSettings;
import org.masthead.app.demo.Demo;
import org.masthead.app.serve.Installation;
import org.masthead.gateway.GatewaySettings;
import org.masthead.platform.config.Settings;
import org.masthead.platform.service.PlatformSettings;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code masthead theme dev}. */
@Command(name = "dev", description = "Shows a site in this theme, and again whenever you save one of its files.")
final class DevCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Mixin
    private ThemeFolder folder;

    @Option(
            names = "--url",
            paramLabel = "URL",
            description = "Take the pages from this running site, with an administrator's token in MASTHEAD_TOKEN. "
                    + "Without it, a throwaway demo site is started.")
    private @Nullable URI url;

    @Option(names = "--port", paramLabel = "PORT", defaultValue = "8081", description = "On 127.0.0.1 (default: 8081).")
    private int port;

    @Override
    public Integer call() throws InterruptedException, IOException {
        PrintWriter out = spec.commandLine().getOut();
        folder.substitution(folder.read()).ifPresent(out::println);
        try (var server = new DevServer(port, new LiveTheme(folder::read, out))) {
            var site = url == null
                    ? new SourceSite(startDemo(out), "")
                    : new SourceSite(
                            url,
                            System.getenv().getOrDefault("MASTHEAD_TOKEN", "").strip());
            URI address = server.start(site);
            out.printf("""
                    Showing %s. Pages reload when you save. Stop with Ctrl-C.
                      Site:    %s
                      Manual:  %s
                    """, folder.path(), address, server.manual());
            out.flush();
            Thread.currentThread().join();
        }
        return 0;
    }

    private static URI startDemo(PrintWriter out) throws IOException {
        out.println("Starting a demo site...");
        out.flush();
        Path data = Files.createTempDirectory("masthead-theme-dev");
        Settings settings = Settings.defaults()
                .with(NodeSettings.DATA, data)
                .with(GatewaySettings.PORT, 0)
                .with(GatewaySettings.PUBLIC_DATA_TREES, true)
                .with(PlatformSettings.MANAGEMENT_PORT, 0);
        Installation demo = Installation.start(settings, Clock.systemUTC());
        Runtime.getRuntime().addShutdownHook(new Thread(() -> discard(demo, data), "shutdown"));
        demo.asAdministrator("Loading the demo", Demo::load);
        return demo.site().orElseThrow();
    }

    private static void discard(Installation demo, Path data) {
        demo.close();
        try (Stream<Path> files = Files.walk(data)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
