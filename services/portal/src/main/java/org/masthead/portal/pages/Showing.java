package org.masthead.portal.pages;

import org.masthead.platform.identity.Identity;
import org.masthead.platform.kit.Words;
import org.masthead.portal.portlets.Surroundings;
import org.masthead.portal.workspaces.Page;
import org.masthead.portal.workspaces.Right;
import org.masthead.portal.workspaces.Workspace;

/**
 * One request's page of a workspace.
 *
 * @param shared the mounted workspace, which is {@code workspace} too unless that is personal
 */
record Showing(
        Workspace shared, Workspace workspace, Page page, Addresses addresses, Identity viewer, Surroundings around) {

    String say(Words words) {
        return words.in(around.language());
    }

    boolean may(Right right) {
        return workspace.allows(viewer, right);
    }

    /** Its place among the workspace's pages, from 1. */
    int positionOf(Page other) {
        return workspace.pages().all().indexOf(other) + 1;
    }
}
