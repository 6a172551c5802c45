package org.masthead.gateway.sites;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.masthead.gateway.sites.SiteScreens.Open;
import org.masthead.platform.http.Problem;
import org.masthead.platform.kit.Component;
import org.masthead.platform.kit.Fields;
import org.masthead.platform.kit.Form;
import org.masthead.platform.kit.Outcome;
import org.masthead.platform.kit.Parameter;
import org.masthead.platform.kit.Parameters;
import org.masthead.platform.kit.State;
import org.masthead.platform.kit.Table;
import org.masthead.platform.kit.Ui;
import org.masthead.platform.kit.Widget;
import org.masthead.platform.kit.Words;
import org.masthead.platform.sites.Mount;
import org.masthead.platform.sites.Site;

/** Which application stands at which path of a site. */
record MountsTab(Applications applications) {
    static final Words TITLE = Words.of("Mounts", "Einhängepunkte");

    private static final Words ADD = Words.of("Add a mount", "Einhängepunkt anlegen");
    private static final Parameter<String> PATH = Parameters.text("path", Words.of("Path", "Pfad"), 200)
            .required()
            .hint("Such as /news/, or / for the front page.", "Etwa /aktuelles/, oder / für die Startseite.");
    private static final Parameter<String> TARGET = Parameters.choice(
                    "target", Words.of("What it shows", "Was dort erscheint"))
            .required();

    private static final Parameter<Boolean> EXACT = Parameters.flag(
                    "exact", Words.of("This address alone", "Nur diese Adresse"))
            .hint(
                    "For a portal that shares its path with a section, which keeps all that is below.",
                    "Für ein Portal, das seinen Pfad mit einem Bereich teilt; alles darunter bleibt beim Bereich.");

    Component<Open> component() {
        var table = new Table<Mount>(
                "mounts",
                TITLE,
                List.of(
                        Table.Column.of(
                                PATH.label(),
                                Ui.<Mount>text(mount -> mount.exact()
                                        ? Words.of("%s alone", "nur %s").with(mount.path())
                                        : Words.verbatim(mount.path()))),
                        Table.Column.text(Words.of("Application", "Anwendung"), Mount::application),
                        Table.Column.text(Words.of("Instance", "Instanz"), Mount::instance),
                        Table.Column.of(
                                Words.of("Action", "Aktion"),
                                Fields.<Mount>button(
                                        "remove",
                                        Words.of("Remove", "Entfernen"),
                                        Ui.Tone.NEUTRAL,
                                        SiteRules::placeOf))),
                Ui.empty(
                        Words.of("Nothing is mounted", "Nichts ist eingehängt"),
                        Ui.paragraph(Words.of(
                                "Put a section at / to give the site a front page.",
                                "Hängen Sie einen Bereich unter / ein, damit die Website eine Startseite hat."))));
        return Ui.<Open>stack(
                Form.<Open>of(
                                "mounts",
                                Ui.<Open, List<Mount>>about(open -> open.site().mounts(), table))
                        .on(
                                "remove",
                                (state, data) -> change(
                                        state,
                                        mounts -> mounts.removeIf(mount -> SiteRules.placeOf(
                                                        new Mount(mount.path(), "", "", mount.exact()))
                                                .equals(data.argument())))),
                Ui.<Open>panel(
                        ADD,
                        Form.<Open>of(
                                        "mount",
                                        Fields.field(PATH),
                                        Fields.<Open>choice(TARGET, this::targets),
                                        Fields.field(EXACT),
                                        Ui.group("actions", Fields.button("add", ADD, Ui.Tone.PRIMARY)))
                                .on("add", (state, data) -> {
                                    String[] target = data.get(TARGET).split(" ", 2);
                                    return change(
                                            state,
                                            mounts -> mounts.add(new SiteInput.MountInput(
                                                    data.get(PATH), target[0], target[1], data.get(EXACT))));
                                })));
    }

    private static Outcome change(State<? extends Open> state, Consumer<List<SiteInput.MountInput>> edit) {
        Open open = state.model();
        Site site = open.site();
        var mounts = new ArrayList<>(SiteInput.mountsOf(site));
        edit.accept(mounts);
        open.save(
                new SiteInput(
                        site.key(),
                        site.name(),
                        site.hosts(),
                        site.origin(),
                        site.theme(),
                        site.languages(),
                        site.timeZone(),
                        mounts),
                open.etag());
        return Outcome.go(state.here(), SiteScreens.SAVED);
    }

    private List<Widget.Option> targets(Open open) {
        var options = new ArrayList<Widget.Option>();
        new TreeMap<>(applications.byName()).forEach((name, application) -> {
            for (JsonNode instance : instances(open, application)) {
                String key = instance.path("key").asText(instance.path("tree").asText());
                options.add(new Widget.Option(
                        name + " " + key,
                        Words.verbatim(name + ": " + instance.path("title").asText(key) + " (" + key + ")")));
            }
        });
        return options;
    }

    /** A role that this installation does not run has none to offer. */
    private static List<JsonNode> instances(Open open, Applications.Application application) {
        try {
            return open.api(application.role()).list("/" + application.instances(), JsonNode.class);
        } catch (Problem problem) {
            if (problem.status() == 503) {
                return List.of();
            }
            throw problem;
        }
    }
}
