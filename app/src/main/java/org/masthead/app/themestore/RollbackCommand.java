package org.masthead.app.themestore;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.masthead.app.client.ApiClient;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "rollback", description = "Publish an earlier version of a theme again.")
public final class RollbackCommand extends StoreCommand {
    @Parameters(paramLabel = "NAME")
    private String name;

    @Option(names = "--to", paramLabel = "NUMBER", description = "From `theme history` (default: one step back).")
    private @Nullable Integer to;

    @Override
    void run(ApiClient api) {
        publish(api, name, "rollback", to == null ? Map.of() : Map.of("to", to));
    }
}
