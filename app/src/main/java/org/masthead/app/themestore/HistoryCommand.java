package org.masthead.app.themestore;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.masthead.app.client.ApiClient;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "history", description = "List what was published of a theme, oldest first.")
public final class HistoryCommand extends StoreCommand {
    @Parameters(paramLabel = "NAME")
    private String name;

    record Publication(int number, String digest, @Nullable Integer restores, String by, Instant at) {}

    record History(List<Publication> items, @Nullable String next) {}

    @Override
    void run(ApiClient api) {
        String cursor = "0";
        while (cursor != null) {
            History history = api.get(path(name) + "/history?cursor=" + cursor, History.class);
            for (Publication line : history.items()) {
                say("%3d  %s  %s  %s%s"
                        .formatted(
                                line.number(),
                                brief(line.digest()),
                                line.at().truncatedTo(ChronoUnit.SECONDS),
                                line.by(),
                                line.restores() == null ? "" : "  (back to " + line.restores() + ")"));
            }
            cursor = history.next();
        }
    }
}
