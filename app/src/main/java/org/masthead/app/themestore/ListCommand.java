package org.masthead.app.themestore;

import java.util.List;
import org.masthead.app.client.ApiClient;
import picocli.CommandLine.Command;

@Command(name = "list", description = "List the themes of a running site.")
public final class ListCommand extends StoreCommand {
    record Themes(List<Theme> items) {}

    @Override
    void run(ApiClient api) {
        row("NAME", "PUBLISHED", "DEVELOPMENT");
        for (Theme theme : api.get("themes", Themes.class).items()) {
            row(theme.name(), brief(theme.published()), theme.builtIn() ? "(built in)" : brief(theme.development()));
        }
    }

    private void row(String name, String published, String development) {
        say("%-24s %-13s %s".formatted(name, published, development));
    }
}
