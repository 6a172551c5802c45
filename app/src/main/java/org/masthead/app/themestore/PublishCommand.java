package org.masthead.app.themestore;

import java.util.Map;
import org.masthead.app.client.ApiClient;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "publish", description = "Publish a theme's development version, if it renders.")
public final class PublishCommand extends StoreCommand {
    @Parameters(paramLabel = "NAME")
    private String name;

    @Option(names = "--accept-errors", description = "Publish even with broken layouts; their pages fall back.")
    private boolean acceptErrors;

    @Override
    void run(ApiClient api) {
        publish(api, name, "publish", Map.of("acceptErrors", acceptErrors));
    }
}
