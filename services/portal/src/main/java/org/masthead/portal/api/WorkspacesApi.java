package org.masthead.portal.api;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.masthead.platform.http.Call;
import org.masthead.platform.http.Problem;
import org.masthead.platform.http.Reply;
import org.masthead.platform.http.Routes;
import org.masthead.platform.http.Slice;
import org.masthead.platform.http.Version;
import org.masthead.platform.json.Input;
import org.masthead.portal.api.Views.MoveInput;
import org.masthead.portal.api.Views.PageInput;
import org.masthead.portal.api.Views.PortletInput;
import org.masthead.portal.api.Views.WorkspaceInput;
import org.masthead.portal.workspaces.Layout;
import org.masthead.portal.workspaces.Page;
import org.masthead.portal.workspaces.Pages;
import org.masthead.portal.workspaces.Portlet;
import org.masthead.portal.workspaces.Right;
import org.masthead.portal.workspaces.Store;
import org.masthead.portal.workspaces.Workspace;
import org.masthead.portal.workspaces.Workspaces;

/** The JSON API. A workspace has one version, which is the ETag of its pages and portlets too. */
public record WorkspacesApi(Workspaces workspaces) {
    private static final String ALL = "/api/v1/workspaces";
    private static final String ONE = ALL + "/:key";

    public void addTo(Routes routes) {
        routes.get(ALL, this::list)
                .post(ALL, this::create)
                .get(ONE, call -> whole(call, open(call, Right.VIEW)))
                .put(ONE, this::save)
                .delete(ONE, this::delete)
                .get(ONE + "/audit", this::audit)
                .post(ONE + "/personal", call -> whole(call, workspaces.startPersonal(call.caller(), call.path("key"))))
                .post(ONE + "/pages", this::addPage)
                .put(ONE + "/pages/:page", this::savePage)
                .delete(ONE + "/pages/:page", this::deletePage)
                .post(ONE + "/pages/:page/portlets", this::addPortlet)
                .put(ONE + "/portlets/:portlet", this::savePortlet)
                .post(ONE + "/portlets/:portlet/move", this::movePortlet)
                .delete(ONE + "/portlets/:portlet", this::deletePortlet)
                .get("/api/v1/portlet-types", this::types);
    }

    private Reply list(Call call) {
        call.identity().requireSignedIn();
        Slice.Window window = Slice.Window.of(call);
        return Reply.json(window.slice(
                workspaces.store().editable(call.identity(), window.after(), window.fetch()),
                Store.Listed::id,
                Views.Summary::of));
    }

    private Reply types(Call call) {
        call.identity().requireSignedIn();
        return Reply.json(new Slice<>(
                workspaces.types().all().stream().map(Views.TypeView::of).toList(), null));
    }

    private Reply create(Call call) {
        call.identity().requireAdministrator();
        WorkspaceInput input = call.json(WorkspaceInput.class);
        String key = requireNonNullElse(input.key(), "");
        return whole(call, workspaces.create(call.caller(), key, input.details(), input.copyOf()))
                .status(201);
    }

    private Reply save(Call call) {
        String key = open(call, Right.ADMINISTER).key();
        Version seen = call.ifMatch();
        WorkspaceInput input = input(call, WorkspaceInput.class, "id", "pages");
        if (!requireNonNullElse(input.key(), key).equals(key) || input.copyOf() != null) {
            throw Problem.invalid(input.copyOf() == null ? "key" : "copyOf", "This cannot be changed.");
        }
        return whole(call, workspaces.changeDetails(call.caller(), key, seen, _ -> input.details()));
    }

    private Reply delete(Call call) {
        workspaces.delete(call.caller(), call.path("key"), seen(call));
        return Reply.empty(204);
    }

    private Reply audit(Call call) {
        return Reply.json(
                workspaces.journal().trail(open(call, Right.ADMINISTER).objectId(), Slice.Window.of(call)));
    }

    private Reply addPage(Call call) {
        open(call, Right.EDIT);
        PageInput input = call.json(PageInput.class);
        Workspace after = change(call, seen(call), "added a page", pages -> {
            Pages more = pages.addPage(input.heading(Layout.USUAL));
            return more.movePage(more.lastId(), requireNonNullElse(input.position(), Pages.LAST));
        });
        return page(after, after.pages().lastId()).status(201);
    }

