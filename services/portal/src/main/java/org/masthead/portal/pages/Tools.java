package org.masthead.portal.pages;

import org.jspecify.annotations.Nullable;
import org.masthead.platform.kit.Words;
import org.masthead.platform.pages.DataTree;
import org.masthead.platform.url.Url;
import org.masthead.portal.workspaces.Layout;
import org.masthead.portal.workspaces.Page;
import org.masthead.portal.workspaces.Pages;
import org.masthead.portal.workspaces.Portlet;
import org.masthead.portal.workspaces.Right;

/** Writes what a user may do next, each as a {@code portal:tool} with a link or with the address to post to. */
record Tools(Showing showing, DataTree tree) {
    static final Words EDITING = Words.of("Editing: %s", "In Bearbeitung: %s");
    static final Words ADD_PORTLET = Words.of("Add a portlet", "Portlet hinzufügen");
    static final Words PAGE_SETTINGS = Words.of("Name and layout", "Name und Aufteilung");
    static final Words DELETE_PAGE = Words.of("Delete page", "Seite löschen");
    static final Words RESET = Words.of("Start again", "Neu beginnen");
    static final Words REMOVE = Words.of("Remove", "Entfernen");

    private static final Words MINE = Words.of("My page", "Meine Seite");
    private static final Words AREA = Words.of("Area %s", "Bereich %s");

    void ofView() {
        Addresses addresses = showing.addresses();
        boolean starting = addresses.personal() && showing.workspace().owner() == null;
        tree.open("portal:tools");
        if (showing.may(Right.EDIT) && !starting) {
            link("edit", Words.of("Edit this page", "Diese Seite bearbeiten"), addresses.edit(showing.page()));
        }
        if (showing.may(Right.ADMINISTER) && !starting) {
            link("admin", Words.of("Rights", "Rechte"), addresses.administration(showing.workspace()));
        }
        if (addresses.personal()) {
            link("shared", Words.of("Everyone's page", "Gemeinsame Seite"), addresses.shared());
        } else if (showing.shared().details().template() != null) {
            link("mine", MINE, showing.viewer().signedIn() ? addresses.mine() : addresses.signInForMine());
        }
        tree.close();
    }

    void ofEditor() {
        tree.open("portal:tools");
        link(
                "view",
                Words.of("Done", "Fertig"),
                showing.addresses().view(showing.workspace().pages(), showing.page()));
        tree.close();
    }

    void ofPage() {
        Addresses addresses = showing.addresses();
        Page page = showing.page();
        int position = showing.positionOf(page);
        int count = showing.workspace().pages().all().size();
        link("page", PAGE_SETTINGS, addresses.panel(page, Panels.PAGE));
        if (position > 1) {
            post("page-left", Words.of("Move page left", "Seite nach links"), addresses.movePage(page, position - 1));
        }
        if (position < count) {
            post(
                    "page-right",
                    Words.of("Move page right", "Seite nach rechts"),
                    addresses.movePage(page, position + 1));
        }
        if (count > 1) {
            link("delete-page", DELETE_PAGE, addresses.panel(page, Panels.DELETE_PAGE));
        }
        if (addresses.personal()) {
            link("reset", RESET, addresses.panel(page, Panels.RESET));
        }
    }

    void ofCell(int cell) {
        Words area = AREA.with(cell);
        tree.open("portal:cell").attribute("number", cell).attribute("label", showing.say(area));
        Url chooser =
                showing.addresses().panel(showing.page(), Panels.ADD).with(Addresses.CELL, Integer.toString(cell));
        tool("add", ADD_PORTLET, showing.say(area), "href", chooser);
        tree.close();
    }

    void ofPortlet(Portlet portlet, String title) {
        Addresses addresses = showing.addresses();
        Page page = showing.page();
        int cell = portlet.cell();
        int position = page.positionOf(portlet);
        if (position > 1) {
            move("up", Words.of("Move up", "Nach oben"), title, addresses.move(page, portlet, cell, position - 1));
        }
        if (position < page.cell(cell).size()) {
            move("down", Words.of("Move down", "Nach unten"), title, addresses.move(page, portlet, cell, position + 1));
        }
        if (cell > 1) {
            Url last = addresses.move(page, portlet, cell - 1, Pages.MOST_PORTLETS);
            move("previous", Words.of("Move to the previous area", "In den vorigen Bereich"), title, last);
        }
        if (cell < Layout.cells(page.layout())) {
            Url first = addresses.move(page, portlet, cell + 1, 1);
            move("next", Words.of("Move to the next area", "In den nächsten Bereich"), title, first);
        }
        tool(
                "settings",
                Words.of("Settings", "Einstellungen"),
                title,
                "href",
                addresses.panel(page, Panels.PORTLET, portlet));
        tool("remove", REMOVE, title, "href", addresses.panel(page, Panels.REMOVE, portlet));
    }

    private void move(String name, Words label, String title, Url action) {
        tool(name, label, title, "action", action);
    }

    private void link(String name, Words label, Url href) {
        tool(name, label, null, "href", href);
    }

    private void post(String name, Words label, Url action) {
        tool(name, label, null, "action", action);
    }

    /** @param subject tells it from the page's other tools with that label */
    private void tool(String name, Words label, @Nullable String subject, String attribute, Url target) {
        tree.open("portal:tool")
                .attribute("name", name)
                .attribute("label", showing.say(label))
                .attribute("subject", subject)
                .attribute(attribute, target)
                .close();
    }
}
