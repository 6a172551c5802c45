package org.masthead.content.centre.editor;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.masthead.content.access.Role;
import org.masthead.content.centre.Centre;
import org.masthead.content.centre.Parts;
import org.masthead.content.centre.Visitor;
import org.masthead.content.core.Editing;
import org.masthead.content.sections.Section;
import org.masthead.platform.kit.Component;
import org.masthead.platform.kit.Fields;
import org.masthead.platform.kit.Filter;
import org.masthead.platform.kit.Interaction;
import org.masthead.platform.kit.Paginator;
import org.masthead.platform.kit.Parameter;
import org.masthead.platform.kit.Parameters;
import org.masthead.platform.kit.Screen;
import org.masthead.platform.kit.State;
import org.masthead.platform.kit.Tabs;
import org.masthead.platform.kit.Ui;
import org.masthead.platform.kit.Widget;
import org.masthead.platform.kit.Words;
import org.masthead.platform.pages.PageReply;

/** What the editor shows in a dialogue for choosing a page, a file, an image or a category. */
public final class PickerScreen {
    private static final int SIZE = 12;
    private static final Parameter<String> WORDS =
            Parameters.text("q", Words.of("Search", "Suchen"), 200).shownAs(Widget.input("search"));

    private static final Component<Picking> PAGES = chooser("list", Picking::nodes);
    private static final Component<Picking> CATEGORIES =
            chooser("list", (picking, _, offset) -> picking.categories(offset));
    private static final Component<Picking> IMAGES = Ui.stack(
            upload("image/*"), chooser("gallery", (picking, state, offset) -> picking.assets(state, offset, true)));
    private static final Component<Picking> FILES =
            Ui.stack(upload(null), chooser("list", (picking, state, offset) -> picking.assets(state, offset, false)));

    private static final Tabs.Tab<Picking> PAGE_TAB = new Tabs.Tab<>("page", Parts.PAGE, PAGES);
    private static final Tabs.Tab<Picking> CATEGORY_TAB =
            new Tabs.Tab<>("category", Words.of("Category", "Kategorie"), CATEGORIES);
    private static final Words CHOOSE_PAGE = Words.of("Choose a page", "Seite wählen");

    private static final Map<String, Screen<Picking>> SCREENS = Map.of(
            "items", screen(CHOOSE_PAGE, chooser("list", Picking::items)),
            "pages", screen(CHOOSE_PAGE, new Tabs<>("pick", List.of(PAGE_TAB, CATEGORY_TAB))),
            "categories", screen(Words.of("Choose a category", "Kategorie wählen"), CATEGORIES),
            "images", screen(Words.of("Choose an image", "Bild wählen"), IMAGES),
            "files", screen(Words.of("Choose a file", "Datei wählen"), FILES),
            "links",
                    screen(
                            Words.of("Link to", "Verlinken mit"),
                            new Tabs<>(
                                    "pick",
                                    List.of(
                                            PAGE_TAB,
                                            new Tabs.Tab<Picking>(
                                                    "address",
                                                    Words.of("Web or mail address", "Web- oder Mailadresse"),
                                                    state -> state.tree()
                                                            .open("kit:address")
                                                            .close()),
                                            new Tabs.Tab<>("file", Words.of("File", "Datei"), FILES),
                                            CATEGORY_TAB))));

    @FunctionalInterface
    private interface Finder {
        Paginator.Rows<Picking.Choice> find(Picking picking, State<?> state, long offset);
    }

    private PickerScreen() {}

    public static PageReply serve(Visitor visitor) {
        Editing editing = visitor.editing();
        Interaction interaction = visitor.interaction();
        Section section = editing.catalogue()
                .section(interaction.state("section").stream().findFirst().orElse(""));
        editing.rights().requireSomewhereIn(Role.EDIT, section);
        Screen<Picking> screen = SCREENS.get(visitor.arguments().getFirst());
        var picking = new Picking(
                editing, section, Filter.value(interaction, WORDS).orElse(""), interaction.state("types"), SIZE);
        return screen == null ? PageReply.Refusal.notFound() : screen.serve(interaction, picking);
    }

    private static Screen<Picking> screen(Words title, Component<Picking> body) {
        return Screen.of(Centre.APPLICATION, "picker", title, body);
    }

    private static Component<Picking> upload(@Nullable String accept) {
        return state -> state.tree()
                .open("kit:upload")
                .attribute("section", state.model().section().key())
                .attribute("accept", accept)
                .close();
    }

    private static Component<Picking> chooser(String layout, Finder finder) {
        Component<Picking.Choice> choice = state -> state.tree()
                .open("kit:choice")
                .attribute("value", state.model().id())
                .attribute("title", state.model().title())
                .attribute("detail", state.model().detail())
                .attribute("image", state.model().image())
                .close();
        Component<List<Picking.Choice>> choices =
                Parts.list(layout, choice, Words.of("Nothing found", "Nichts gefunden"));
        return Ui.<Picking>stack(
                new Filter<Picking>("pick", WORDS.label(), Fields.field(WORDS)),
                new Paginator<Picking, Picking.Choice>(
                        "choices", SIZE, (state, offset, _) -> finder.find(state.model(), state, offset), choices));
    }
}
