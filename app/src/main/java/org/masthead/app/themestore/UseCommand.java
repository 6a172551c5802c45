package org.masthead.app.themestore;

import com.fasterxml.jackson.databind.node.ObjectNode;
import org.masthead.app.client.ApiClient;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "use", description = "Give a site a published theme.")
public final class UseCommand extends StoreCommand {
    @Parameters(paramLabel = "NAME")
    private String name;

    @Option(names = "--site", paramLabel = "KEY", defaultValue = "main", description = "Default: ${DEFAULT-VALUE}.")
    private String site;

    @Override
    void run(ApiClient api) {
        String path = "sites/" + ApiClient.encode(site);
        ApiClient.Versioned<ObjectNode> document = api.getVersioned(path, ObjectNode.class);
        document.value().put("theme", name);
        api.putVersioned(path, document);
        say("The site " + site + " now uses the theme " + name + ".");
    }
}
