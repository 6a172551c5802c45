package org.masthead.portal.pages;

import java.util.List;
import java.util.stream.Stream;
import org.masthead.platform.kit.Component;
import org.masthead.platform.kit.Fields;
import org.masthead.platform.kit.Form;
import org.masthead.platform.kit.Outcome;
import org.masthead.platform.kit.Parameter;
import org.masthead.platform.kit.Parameters;
import org.masthead.platform.kit.Ui;
import org.masthead.platform.kit.Widget;
import org.masthead.platform.kit.Words;
import org.masthead.platform.pages.PageReply;
import org.masthead.portal.workspaces.Layout;
import org.masthead.portal.workspaces.Page;
import org.masthead.portal.workspaces.Pages;
import org.masthead.portal.workspaces.Wording;

/** The forms and questions that open above the page that is being edited. */
record Panels(Editor editor) {
    static final String PAGE = "page";
    static final String DELETE_PAGE = "delete-page";
    static final String RESET = "reset";
    static final String ADD = "add";
    static final String PORTLET = "portlet";
    static final String REMOVE = "remove";
    static final Words SAVE = Words.of("Save", "Speichern");

    private static final Parameter<String> NEW_TITLE = Parameters.text(
                    "title", Words.of("New page", "Neue Seite"), Wording.TITLE)
            .required();
    private static final Parameter<String> TITLE =
            Parameters.text("title", Words.of("Title", "Titel"), Wording.TITLE).required();
    private static final Parameter<String> NAME = Parameters.text(
                    "name", Words.of("Name in the address", "Name in der Adresse"), 2 * Wording.NAME)
            .hint(
                    "If you change it, links to this page stop working.",
                    "Nach einer Änderung gehen Links auf diese Seite ins Leere.");
    private static final Parameter<String> DESCRIPTION =
            Parameters.text("description", Words.of("Description", "Beschreibung"), Wording.DESCRIPTION);
    private static final Parameter<String> LAYOUT = Parameters.choice("layout", Words.of("Layout", "Aufteilung"))
            .required()
            .hint(
                    "Portlets in an area that goes away move to the last one.",
                    "Portlets aus einem Bereich, der wegfällt, wandern in den letzten.");
    private static final List<Widget.Option> LAYOUTS = List.of(
            layout("100%", "One column", "Eine Spalte"),
            layout("50%,50%", "Two equal columns", "Zwei gleiche Spalten"),
            layout("66%,34%", "Wide and narrow", "Breit und schmal"),
            layout("34%,66%", "Narrow and wide", "Schmal und breit"),
            layout("33%,34%,33%", "Three columns", "Drei Spalten"),
            layout("100%,50%,50%", "Full width, then two equal columns", "Volle Breite, dann zwei gleiche Spalten"),
            layout("100%,66%,34%", "Full width, then wide and narrow", "Volle Breite, dann breit und schmal"),
            layout("100%,33%,34%,33%", "Full width, then three columns", "Volle Breite, dann drei Spalten"),
            layout(
                    "100%,66%,34%,33%,34%,33%",
                    "Full width, wide and narrow, then three columns",
                    "Volle Breite, breit und schmal, dann drei Spalten"));

    private static Widget.Option layout(String format, String english, String german) {
        return new Widget.Option(format, Words.of(english, german));
    }

    Component<Object> named(String name) {
        return switch (name) {
            case PAGE -> page();
            case DELETE_PAGE -> deletePage();
            case RESET -> reset();
            case ADD -> new PortletPanels(editor, this).add();
            case PORTLET -> new PortletPanels(editor, this).settings();
            case REMOVE -> new PortletPanels(editor, this).remove();
            default -> throw PageReply.Refusal.notFound().problem();
        };
    }

    Component<Object> addPage() {
        return Form.<Object>of(
                        "addPortal",
                        Fields.field(NEW_TITLE),
                        Fields.button("add", Words.of("Add page", "Seite anlegen"), Ui.Tone.NEUTRAL))
                .on("add", (_, data) -> {
                    String title = data.get(NEW_TITLE);
                    var heading = new Page.Heading(null, title, "", Layout.USUAL);
                    Pages pages = editor.change("added the page " + title, old -> old.addPage(heading));
                    return Outcome.go(showing().addresses().edit(pages.all().getLast()));
                });
    }

