package org.masthead.portal.api;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.masthead.platform.identity.Identity;
import org.masthead.platform.ids.ObjectId;
import org.masthead.platform.kit.Parameter;
import org.masthead.portal.portlets.PortletType;
import org.masthead.portal.workspaces.Details;
import org.masthead.portal.workspaces.Page;
import org.masthead.portal.workspaces.Portlet;
import org.masthead.portal.workspaces.Right;
import org.masthead.portal.workspaces.Store;
import org.masthead.portal.workspaces.Workspace;

/** What the API takes and gives. */
public final class Views {
    private Views() {}

    /**
     * @param key needed to create one
     * @param copyOf when creating one, the workspace whose pages it starts with
     */
    public record WorkspaceInput(
            @Nullable String key,
            String title,
            @Nullable String description,
            boolean everyone,
            @Nullable List<Details.Grant> grants,
            @Nullable String template,
            @Nullable String copyOf) {

        Details details() {
            return new Details(
                    title,
                    requireNonNullElse(description, ""),
                    everyone,
                    requireNonNullElse(grants, List.of()),
                    template);
        }
    }

    public record PageInput(
            String title,
            @Nullable String name,
            @Nullable String description,
            @Nullable String layout,
            @Nullable Integer position) {

        Page.Heading heading(String usualLayout) {
            return new Page.Heading(
                    name, title, requireNonNullElse(description, ""), requireNonNullElse(layout, usualLayout));
        }
    }

    /** @param type needed to create one */
    public record PortletInput(
            @Nullable String type,
            @Nullable String title,
            boolean titleHidden,
            Portlet.@Nullable Look look,
            @Nullable JsonNode settings,
            @Nullable Integer cell,
            @Nullable Integer position) {

        Portlet.Content content() {
            return new Portlet.Content(
                    requireNonNullElse(title, ""),
                    titleHidden,
                    requireNonNullElse(look, Portlet.Look.PLAIN),
                    settings == null || settings.isNull() ? JsonNodeFactory.instance.objectNode() : settings);
        }
    }

    public record MoveInput(
            @Nullable Integer page, int cell, @Nullable Integer position) {}

    public record Summary(ObjectId id, String key, String title, String description, boolean everyone) {
        static Summary of(Store.Listed listed) {
            Details details = listed.details();
            return new Summary(
                    Workspace.TYPE.id(listed.id()),
                    listed.key(),
                    details.title(),
                    details.description(),
                    details.everyone());
        }
    }

    /** @param grants only for those who administer it */
    public record WorkspaceView(
            ObjectId id,
            String key,
            String title,
            String description,
            boolean everyone,
            @Nullable List<Details.Grant> grants,
            @Nullable String template,
            @Nullable String personalAt,
            List<PageView> pages) {

        static WorkspaceView of(Workspace workspace, Identity reader) {
            Details details = workspace.details();
            return new WorkspaceView(
                    workspace.objectId(),
                    workspace.key(),
                    details.title(),
                    details.description(),
                    details.everyone(),
                    workspace.allows(reader, Right.ADMINISTER) ? details.grants() : null,
                    details.template(),
                    workspace.parent(),
                    workspace.pages().all().stream().map(PageView::of).toList());
        }
    }

    public record PageView(
            int id, String name, String title, String description, String layout, List<PortletView> portlets) {

        static PageView of(Page page) {
            return new PageView(
                    page.id(),
                    page.name(),
                    page.title(),
                    page.description(),
                    page.layout(),
                    page.portlets().stream()
                            .map(portlet -> PortletView.of(page, portlet))
                            .toList());
        }
    }

    public record PortletView(
            int id,
            String type,
            String title,
            boolean titleHidden,
            Portlet.Look look,
            JsonNode settings,
            int cell,
            int position) {

        static PortletView of(Page page, Portlet portlet) {
            Portlet.Content content = portlet.content();
            return new PortletView(
                    portlet.id(),
                    portlet.type(),
                    content.title(),
                    content.titleHidden(),
                    content.look(),
                    content.settings(),
                    portlet.cell(),
                    page.positionOf(portlet));
        }
    }

    public record TypeView(String key, String label, String description, List<SettingView> settings) {
        static TypeView of(PortletType type) {
            return new TypeView(
                    type.key(),
                    type.label().english(),
                    type.description().english(),
                    type.settings().stream().map(SettingView::of).toList());
        }
    }

    public record SettingView(
            String name,
            String label,
            boolean required,
            @Nullable String usual) {
        static <T> SettingView of(Parameter<T> setting) {
            return new SettingView(
                    setting.name(),
                    setting.label().english(),
                    setting.mandatory(),
                    setting.defaults().stream().map(setting.print()).findFirst().orElse(null));
        }
    }
}
