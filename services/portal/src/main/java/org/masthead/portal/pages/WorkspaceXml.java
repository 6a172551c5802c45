package org.masthead.portal.pages;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.masthead.platform.kit.Words;
import org.masthead.platform.pages.DataTree;
import org.masthead.platform.pages.Languages;
import org.masthead.platform.pages.PageReply;
import org.masthead.portal.portlets.Loaded;
import org.masthead.portal.workspaces.Layout;
import org.masthead.portal.workspaces.Page;
import org.masthead.portal.workspaces.Portlet;
import org.masthead.portal.workspaces.Right;
import org.masthead.portal.workspaces.Workspace;

/** Writes a page's data tree, as {@code schemas/portal.xsd} describes it. */
final class WorkspaceXml {
    private final Showing showing;
    private final Workspace workspace;
    private final Page page;
    private final Addresses addresses;
    private final DataTree tree;
    private final Tools tools;

    WorkspaceXml(Showing showing, @Nullable String previewOf) {
        this.showing = showing;
        this.workspace = showing.workspace();
        this.page = showing.page();
        this.addresses = showing.addresses();
        boolean first = showing.positionOf(page) == 1;
        boolean front =
                first && !addresses.personal() && addresses.home().mount().equals("/");
        this.tree = DataTree.page(Workspace.APPLICATION, front ? "frontPage" : "portalPage")
                .attribute("url", addresses.view(workspace.pages(), page).with(Languages.PARAMETER))
                .attribute("previewOf", previewOf)
                .element("bebop:title", first ? workspace.details().title() : page.title());
        this.tools = new Tools(showing, tree);
    }

    PageReply view(List<Loaded> portlets) {
        open("view");
        tools.ofView();
        pageList(false);
        tree.close();
        portal(portlets.stream().filter(portlet -> !portlet.hidden()).toList(), false);
        return reply();
    }

    /** Each of the consumers writes components. */
    PageReply edit(List<Loaded> portlets, Consumer<DataTree> addPage, Consumer<DataTree> panel) {
        open("edit");
        tools.ofEditor();
        pageList(true);
        addPage.accept(tree);
        tree.close().open("portal:editor").attribute("heading", showing.say(Tools.EDITING.with(page.title())));
        tools.ofPage();
        panel.accept(tree);
        tree.close();
        portal(portlets, true);
        return reply();
    }

    /** For a user who has no personal workspace yet. */
    PageReply offer(Consumer<DataTree> panel) {
        open("start");
        tools.ofView();
        tree.open("portal:editor");
        panel.accept(tree);
        return reply();
    }

    private PageReply reply() {
        return new PageReply.Tree(tree, showing.around().language());
    }

    private void open(String mode) {
        tree.open("portal:workspace")
                .attribute("xmlns:portal", "http://www.uk.arsdigita.com/portal/1.0")
                .attribute("xmlns:portlet", "http://www.uk.arsdigita.com/portlet/1.0")
                .attribute("id", mode)
                .open("portal:workspaceDetails")
                .attribute("oid", workspace.objectId())
                .attribute("canEdit", showing.may(Right.EDIT) ? true : null)
                .attribute("canAdmin", showing.may(Right.ADMINISTER) ? true : null)
                .attribute("personal", workspace.owner() != null ? true : null)
                .element("objectType", "com.arsdigita.portalworkspace.Workspace")
                .element("title", workspace.details().title())
                .element("description", workspace.details().description())
                .element("primaryURL", addresses.home().mount())
                .close();
    }

    /** Leaves the list open. */
    private void pageList(boolean editing) {
        List<Page> all = workspace.pages().all();
        boolean offered = showing.may(Right.EDIT) && all.size() > 1;
        tree.open("portal:portalList").attribute("label", showing.say(Words.of("Pages", "Seiten")));
        for (Page one : all) {
            int position = showing.positionOf(one);
            tree.open("portal:portalDetails")
                    .attribute("oid", workspace.idOf(one))
                    .attribute("isSelected", one.id() == page.id())
                    .attribute("selectAction", editing ? addresses.edit(one) : addresses.view(workspace.pages(), one))
                    .attribute("deleteAction", offered ? addresses.panel(one, Panels.DELETE_PAGE) : null)
                    .attribute("moveLeftAction", offered && position > 1 ? addresses.movePage(one, position - 1) : null)
                    .attribute(
                            "moveRightAction",
                            offered && position < all.size() ? addresses.movePage(one, position + 1) : null)
                    .element("objectType", "com.arsdigita.portalworkspace.WorkspacePage")
                    .element("title", one.title())
                    .element("description", one.description())
                    .element("sortKey", position)
                    .close();
        }
    }

    private void portal(List<Loaded> portlets, boolean editing) {
        tree.open("portal:portal")
                .attribute("oid", workspace.idOf(page))
                .attribute("title", page.title())
                .attribute("layout", page.layout());
        for (int cell = 1; editing && cell <= Layout.cells(page.layout()); cell++) {
            tools.ofCell(cell);
        }
        for (Loaded loaded : portlets) {
            Portlet portlet = loaded.portlet();
            tree.open("bebop:portlet")
                    .attribute("oid", workspace.idOf(portlet))
                    .attribute("id", "portlet-" + portlet.id())
                    .attribute("cellNumber", portlet.cell())
                    .attribute("bebop:classname", loaded.className())
                    .attribute("type", portlet.type())
                    .attribute("title", loaded.title())
                    .attribute("titleHidden", portlet.content().titleHidden() ? true : null)
                    .attribute("look", portlet.content().look())
                    .attribute("note", loaded.note());
            if (editing) {
                tree.attribute("editorsNote", loaded.editorsNote())
                        .attribute("moveAction", addresses.move(page, portlet));
                tools.ofPortlet(portlet, loaded.title());
            }
            tree.include(loaded.tree().toBytes()).close();
        }
        tree.close();
    }
}
