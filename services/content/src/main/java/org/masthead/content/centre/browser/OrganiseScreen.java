package org.masthead.content.centre.browser;

import java.util.List;
import java.util.Locale;
import org.masthead.content.access.Role;
import org.masthead.content.centre.Centre;
import org.masthead.content.centre.ItemFrame;
import org.masthead.content.centre.OpenItem;
import org.masthead.content.centre.Parts;
import org.masthead.content.centre.Visitor;
import org.masthead.content.centre.Whereto;
import org.masthead.content.centre.publishing.UnpublishScreen;
import org.masthead.content.comments.Commenting;
import org.masthead.content.comments.CommentingForm;
import org.masthead.content.templates.Template;
import org.masthead.content.templates.Templates;
import org.masthead.platform.ids.ObjectId;
import org.masthead.platform.kit.Component;
import org.masthead.platform.kit.Fields;
import org.masthead.platform.kit.Form;
import org.masthead.platform.kit.Outcome;
import org.masthead.platform.kit.Screen;
import org.masthead.platform.kit.Table;
import org.masthead.platform.kit.Text;
import org.masthead.platform.kit.Ui;
import org.masthead.platform.kit.Words;
import org.masthead.platform.pages.PageReply;

/** An item's place: where it is, what links to it, its templates, and the ways to move, copy or delete it. */
public final class OrganiseScreen {
    private record Offer(Template template, boolean assigned, boolean changeable) {}

    private static final Table<Offer> TEMPLATES = new Table<>(
            "templates",
            Words.of("Templates", "Vorlagen"),
            List.of(
                    Table.Column.of(
                            Words.of("Template", "Vorlage"),
                            Ui.<Offer>stack(
                                    Ui.<Offer>text(
                                            Text.from(offer -> offer.template().name())),
                                    Ui.<Offer>when(
                                            Offer::assigned,
                                            Ui.badge(
                                                    _ -> Ui.Tone.GOOD, Words.of("This page's own", "Für diese Seite"))),
                                    Ui.<Offer>when(
                                            offer -> offer.template().chosen(),
                                            Ui.badge(_ -> Ui.Tone.NEUTRAL, Words.of("Default", "Standard"))))),
                    Table.Column.of(
                            Words.of("For", "Für"),
                            Ui.<Offer>text(Text.from(offer -> offer.template().context() + ", "
                                    + offer.template().output().name().toLowerCase(Locale.ROOT)))),
                    Table.Column.of(
                            Parts.NOTHING,
                            Ui.<Offer>stack(
                                    button("assign", Words.of("Use", "Verwenden"), false),
                                    button("unassign", Words.of("Stop using", "Nicht mehr verwenden"), true)))),
            Ui.empty(Words.of(
                    "This section has no templates for this type",
                    "Dieser Bereich hat keine Vorlagen für diesen Typ")));

    private static final Screen<OpenItem> SCREEN = Screen.of(
            Centre.APPLICATION,
            "item",
            OpenItem.TITLE,
            ItemFrame.at(ItemFrame.ORGANISE),
            Ui.<OpenItem>group(
                    "columns",
                    Ui.<OpenItem>panel(
                            Words.of("Place", "Ort"),
                            Ui.<OpenItem>group(
                                    "facts",
                                    Ui.<OpenItem>fact(
                                            Words.of("Address", "Adresse"),
                                            Ui.<OpenItem>text(Text.from(
                                                    item -> item.editing().url(item.node())))),
                                    Ui.<OpenItem>fact(
                                            Words.of("Type", "Typ"),
                                            Ui.<OpenItem>text(item ->
                                                    Parts.label(item.type().label()))),
                                    Ui.<OpenItem>fact(
                                            Words.of("Id", "Kennung"),
                                            Ui.<OpenItem>text(Text.from(
                                                    item -> item.node().objectId())))),
                            Ui.<OpenItem>when(
                                    item -> item.may(Role.EDIT),
                                    Ui.group(
                                            "actions",
                                            action("move", SelectionScreens.MOVE, Ui.Tone.NEUTRAL),
                                            action("copy", SelectionScreens.COPY, Ui.Tone.NEUTRAL),
                                            action("delete", SelectionScreens.DELETE, Ui.Tone.DANGER)))),
                    UnpublishScreen.BACKLINKS),
            Ui.<OpenItem>when(
                    item -> item.may(Role.PUBLISH),
                    CommentingForm.<OpenItem>panel(
                            true,
                            item -> new Commenting(item.editing()).of(item.node()),
                            (item, mode) -> new Commenting(item.editing()).set(item.node(), mode))),
            Ui.panel(
                    TEMPLATES.caption(),
                    Form.<OpenItem>of("templates", Ui.about(OrganiseScreen::offers, TEMPLATES))
                            .on("assign", (state, data) -> {
                                new Templates(state.model().editing())
                                        .assign(state.model().node(), ObjectId.parse(data.argument()));
                                return Outcome.go(state.here(), Parts.SAVED);
                            })
                            .on("unassign", (state, data) -> {
                                new Templates(state.model().editing())
                                        .unassign(state.model().node(), ObjectId.parse(data.argument()));
                                return Outcome.go(state.here(), Parts.SAVED);
                            })));

    private OrganiseScreen() {}

    public static PageReply serve(Visitor visitor) {
        return SCREEN.serve(visitor.interaction(), OpenItem.of(visitor, Role.PREVIEW));
    }

    private static Component<OpenItem> action(String name, Words label, Ui.Tone tone) {
        return Ui.linkButton(
                label,
                tone,
                state -> Whereto.selection(
                        state, name, List.of(state.model().node().objectId())));
    }

    private static Component<Offer> button(String action, Words label, boolean ifAssigned) {
        return Ui.when(
                offer -> offer.changeable() && offer.assigned() == ifAssigned,
                Fields.<Offer>button(
                        action,
                        label,
                        Ui.Tone.NEUTRAL,
                        offer -> offer.template().id()));
    }

    private static List<Offer> offers(OpenItem item) {
        var templates = new Templates(item.editing());
        List<ObjectId> own =
                templates.of(item.node()).stream().map(Template::id).toList();
        return templates.of(item.section()).stream()
                .filter(template -> template.type().equals(item.node().type()))
                .map(template -> new Offer(template, own.contains(template.id()), item.may(Role.EDIT)))
                .toList();
    }
}
