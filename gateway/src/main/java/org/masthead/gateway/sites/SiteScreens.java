package org.masthead.gateway.sites;

import static java.util.Objects.requireNonNull;

import java.time.ZoneId;
import java.util.List;
import org.masthead.gateway.GatewayService;
import org.masthead.platform.events.Journal;
import org.masthead.platform.http.Caller;
import org.masthead.platform.http.Problem;
import org.masthead.platform.http.RoleApi;
import org.masthead.platform.http.ServiceClient;
import org.masthead.platform.kit.AuditTable;
import org.masthead.platform.kit.Component;
import org.masthead.platform.kit.Confirmation;
import org.masthead.platform.kit.Interaction;
import org.masthead.platform.kit.Invalid;
import org.masthead.platform.kit.Notice;
import org.masthead.platform.kit.Outcome;
import org.masthead.platform.kit.Paginator;
import org.masthead.platform.kit.Phrasebook;
import org.masthead.platform.kit.Screen;
import org.masthead.platform.kit.ScreenMap;
import org.masthead.platform.kit.SiteTimes;
import org.masthead.platform.kit.Table;
import org.masthead.platform.kit.Tabs;
import org.masthead.platform.kit.Text;
import org.masthead.platform.kit.Ui;
import org.masthead.platform.kit.Words;
import org.masthead.platform.pages.PageReply;
import org.masthead.platform.pages.PageRequest;
import org.masthead.platform.sites.Site;
import org.masthead.platform.themes.ThemeVersion;
import org.masthead.platform.url.Percent;

/** {@code /admin/sites/}, for administrators. It works through the API, and so refuses what that refuses. */
public record SiteScreens(ServiceClient client, Journal journal, SiteTimes times, Applications applications) {
    static final Notice SAVED = new Notice("Saved.", "Gespeichert.");

    private static final Phrasebook PHRASES = Phrasebook.of(GatewayService.ROLE);
    private static final int PAGE_SIZE = 50;
    private static final Words SITES = Words.of("Sites", "Websites");
    private static final Words ADD = Words.of("Add a site", "Website anlegen");
    private static final Words DELETE = Words.of("Delete the site", "Website löschen");
    private static final Notice DELETED = new Notice("The site has been deleted.", "Die Website wurde gelöscht.");
    private static final Component<Object> SETTINGS =
            Ui.link(Words.of("Settings", "Einstellungen"), state -> state.at("/settings/"));
    private static final Component<Object> TRAIL =
            Ui.group("trail", SETTINGS, Ui.link(SITES, state -> state.at("/sites/")));

    /** A site as it was read, and the API as the administrator who is looking at it. */
    record Open(ServiceClient client, Caller caller, Site site, String etag) {
        RoleApi api(String role) {
            return new RoleApi(client, caller, role);
        }

        /** @param seen the ETag at which the form was opened; empty for a new site */
        void save(SiteInput input, String seen) {
            try {
                api(GatewayService.ROLE).put("/sites/" + Percent.encode(requireNonNull(input.key())), seen, input);
            } catch (Problem problem) {
                if (problem.status() == 428) {
                    throw new Invalid(
                            "key", Words.of("Another site has this key.", "Eine andere Website hat diesen Schlüssel."));
                }
                // A form has one field for a whole list.
                throw new Problem(
                        problem.status(),
                        problem.detail(),
                        problem.errors().stream()
                                .map(error -> new Problem.FieldError(
                                        error.field().replaceFirst("\\[.*", "").replace("mounts", "path"),
                                        error.message()))
                                .toList());
            }
        }
    }

    public void addTo(ScreenMap screens) {
        var blank = new Site("", "", List.of(), null, ThemeVersion.DEFAULT, List.of("en"), ZoneId.of("UTC"), List.of());
        Screen<List<Site>> list = list();
        Screen<Open> add = Screen.<Open>of("admin", "newSite", ADD, TRAIL, SiteForm.of(ADD));
        Screen<Open> one = one();
        screens.addForAdministrators(
                        "/sites/",
                        (request, _) -> show(request, list, api(request).list("/sites", Site.class)))
                // No key begins with a hyphen.
                .addForAdministrators(
                        "/sites/-new/",
                        (request, _) -> show(
                                request, add, new Open(client, request.call().caller(), blank, "")))
                .addForAdministrators("/sites/*/", (request, path) -> {
                    RoleApi.Read<Site> read =
                            api(request).read("/sites/" + Percent.encode(path.getFirst()), Site.class);
                    return show(request, one, new Open(client, request.call().caller(), read.value(), read.etag()));
                });
    }

    private static Screen<List<Site>> list() {
        var table = new Table<Site>(
                "sites",
                SITES,
                List.of(
                        Table.Column.of(
                                Words.verbatim("Name"),
                                Ui.<Site>link(
                                        Text.from(Site::name),
                                        state -> state.at(
                                                "/sites/" + state.model().key() + "/"))),
                        Table.Column.of(
                                SiteForm.HOSTS.label(),
                                Ui.<Site>text(site -> site.hosts().isEmpty()
                                        ? Words.of("Every other host", "Alle übrigen Hosts")
                                        : Words.verbatim(String.join(", ", site.hosts())))),
                        Table.Column.text(SiteForm.THEME.label(), Site::theme),
                        Table.Column.<Site>text(
                                SiteForm.LANGUAGES.label(), site -> String.join(", ", site.languages()))),
                Ui.stack());
        return Screen.<List<Site>>of(
                "admin",
                "sites",
                SITES,
                Ui.group("trail", SETTINGS),
                Ui.group("actions", Ui.linkButton(ADD, Ui.Tone.PRIMARY, state -> state.at("/sites/-new/"))),
                new Paginator<List<Site>, Site>(
                        "sites",
                        PAGE_SIZE,
                        (state, offset, limit) -> Paginator.Rows.<Site>of(state.model(), offset, limit),
                        table));
    }

    private Screen<Open> one() {
        Component<Open> delete = Ui.<Open>panel(
                DELETE,
                Confirmation.<Open>form(
                        "delete",
                        Words.of(
                                "Yes, stop serving this site. Its sections keep their pages.",
                                "Ja, diese Website nicht mehr ausliefern. Ihre Bereiche behalten ihre Seiten."),
                        DELETE,
                        (state, _) -> {
                            Open open = state.model();
                            open.api(GatewayService.ROLE)
                                    .delete("/sites/" + open.site().key(), open.etag());
                            return Outcome.go(state.at("/sites/"), DELETED);
                        }));
        return Screen.<Open>of(
                "admin",
                "site",
                open -> Words.verbatim(open.site().name()),
                TRAIL,
                new Tabs<Open>(
                        "site",
                        List.of(
                                new Tabs.Tab<Open>(
                                        "details",
                                        Words.of("Details", "Angaben"),
                                        Ui.<Open>stack(SiteForm.of(Words.of("Save", "Speichern")), delete)),
                                new Tabs.Tab<Open>("mounts", MountsTab.TITLE, new MountsTab(applications).component()),
                                new Tabs.Tab<Open>(
                                        "history",
                                        AuditTable.TITLE,
                                        AuditTable.<Open>of(
                                                journal,
                                                times,
                                                open -> SiteStore.SITE.id(
                                                        open.site().key()))))));
    }

    private RoleApi api(PageRequest request) {
        return new RoleApi(client, request.call().caller(), GatewayService.ROLE);
    }

    private static <M> PageReply show(PageRequest request, Screen<M> screen, M model) {
        try (var interaction = Interaction.of(request, PHRASES)) {
            return screen.serve(interaction, model);
        }
    }
}
