package org.masthead.portal.pages;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.masthead.platform.kit.Component;
import org.masthead.platform.kit.Fields;
import org.masthead.platform.kit.Form;
import org.masthead.platform.kit.FormData;
import org.masthead.platform.kit.Outcome;
import org.masthead.platform.kit.Parameter;
import org.masthead.platform.kit.Parameters;
import org.masthead.platform.kit.State;
import org.masthead.platform.kit.Ui;
import org.masthead.platform.kit.Widget;
import org.masthead.platform.kit.Words;
import org.masthead.portal.portlets.PortletContext;
import org.masthead.portal.portlets.PortletSettings;
import org.masthead.portal.portlets.PortletType;
import org.masthead.portal.workspaces.Page;
import org.masthead.portal.workspaces.Pages;
import org.masthead.portal.workspaces.Portlet;
import org.masthead.portal.workspaces.Wording;

/** Adding a portlet, its settings form, and removing it. */
record PortletPanels(Editor editor, Panels panels) {
    private static final Parameter<String> TITLE = Parameters.text("title", Words.of("Title", "Titel"), Wording.TITLE)
            .hint("Leave it empty for the usual one.", "Leer lassen für den üblichen.");
    private static final Parameter<Boolean> TITLE_HIDDEN = Parameters.flag(
            "titleHidden", Words.of("Give the title to screen readers only", "Titel nur für Screenreader ausgeben"));
    private static final Parameter<String> LOOK =
            Parameters.choice("look", Words.of("Look", "Aussehen")).orElse("plain");
    private static final List<Widget.Option> LOOKS = List.of(
            new Widget.Option("plain", Words.of("Plain", "Schlicht")),
            new Widget.Option("boxed", Words.of("In a box", "Im Kasten")),
            new Widget.Option("accent", Words.of("In the site's colour", "In der Farbe der Website")));
    private static final Parameter<String> PAGE = Parameters.choice("page", Words.of("On the page", "Auf der Seite"));

    /** The choice of a type, and then that type's form. */
    Component<Object> add() {
        int cell = editor.number(Addresses.CELL);
        return editor.request()
                .parameter(Addresses.TYPE)
                .map(key -> create(editor.workspaces().types().get(key), cell))
                .orElseGet(() -> panels.panel(Tools.ADD_PORTLET, Ui.<Object>stack(this::types, panels.cancel())));
    }

    private void types(State<?> state) {
        for (PortletType type : editor.workspaces().types().all()) {
            state.tree()
                    .open("portal:portletType")
                    .attribute("key", type.key())
                    .attribute("label", state.say(type.label()))
                    .attribute("description", state.say(type.description()))
                    .attribute("href", state.here().with(Addresses.TYPE, type.key()))
                    .close();
        }
    }

    private Component<Object> create(PortletType type, int cell) {
        Page page = editor.showing().page();
        return panels.panel(
                Words.of("Add: %s", "Hinzufügen: %s").with(type.label()),
                Form.<Object>of("portlet", fields(type), panels.buttons("save", Words.of("Add", "Hinzufügen")))
                        .on("save", (_, data) -> {
                            Portlet.Content content = content(type, data);
                            Pages pages = editor.change(
                                    "added a portlet to " + page.title(),
                                    old -> old.addPortlet(page.id(), cell, Pages.LAST, type.key(), content));
                            return new Outcome.Go(editor.showing().addresses().at(page, pages.lastId()));
                        }));
    }

    Component<Object> settings() {
        Pages all = editor.showing().workspace().pages();
        Portlet portlet = all.portlet(editor.number(Addresses.PORTLET));
        PortletType type = editor.workspaces().types().get(portlet.type());
        Portlet.Content old = portlet.content();
        List<Widget.Option> pages = all.all().stream()
                .map(page -> new Widget.Option(Integer.toString(page.id()), Words.verbatim(page.title())))
                .toList();
        return panels.panel(
                Words.of("Settings: %s", "Einstellungen: %s").with(nameOf(portlet)),
                Form.<Object>of(
                                "portlet",
                                Fields.field(Seen.FIELD),
                                fields(type),
                                Ui.<Object>when(_ -> pages.size() > 1, Fields.<Object>choice(PAGE, _ -> pages)),
                                panels.buttons("save", Panels.SAVE))
                        .starting((_, data) -> {
                            Seen.show(data, old)
                                    .set(TITLE, old.title())
                                    .set(TITLE_HIDDEN, old.titleHidden())
                                    .set(LOOK, old.look().toString())
                                    .set(
                                            PAGE,
                                            Integer.toString(
                                                    all.pageOf(portlet.id()).id()));
                            new PortletSettings(old.settings()).fill(data);
                        })
                        .on("save", (_, data) -> save(portlet.id(), type, data)));
    }

    private Outcome save(int id, PortletType type, FormData data) {
        Portlet.Content content = content(type, data);
        Pages pages =
                editor.change("changed a portlet on " + editor.showing().page().title(), old -> {
                    Seen.require(data, old.portlet(id).content());
                    Pages changed = old.changePortlet(id, content);
                    return data.find(PAGE)
                            .map(Integer::valueOf)
                            .filter(page -> page != old.pageOf(id).id())
                            .map(page -> changed.movePortlet(id, page, 1, Pages.LAST))
                            .orElse(changed);
                });
        return new Outcome.Go(editor.showing().addresses().at(pages.pageOf(id), id));
    }

    Component<Object> remove() {
        Portlet portlet = editor.showing().workspace().pages().portlet(editor.number(Addresses.PORTLET));
        Words question = Words.of(
                "The portlet \"%s\" and its settings will be removed for good.",
                "Das Portlet „%s“ und seine Einstellungen werden endgültig entfernt.");
        return panels.confirmation(Tools.REMOVE, question.with(nameOf(portlet)), (_, _) -> {
            editor.change(
                    "removed a portlet from " + editor.showing().page().title(),
                    old -> old.deletePortlet(portlet.id()));
            return new Outcome.Go(editor.here());
        });
    }

    private Words nameOf(Portlet portlet) {
        return portlet.content().title().isEmpty()
                ? editor.workspaces()
                        .types()
                        .find(portlet.type())
                        .map(PortletType::label)
                        .orElse(Words.verbatim(portlet.type()))
                : Words.verbatim(portlet.content().title());
    }

    private Component<Object> fields(PortletType type) {
        Map<Parameter<String>, List<Widget.Option>> options =
                type.options(new PortletContext(editor.showing().around()));
        var fields = new ArrayList<Component<? super Object>>();
        for (Parameter<?> setting : type.settings()) {
            fields.add(options.entrySet().stream()
                    .filter(choice -> choice.getKey().name().equals(setting.name()))
                    .map(choice -> Fields.<Object>choice(choice.getKey(), _ -> choice.getValue()))
                    .findFirst()
                    .orElseGet(() -> Fields.field(setting)));
        }
        fields.add(Fields.field(TITLE));
        fields.add(Fields.field(TITLE_HIDDEN));
        fields.add(Fields.choice(LOOK, _ -> LOOKS));
        return Ui.<Object>within(null, fields);
    }

    private Portlet.Content content(PortletType type, FormData data) {
        return editor.workspaces()
                .checked(
                        type.key(),
                        new Portlet.Content(
                                data.find(TITLE).orElse(""),
                                data.get(TITLE_HIDDEN),
                                Portlet.Look.valueOf(data.get(LOOK).toUpperCase(Locale.ROOT)),
                                PortletSettings.of(type, data).json()));
    }
}
