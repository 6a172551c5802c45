package org.masthead.portal.pages;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.masthead.platform.http.Problem;
import org.masthead.platform.kit.Component;
import org.masthead.platform.kit.Interaction;
import org.masthead.platform.kit.Outcome;
import org.masthead.platform.kit.Phrasebook;
import org.masthead.platform.kit.State;
import org.masthead.platform.kit.Ui;
import org.masthead.platform.pages.DataTree;
import org.masthead.platform.pages.Languages;
import org.masthead.platform.pages.PageReply;
import org.masthead.platform.pages.PageRequest;
import org.masthead.portal.portlets.Loader;
import org.masthead.portal.workspaces.Page;
import org.masthead.portal.workspaces.Pages;
import org.masthead.portal.workspaces.Workspaces;

/** A page while it is being edited in place. Every change is a POST, after which the browser is sent back here. */
record Editor(Workspaces workspaces, Loader loader, Showing showing, PageRequest request) {
    static final String MOVE = "move";
    static final String MOVE_PAGE = "move-page";

    private static final Phrasebook PHRASES = Phrasebook.of("portal");
    private static final List<String> STATE = List.of(
            Addresses.WORKSPACE,
            Addresses.TAB,
            Addresses.MODE,
            Addresses.PANEL,
            Addresses.PORTLET,
            Addresses.TYPE,
            Addresses.CELL,
            Languages.PARAMETER);

    PageReply serve() {
        try (Interaction interaction = interaction()) {
            Optional<String> action = request.parameter(Addresses.ACTION);
            if (action.isPresent()) {
                return seeOther(interaction.isPost() ? act(action.get()) : here());
            }
            var panels = new Panels(this);
            Component<Object> addPage = panels.addPage();
            Component<Object> panel =
                    request.parameter(Addresses.PANEL).map(panels::named).orElseGet(Ui::stack);
            return posted(interaction, Ui.stack(addPage, panel))
                    .orElseGet(() -> new WorkspaceXml(showing, null)
                            .edit(
                                    loader.load(showing.page().portlets(), showing.around(), request),
                                    writer(interaction, addPage),
                                    writer(interaction, panel)));
        }
    }

    PageReply offerPersonal() {
        try (Interaction interaction = interaction()) {
            Component<Object> panel = new Panels(this).start();
            return posted(interaction, panel)
                    .orElseGet(() -> new WorkspaceXml(showing, null).offer(writer(interaction, panel)));
        }
    }

    /** Changes the pages as they are now, so that editors who work on different things do not get in each other's way. */
    Pages change(String what, UnaryOperator<Pages> change) {
        return workspaces
                .changePages(request.call().caller(), showing.workspace().key(), null, what, change)
                .pages();
    }

    /** The editor, with no panel open. */
    String here() {
        return showing.addresses().edit(showing.page()).toString();
    }

    int number(String parameter) {
        return request.parameter(parameter)
                .filter(text -> text.matches("[0-9]{1,9}"))
                .map(Integer::valueOf)
                .orElseThrow(() -> Problem.badRequest("The parameter \"" + parameter + "\" must be a number."));
    }

    private String act(String action) {
        Page page = showing.page();
        int position = number(Addresses.POSITION);
        if (action.equals(MOVE_PAGE)) {
            change("moved the page " + page.title(), pages -> pages.movePage(page.id(), position));
            return here();
        }
        if (!action.equals(MOVE)) {
            throw Problem.badRequest("There is no such action.");
        }
        int portlet = number(Addresses.PORTLET);
        int cell = number(Addresses.CELL);
        change("moved a portlet on " + page.title(), pages -> pages.movePortlet(portlet, page.id(), cell, position));
        return showing.addresses().at(page, portlet);
    }

    private Interaction interaction() {
        var interaction = new Interaction(request, PHRASES, showing.around().language(), 0);
        STATE.forEach(interaction::state);
        return interaction;
    }

    /** A post that no form takes, such as one to a {@code deleteAction}, shows the page with its question. */
    private static Optional<PageReply> posted(Interaction interaction, Component<Object> forms) {
        return forms.act(new State<Object>(interaction, DataTree.page("", ""), ""))
                .flatMap(outcome -> outcome instanceof Outcome.Go(String location)
                        ? Optional.of(seeOther(location))
                        : Optional.empty());
    }

    private static Consumer<DataTree> writer(Interaction interaction, Component<Object> component) {
        return tree -> component.write(new State<Object>(interaction, tree, ""));
    }

    private static PageReply seeOther(String location) {
        return new PageReply.Redirect(303, location, false);
    }
}
