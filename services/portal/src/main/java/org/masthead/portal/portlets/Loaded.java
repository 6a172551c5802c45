package org.masthead.portal.portlets;

import org.jspecify.annotations.Nullable;
import org.masthead.platform.pages.DataTree;
import org.masthead.portal.workspaces.Portlet;

/**
 * A portlet as one request found it, or its placeholder.
 *
 * @param tree holds its own element
 * @param hidden only editors see it
 */
public record Loaded(
        Portlet portlet,
        String className,
        String title,
        DataTree tree,
        @Nullable String note,
        @Nullable String editorsNote,
        boolean hidden) {}
