package org.masthead.portal.administration;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.masthead.platform.http.Caller;
import org.masthead.platform.http.ServiceClient;
import org.masthead.platform.identity.People;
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
import org.masthead.portal.administration.WorkspaceScreen.Open;
import org.masthead.portal.workspaces.Details;
import org.masthead.portal.workspaces.Right;
import org.masthead.portal.workspaces.Workspace;
import org.masthead.portal.workspaces.Workspaces;

/** Which groups may view, edit and administer a workspace. */
record RightsTab(Workspaces workspaces, ServiceClient client) {
    static final Words TITLE = Words.of("Rights", "Rechte");

    private static final Words GRANT = Words.of("Grant a right", "Recht erteilen");
    private static final Words SIGNED_IN = Words.of("Everyone who has signed in", "Alle Angemeldeten");
    private static final Parameter<String> GROUP =
            Parameters.choice("group", Words.of("Group", "Gruppe")).required();
    private static final Parameter<String> RIGHT =
            Parameters.choice("right", Words.of("May", "Darf")).required().shownAs(Widget.RADIO_BUTTONS);

    private record Line(Details.Grant grant, Words group) {}

    private record Model(Open open, List<Widget.Option> groups) {
        List<Line> lines() {
            return open.workspace().details().grants().stream()
                    .map(grant -> new Line(
                            grant,
                            groups.stream()
                                    .filter(group -> group.value().equals(grant.group()))
                                    .map(Widget.Option::label)
                                    .findFirst()
                                    .orElse(Words.verbatim(grant.group()))))
                    .toList();
        }
    }

    Component<Open> component() {
        var table = new Table<Line>(
                "grants",
                TITLE,
                List.of(
                        Table.Column.of(GROUP.label(), Ui.<Line>text(Line::group)),
                        Table.Column.of(
                                RIGHT.label(),
                                Ui.<Line>text(line -> label(line.grant().right()))),
                        Table.Column.of(
                                Words.of("Action", "Aktion"),
                                Fields.<Line>button(
                                        "revoke",
                                        Words.of("Revoke", "Entziehen"),
                                        Ui.Tone.NEUTRAL,
                                        line -> line.grant().group()))),
                Ui.empty(
                        Words.of("No group has a right here", "Keine Gruppe hat hier ein Recht"),
                        Ui.paragraph(Words.of("Administrators may do everything.", "Administratoren dürfen alles."))));
        Form<Model> granted = Form.<Model>of("grants", Ui.<Model, List<Line>>about(Model::lines, table))
                .on("revoke", (state, data) -> grant(state, data.argument(), null));
        List<Widget.Option> rights = Stream.of(Right.values())
                .map(right -> new Widget.Option(right.name(), label(right)))
                .toList();
        Form<Model> grant = Form.<Model>of(
                        "grant",
                        Fields.<Model>choice(GROUP, Model::groups),
                        Fields.<Model>choice(RIGHT, _ -> rights),
                        Fields.button("grant", Words.of("Grant", "Erteilen"), Ui.Tone.PRIMARY))
                .on("grant", (state, data) -> grant(state, data.get(GROUP), Right.valueOf(data.get(RIGHT))));
        return Ui.<Open, Model>about(
                open -> new Model(open, groups(open.caller())),
                Ui.<Model>group("with-aside", Ui.<Model>group("main", granted), Ui.<Model>panel(GRANT, grant)));
    }

    private Outcome grant(State<? extends Model> state, String group, @Nullable Right right) {
        String key = state.model().open().workspace().key();
        workspaces.changeDetails(state.caller(), key, null, details -> details.granting(group, right));
        return Outcome.go(state.here(), WorkspaceScreen.SAVED);
    }

    private List<Widget.Option> groups(Caller caller) {
        return Stream.concat(
                        People.fetch(client, caller.asService(Workspace.APPLICATION), "").groups().stream()
                                .map(group -> new Widget.Option(group.key(), Words.verbatim(group.title()))),
                        Stream.of(new Widget.Option(Details.SIGNED_IN, SIGNED_IN)))
                .toList();
    }

    private static Words label(Right right) {
        return switch (right) {
            case VIEW -> Words.of("View", "Ansehen");
            case EDIT -> Words.of("Edit its pages", "Seiten bearbeiten");
            case ADMINISTER -> Words.of("Administer, with rights", "Verwalten, samt Rechten");
        };
    }
}