    Component<Object> start() {
        Words start = Words.of("Make my page", "Meine Seite anlegen");
        return panel(
                Words.of("A page of your own", "Ihre eigene Seite"),
                Form.<Object>of(
                                "start",
                                Ui.paragraph(
                                        Words.of(
                                                "It starts with a few portlets that you can move, change and remove. Other visitors do not see it.",
                                                "Sie beginnt mit einigen Portlets, die Sie verschieben, ändern und entfernen können. Andere Besucher sehen sie nicht.")),
                                Fields.button("start", start, Ui.Tone.PRIMARY))
                        .on("start", (state, _) -> {
                            editor.workspaces()
                                    .startPersonal(
                                            state.caller(), showing().shared().key());
                            return Outcome.go(showing().addresses().mine());
                        }));
    }

    private Component<Object> page() {
        Page page = showing().page();
        List<Widget.Option> layouts = LAYOUTS.stream()
                        .anyMatch(option -> option.value().equals(page.layout()))
                ? LAYOUTS
                : Stream.concat(LAYOUTS.stream(), Stream.of(layout(page.layout(), page.layout(), page.layout())))
                        .toList();
        return panel(
                Tools.PAGE_SETTINGS,
                Form.<Object>of(
                                "editPortal",
                                Fields.field(Seen.FIELD),
                                Fields.field(TITLE),
                                Fields.field(NAME),
                                Fields.field(DESCRIPTION),
                                Fields.choice(LAYOUT, _ -> layouts),
                                buttons("save", SAVE))
                        .starting((_, data) -> Seen.show(data, page.heading())
                                .set(TITLE, page.title())
                                .set(NAME, page.name())
                                .set(DESCRIPTION, page.description())
                                .set(LAYOUT, page.layout()))
                        .on("save", (_, data) -> {
                            var heading = new Page.Heading(
                                    data.find(NAME).orElse(null),
                                    data.get(TITLE),
                                    data.find(DESCRIPTION).orElse(""),
                                    data.get(LAYOUT));
                            Pages pages = editor.change("changed the page " + heading.title(), old -> {
                                Seen.require(data, old.page(page.id()).heading());
                                return old.changePage(page.id(), heading);
                            });
                            return Outcome.go(showing().addresses().edit(pages.page(page.id())));
                        }));
    }

    private Component<Object> deletePage() {
        Page page = showing().page();
        Words question = Words.of(
                "The page \"%s\" and all its portlets will be deleted for good.",
                "Die Seite „%s“ und alle ihre Portlets werden endgültig gelöscht.");
        return confirmation(Tools.DELETE_PAGE, question.with(page.title()), (_, _) -> {
            Pages pages = editor.change("deleted the page " + page.title(), old -> old.deletePage(page.id()));
            return Outcome.go(showing().addresses().edit(pages.all().getFirst()));
        });
    }

    private Component<Object> reset() {
        if (showing().workspace().owner() == null) {
            throw PageReply.Refusal.notFound().problem();
        }
        Words question = Words.of(
                "All your own pages here will be deleted for good. You can then make new ones.",
                "Alle Ihre eigenen Seiten hier werden endgültig gelöscht. Danach können Sie neue anlegen.");
        return confirmation(Tools.RESET, question, (state, _) -> {
            editor.workspaces().delete(state.caller(), showing().workspace().key(), null);
            return Outcome.go(showing().addresses().mine());
        });
    }

    Component<Object> confirmation(Words title, Words question, Form.Action<Object> action) {
        return panel(
                title,
                Form.<Object>of("confirm", Ui.paragraph(question), buttons("confirm", title))
                        .on("confirm", action));
    }

    Component<Object> panel(Words title, Component<Object> content) {
        return Ui.<Object>within(
                state -> state.tree().open("portal:panel").attribute("title", state.say(title)), List.of(content));
    }

    Component<Object> buttons(String action, Words label) {
        return Ui.<Object>stack(Fields.button(action, label, Ui.Tone.PRIMARY), cancel());
    }

    Component<Object> cancel() {
        return Ui.link(Words.of("Cancel", "Abbrechen"), _ -> editor.here());
    }

    private Showing showing() {
        return editor.showing();
    }
}