    private Reply savePage(Call call) {
        open(call, Right.EDIT);
        int id = id(call, "page");
        Version seen = call.ifMatch();
        PageInput input = input(call, PageInput.class, "id", "portlets");
        return page(
                change(call, seen, "changed a page", pages -> {
                    Pages changed =
                            pages.changePage(id, input.heading(pages.page(id).layout()));
                    return input.position() == null ? changed : changed.movePage(id, input.position());
                }),
                id);
    }

    private Reply deletePage(Call call) {
        Workspace after = change(call, seen(call), "deleted a page", pages -> pages.deletePage(id(call, "page")));
        return Reply.empty(204).version(after.version());
    }

    private Reply addPortlet(Call call) {
        open(call, Right.EDIT);
        PortletInput input = call.json(PortletInput.class);
        String type = requireNonNullElse(input.type(), "");
        Portlet.Content content = workspaces.checked(type, input.content());
        Workspace after = change(
                call,
                seen(call),
                "added a portlet",
                pages -> pages.addPortlet(
                        id(call, "page"),
                        requireNonNullElse(input.cell(), 1),
                        requireNonNullElse(input.position(), Pages.LAST),
                        type,
                        content));
        return portlet(after, after.pages().lastId()).status(201);
    }

    private Reply savePortlet(Call call) {
        Pages before = open(call, Right.EDIT).pages();
        Portlet old = before.portlet(id(call, "portlet"));
        Version seen = call.ifMatch();
        PortletInput input = input(call, PortletInput.class, "id");
        if (!requireNonNullElse(input.type(), old.type()).equals(old.type())) {
            throw Problem.invalid("type", "This cannot be changed.");
        }
        Portlet.Content content = workspaces.checked(old.type(), input.content());
        Page page = before.pageOf(old.id());
        int cell = requireNonNullElse(input.cell(), old.cell());
        int position = requireNonNullElse(input.position(), cell == old.cell() ? page.positionOf(old) : Pages.LAST);
        return portlet(
                change(
                        call,
                        seen,
                        "changed a portlet",
                        pages -> pages.changePortlet(old.id(), content)
                                .movePortlet(old.id(), page.id(), cell, position)),
                old.id());
    }

    private Reply movePortlet(Call call) {
        open(call, Right.EDIT);
        int id = id(call, "portlet");
        MoveInput input = call.json(MoveInput.class);
        return portlet(
                change(
                        call,
                        seen(call),
                        "moved a portlet",
                        pages -> pages.movePortlet(
                                id,
                                requireNonNullElse(
                                        input.page(), pages.pageOf(id).id()),
                                input.cell(),
                                requireNonNullElse(input.position(), Pages.LAST))),
                id);
    }

    private Reply deletePortlet(Call call) {
        Workspace after =
                change(call, seen(call), "removed a portlet", pages -> pages.deletePortlet(id(call, "portlet")));
        return Reply.empty(204).version(after.version());
    }

    private Workspace open(Call call, Right right) {
        return workspaces.open(call.caller(), call.path("key"), right);
    }

    private Workspace change(Call call, @Nullable Version seen, String what, UnaryOperator<Pages> change) {
        return workspaces.changePages(call.caller(), call.path("key"), seen, what, change);
    }

    /** What was read can be sent back as it is: the properties that only a reply has are ignored. */
    private static <T> T input(Call call, Class<T> type, String... readOnly) {
        return Input.bind(call.json(ObjectNode.class).remove(List.of(readOnly)), type);
    }

    /** Only a PUT can overwrite another's change, so elsewhere the header is optional. */
    private static @Nullable Version seen(Call call) {
        return call.header("If-Match").map(_ -> call.ifMatch()).orElse(null);
    }

    /** What is no number names nothing. */
    private static int id(Call call, String name) {
        return call.path(name).matches("[0-9]{1,9}") ? Integer.parseInt(call.path(name)) : 0;
    }

    private static Reply whole(Call call, Workspace workspace) {
        return Reply.json(Views.WorkspaceView.of(workspace, call.identity())).version(workspace.version());
    }

    private static Reply page(Workspace workspace, int id) {
        return Reply.json(Views.PageView.of(workspace.pages().page(id))).version(workspace.version());
    }

    private static Reply portlet(Workspace workspace, int id) {
        Pages pages = workspace.pages();
        return Reply.json(Views.PortletView.of(pages.pageOf(id), pages.portlet(id)))
                .version(workspace.version());
    }
}
