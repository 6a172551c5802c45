package org.masthead.portal.administration;

import java.util.List;
import org.masthead.platform.http.Problem;
import org.masthead.platform.identity.Identity;
import org.masthead.platform.kit.Component;
import org.masthead.platform.kit.Fields;
import org.masthead.platform.kit.Form;
import org.masthead.platform.kit.Interaction;
import org.masthead.platform.kit.Notice;
import org.masthead.platform.kit.Outcome;
import org.masthead.platform.kit.Paginator;
import org.masthead.platform.kit.Parameter;
import org.masthead.platform.kit.Parameters;
import org.masthead.platform.kit.Screen;
import org.masthead.platform.kit.ScreenMap;
import org.masthead.platform.kit.Table;
import org.masthead.platform.kit.Text;
import org.masthead.platform.kit.Ui;
import org.masthead.platform.kit.Words;
import org.masthead.platform.pages.PageRequest;
import org.masthead.platform.sites.SiteMap;
import org.masthead.portal.workspaces.Details;
import org.masthead.portal.workspaces.Right;
import org.masthead.portal.workspaces.Store;
import org.masthead.portal.workspaces.Workspace;
import org.masthead.portal.workspaces.Workspaces;

/** The screen {@code /admin/portals/}: the workspaces that a user may edit, and for administrators a new one. */
public record WorkspaceList(Workspaces workspaces) {
    private static final Notice CREATED = new Notice(
            "The portal has been created. Give it an address to put it on a site.",
            "Das Portal wurde angelegt. Geben Sie ihm eine Adresse, damit es auf einer Website erscheint.");
    private static final Parameter<String> KEY = Parameters.text("key", Words.of("Key", "Schlüssel"), 63)
            .required()
            .hint("Lower-case letters and digits, such as residents.", "Kleinbuchstaben und Ziffern, etwa buerger.");
    private static final Parameter<String> COPY_OF =
            Parameters.choice("copyOf", Words.of("Start with", "Beginnen mit"));

    private record Entry(Store.Listed listed, List<String> addresses, boolean administered) {}

    private record Model(Identity user, List<Entry> entries) {}

    public void addTo(ScreenMap screens) {
        Screen<Model> screen = Screen.<Model>of(
                "admin",
                "portals",
                Parts.PORTALS,
                Ui.<Model>choose(model -> model.user().administrator()
                        ? Ui.<Model>group(
                                "with-aside",
                                Ui.<Model>group("main", table()),
                                Ui.<Model>panel(Words.of("New portal", "Neues Portal"), form()))
                        : table()));
        screens.add(Parts.HOME, (request, _) -> screen.serve(Interaction.of(request, Parts.PHRASES), model(request)));
    }

    private Model model(PageRequest request) {
        Identity user = request.identity();
        List<Store.Listed> all = workspaces.store().editable(user, 0, Parts.MOST_LISTED);
        if (all.isEmpty() && !user.administrator()) {
            throw Problem.forbidden("You may not open this screen.");
        }
        SiteMap map = workspaces
                .siteMaps()
                .atLeast(request.siteMapVersion(), request.call().caller());
        return new Model(
                user,
                all.stream()
                        .map(listed -> new Entry(
                                listed,
                                Parts.addresses(map, request.site(), listed.key()),
                                listed.details().allow(user, Right.ADMINISTER)))
                        .toList());
    }

    private static Component<Model> table() {
        Text<Entry> title = Text.<Entry>from(entry -> entry.listed().details().title());
        var table = new Table<Entry>(
                "portals",
                Parts.PORTALS,
                List.of(
                        Table.Column.of(
                                Parts.TITLE.label(),
                                Ui.<Entry>choose(entry -> entry.administered()
                                        ? Ui.<Entry>link(
                                                title,
                                                state -> state.at(Parts.HOME
                                                        + entry.listed().key() + "/"))
                                        : Ui.<Entry>text(title))),
                        Table.Column.of(
                                Words.of("Open to", "Offen für"),
                                Ui.<Entry>badge(
                                        entry -> entry.listed().details().everyone() ? Ui.Tone.GOOD : Ui.Tone.NEUTRAL,
                                        entry -> entry.listed().details().everyone()
                                                ? Words.of("Everyone", "Alle")
                                                : Words.of("Groups", "Gruppen"))),
                        Table.Column.of(
                                Words.of("Edit in place", "Direkt bearbeiten"),
                                Ui.<Entry>group(
                                        "lines",
                                        Ui.<Entry, String>each(
                                                Entry::addresses,
                                                Ui.<String>link(
                                                        address -> Words.of("Edit %s", "%s bearbeiten")
                                                                .with(address),
                                                        state -> state.model() + "?mode=edit")),
                                        Ui.<Entry>when(
                                                entry -> entry.addresses().isEmpty(),
                                                Ui.text(Words.of("It has no address yet", "Noch ohne Adresse")))))),
                Ui.empty(
                        Words.of("There are no portals yet", "Es gibt noch keine Portale"),
                        Ui.paragraph(
                                Words.of(
                                        "A portal is a page that editors put together from news, events, links and more.",
                                        "Ein Portal ist eine Seite, die aus Meldungen, Veranstaltungen, Links und mehr zusammengestellt wird."))));
        return new Paginator<Model, Entry>(
                "portals",
                25,
                (state, offset, limit) -> Paginator.Rows.of(state.model().entries(), offset, limit),
                table);
    }

    private Form<Model> form() {
        Words empty = Words.of("One empty page", "Einer leeren Seite");
        return Form.<Model>of(
                        "portal",
                        Fields.field(Parts.TITLE),
                        Fields.field(KEY),
                        Fields.<Model>choice(COPY_OF, model -> Parts.templates(workspaces, model.user(), empty)),
                        Fields.field(Parts.EVERYONE),
                        Fields.button("create", Words.of("Create", "Anlegen"), Ui.Tone.PRIMARY))
                .on("create", (state, data) -> {
                    var details = new Details(data.get(Parts.TITLE), "", data.get(Parts.EVERYONE), List.of(), null);
                    Workspace made = workspaces.create(
                            state.caller(),
                            data.get(KEY),
                            details,
                            data.find(COPY_OF).orElse(null));
                    return Outcome.go(state.at(Parts.HOME + made.key() + "/"), CREATED);
                });
    }
}
