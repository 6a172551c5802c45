package org.masthead.app.themestore;

import java.util.Map;
import org.masthead.app.client.ApiClient;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "preview", description = "Print a link that shows a site in a theme's development version.")
public final class PreviewCommand extends StoreCommand {
    @Parameters(paramLabel = "NAME")
    private String name;

    @Option(names = "--site", paramLabel = "KEY", defaultValue = "main", description = "Default: ${DEFAULT-VALUE}.")
    private String site;

    record Link(String url) {}

    @Override
    void run(ApiClient api) {
        Link link = api.post("sites/" + ApiClient.encode(site) + "/theme-previews", Map.of("theme", name), Link.class);
        say(siteUrl().resolve(link.url()).toString());
    }
}
