package org.masthead.portal.administration;

import com.fasterxml.jackson.databind.node.ObjectNode;
import org.masthead.platform.http.RoleApi;
import org.masthead.platform.http.ServiceClient;
import org.masthead.platform.json.Json;
import org.masthead.platform.kit.Component;
import org.masthead.platform.kit.Fields;
import org.masthead.platform.kit.Form;
import org.masthead.platform.kit.Outcome;
import org.masthead.platform.kit.Parameter;
import org.masthead.platform.kit.Parameters;
import org.masthead.platform.kit.State;
import org.masthead.platform.kit.Ui;
import org.masthead.platform.kit.Words;
import org.masthead.platform.sites.Mount;
import org.masthead.platform.sites.Site;
import org.masthead.portal.administration.WorkspaceScreen.Open;
import org.masthead.portal.workspaces.Workspace;

/** Where a workspace is mounted, and for administrators a short way to mount it on the site that they are on. */
record AddressPanel(ServiceClient client) {
    private static final Parameter<String> PATH = Parameters.text("path", Words.of("New address", "Neue Adresse"), 200)
            .required()
            .check(path -> path.startsWith("/"), Words.of("Start with a /.", "Beginnen Sie mit einem /."))
            .hint(
                    "Such as /residents/. With / it becomes the front page, and the other pages stay where they are.",
                    "Etwa /buerger/. Mit / wird es zur Startseite; die anderen Seiten bleiben, wo sie sind.");

    Component<Open> component() {
        return Ui.<Open>panel(
                Words.of("Addresses", "Adressen"),
                Ui.<Open>group(
                        "lines",
                        Ui.<Open, String>each(Open::addresses, Ui.<String>link(Words::verbatim, State::model))),
                Ui.<Open>when(
                        open -> open.addresses().isEmpty(),
                        Ui.paragraph(
                                Words.of("No site shows this portal yet.", "Noch zeigt keine Website dieses Portal."))),
                Ui.<Open>when(
                        open -> open.caller().identity().administrator(),
                        Form.<Open>of(
                                        "mount",
                                        Fields.field(PATH),
                                        Fields.button("mount", Words.of("Add", "Hinzufügen"), Ui.Tone.NEUTRAL))
                                .on("mount", (state, data) -> {
                                    mount(state.model(), data.get(PATH));
                                    return Outcome.go(state.here(), WorkspaceScreen.SAVED);
                                })));
    }

    private void mount(Open open, String path) {
        var gateway = new RoleApi(client, open.caller(), "gateway");
        RoleApi.Read<Site> read = gateway.read("/sites/" + open.site(), Site.class);
        Site site = read.value();
        var mount = new Mount(path, Workspace.APPLICATION, open.workspace().key());
        boolean taken = site.mounts().stream().anyMatch(other -> other.path().equals(mount.path()));
        ObjectNode changed = (ObjectNode) Json.tree(site);
        changed.withArrayProperty("mounts")
                .add(Json.tree(new Mount(mount.path(), mount.application(), mount.instance(), taken)));
        gateway.put("/sites/" + open.site(), read.etag(), changed);
    }
}
