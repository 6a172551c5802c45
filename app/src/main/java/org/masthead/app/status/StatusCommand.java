package org.masthead.app.status;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.PrintWriter;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.masthead.app.client.ApiClient;
import org.masthead.app.client.SiteOptions;
import org.masthead.gateway.status.SiteStatus;
import org.masthead.platform.json.Json;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(name = "status", description = "List a running site's roles and replicas. Fails unless all are ready.")
public final class StatusCommand implements Callable<Integer> {
    @Spec
    private CommandSpec command;

    @Mixin
    private SiteOptions site;

    @Override
    public Integer call() {
        SiteStatus status;
        try (ApiClient api = site.client()) {
            status = Json.read(api.get("status", JsonNode.class).toString(), SiteStatus.class);
        }
        PrintWriter out = command.commandLine().getOut();
        for (SiteStatus.Role role : status.roles()) {
            out.printf("%-10s %s%n", role.name(), role.state().name().toLowerCase(Locale.ROOT));
            for (SiteStatus.Replica replica : role.replicas()) {
                String state = replica.problems().isEmpty()
                        ? replica.version() + ", since " + replica.started()
                        : String.join(" ", replica.problems());
                out.printf("  %-22s %s%n", replica.address(), state);
            }
        }
        return status.allRolesUp() ? 0 : 1;
    }
}
