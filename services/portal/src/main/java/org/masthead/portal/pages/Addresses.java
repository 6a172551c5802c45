package org.masthead.portal.pages;

import java.util.List;
import org.masthead.platform.url.Url;
import org.masthead.platform.url.UrlPaths;
import org.masthead.portal.workspaces.Page;
import org.masthead.portal.workspaces.Pages;
import org.masthead.portal.workspaces.Portlet;
import org.masthead.portal.workspaces.Workspace;

/**
 * The addresses of a mounted workspace. A page is a path below the mount; where the mount is exact, and so has nothing
 * below it, a parameter.
 *
 * @param home the mount's own address, with the language that the visitor has chosen
 * @param personal these lead to the user's own workspace
 */
record Addresses(Url home, boolean exact, boolean personal) {
    static final String TAB = "tab";
    static final String MODE = "mode";
    static final String WORKSPACE = "workspace";
    static final String PANEL = "panel";
    static final String ACTION = "action";
    static final String PORTLET = "portlet";
    static final String TYPE = "type";
    static final String CELL = "cell";
    static final String POSITION = "position";
    static final String EDIT = "edit";
    static final String MINE = "mine";

    Url first() {
        return personal ? home.with(WORKSPACE, MINE) : home;
    }

    Url shared() {
        return home;
    }

    Url mine() {
        return home.with(WORKSPACE, MINE);
    }

    Url signInForMine() {
        return mine().excursionTo(home.inApplication("/login/", "/"));
    }

    Url view(Pages pages, Page page) {
        return pages.all().getFirst().id() == page.id() ? first() : named(page);
    }

    /** Always by name, so that it stays right while pages are being moved. */
    Url edit(Page page) {
        return named(page).with(MODE, EDIT);
    }

    Url panel(Page page, String panel) {
        return edit(page).with(PANEL, panel);
    }

    Url panel(Page page, String panel, Portlet portlet) {
        return panel(page, panel).with(PORTLET, Integer.toString(portlet.id()));
    }

    Url movePage(Page page, int position) {
        return edit(page).with(ACTION, Editor.MOVE_PAGE).with(POSITION, Integer.toString(position));
    }

    /** It still needs {@link #CELL} and {@link #POSITION}. */
    Url move(Page page, Portlet portlet) {
        return edit(page).with(ACTION, Editor.MOVE).with(PORTLET, Integer.toString(portlet.id()));
    }

    Url move(Page page, Portlet portlet, int cell, int position) {
        return move(page, portlet).with(CELL, Integer.toString(cell)).with(POSITION, Integer.toString(position));
    }

    /** The editor, scrolled to a portlet. */
    String at(Page page, int portlet) {
        return edit(page) + "#portlet-" + portlet;
    }

    Url administration(Workspace workspace) {
        return home.inApplication("/admin/", "/portals/" + workspace.key() + "/")
                .with("portal.tab", "rights");
    }

    private Url named(Page page) {
        return exact
                ? first().with(TAB, page.name())
                : home.at(UrlPaths.of(List.of(page.name()), true)).withQuery(first().query());
    }
}
