package org.masthead.portal.administration;

import java.util.ArrayList;
import java.util.List;
import org.masthead.platform.http.Caller;
import org.masthead.platform.http.ServiceClient;
import org.masthead.platform.http.Version;
import org.masthead.platform.kit.AuditTable;
import org.masthead.platform.kit.Component;
import org.masthead.platform.kit.Confirmation;
import org.masthead.platform.kit.Fields;
import org.masthead.platform.kit.Form;
import org.masthead.platform.kit.Interaction;
import org.masthead.platform.kit.Notice;
import org.masthead.platform.kit.Outcome;
import org.masthead.platform.kit.Parameter;
import org.masthead.platform.kit.Parameters;
import org.masthead.platform.kit.Screen;
import org.masthead.platform.kit.ScreenMap;
import org.masthead.platform.kit.SiteTimes;
import org.masthead.platform.kit.Tabs;
import org.masthead.platform.kit.Text;
import org.masthead.platform.kit.Ui;
import org.masthead.platform.kit.Widget;
import org.masthead.platform.kit.Words;
import org.masthead.platform.sites.SiteMap;
import org.masthead.portal.workspaces.Details;
import org.masthead.portal.workspaces.Right;
import org.masthead.portal.workspaces.Wording;
import org.masthead.portal.workspaces.Workspace;
import org.masthead.portal.workspaces.Workspaces;

/** The screen of one workspace, for those who administer it. */
public record WorkspaceScreen(Workspaces workspaces, ServiceClient client) {
    static final Notice SAVED = new Notice("The portal has been saved.", "Das Portal wurde gespeichert.");

    private static final Notice DELETED = new Notice("The portal has been deleted.", "Das Portal wurde gelöscht.");
    private static final Words DELETE = Words.of("Delete this portal", "Dieses Portal löschen");
    private static final Parameter<String> DESCRIPTION =
            Parameters.text("description", Words.of("Description", "Beschreibung"), Wording.DESCRIPTION);
    private static final Parameter<String> TEMPLATE = Parameters.choice(
                    "template", Words.of("Personal pages start as a copy of", "Eigene Seiten beginnen als Kopie von"))
            .hint(
                    "Everyone who may view this portal and has signed in can then make their own.",
                    "Wer dieses Portal ansehen darf und angemeldet ist, kann dann eigene anlegen.");
    private static final Parameter<Long> VERSION = Parameters.integer(
                    "version", Words.verbatim("version"), 0, Long.MAX_VALUE)
            .shownAs(Widget.HIDDEN)
            .required();

    /** @param addresses where it is mounted */
    record Open(Workspace workspace, Caller caller, String site, List<String> addresses) {}

    public void addTo(ScreenMap screens) {
        Screen<Open> screen = Screen.<Open>of(
                "admin",
                "portal",
                Text.<Open>from(open -> open.workspace().details().title()),
                Ui.<Open>group("trail", Ui.<Open>link(Parts.PORTALS, state -> state.at(Parts.HOME))),
                Ui.<Open>when(
                        open -> !open.addresses().isEmpty(),
                        Ui.<Open>group(
                                "header",
                                Ui.<Open>linkButton(
                                        Words.of("Edit its pages", "Seiten bearbeiten"),
                                        Ui.Tone.PRIMARY,
                                        state -> state.model().addresses().getFirst() + "?mode=edit"))),
                new Tabs<Open>(
                        "portal",
                        List.of(
                                new Tabs.Tab<Open>("settings", Words.of("Settings", "Einstellungen"), settings()),
                                new Tabs.Tab<Open>(
                                        "rights", RightsTab.TITLE, new RightsTab(workspaces, client).component()),
                                new Tabs.Tab<Open>(
                                        "history",
                                        AuditTable.TITLE,
                                        AuditTable.<Open>of(
                                                workspaces.journal(),
                                                new SiteTimes(workspaces.siteMaps()),
                                                open -> open.workspace().objectId())))));
        screens.add(Parts.HOME + "*/", (request, arguments) -> {
            Caller caller = request.call().caller();
            Workspace workspace = workspaces.open(caller, arguments.getFirst().replace('\0', ' '), Right.ADMINISTER);
            SiteMap map = workspaces.siteMaps().atLeast(request.siteMapVersion(), caller);
            var open =
                    new Open(workspace, caller, request.site(), Parts.addresses(map, request.site(), workspace.key()));
            return screen.serve(Interaction.of(request, Parts.PHRASES), open);
        });
    }

    private Component<Open> settings() {
        Form<Open> delete = Confirmation.<Open>form(
                "delete",
                Words.of(
                        "Its pages, and the personal ones that were made here, will be lost.",
                        "Seine Seiten und die hier angelegten eigenen Seiten gehen verloren."),
                DELETE,
                (state, _) -> {
                    workspaces.delete(state.caller(), state.model().workspace().key(), null);
                    return Outcome.go(state.at(Parts.HOME), DELETED);
                });
        return Ui.<Open>group(
                "with-aside",
                Ui.<Open>group("main", details(), Ui.<Open>panel(DELETE, delete)),
                new AddressPanel(client).component());
    }

    private Form<Open> details() {
        return Form.<Open>of(
                        "details",
                        Fields.field(VERSION),
                        Fields.field(Parts.TITLE),
                        Fields.field(DESCRIPTION),
                        Fields.field(Parts.EVERYONE),
                        Fields.<Open>choice(TEMPLATE, this::templates),
                        Ui.group("actions", Fields.button("save", Words.of("Save", "Speichern"), Ui.Tone.PRIMARY)))
                .starting((open, data) -> {
                    Details details = open.workspace().details();
                    data.set(VERSION, open.workspace().version())
                            .set(Parts.TITLE, details.title())
                            .set(DESCRIPTION, details.description())
                            .set(Parts.EVERYONE, details.everyone())
                            .set(TEMPLATE, details.template());
                })
                .on("save", (state, data) -> {
                    Workspace workspace = state.model().workspace();
                    var seen = new Version(data.get(VERSION));
                    // After the warning, saving again goes through.
                    data.set(VERSION, workspace.version());
                    workspaces.changeDetails(
                            state.caller(),
                            workspace.key(),
                            seen,
                            old -> new Details(
                                    data.get(Parts.TITLE),
                                    data.find(DESCRIPTION).orElse(""),
                                    data.get(Parts.EVERYONE),
                                    old.grants(),
                                    data.find(TEMPLATE).orElse(null)));
                    return Outcome.go(state.here(), SAVED);
                });
    }

    /** A template that somebody else chose stays on offer. */
    private List<Widget.Option> templates(Open open) {
        var options = new ArrayList<>(Parts.templates(
                workspaces,
                open.caller().identity(),
                Words.of("Offer no personal pages", "Keine eigenen Seiten anbieten")));
        String chosen = open.workspace().details().template();
        if (chosen != null
                && options.stream().noneMatch(option -> option.value().equals(chosen))) {
            options.add(new Widget.Option(chosen, Words.verbatim(chosen)));
        }
        return options;
    }
}
