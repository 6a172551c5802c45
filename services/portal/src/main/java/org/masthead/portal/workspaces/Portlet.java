package org.masthead.portal.workspaces;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Locale;

/**
 * One box on a page.
 *
 * @param id distinct within the workspace, and never used again
 * @param cell of the page's {@link Layout}, from 1
 */
public record Portlet(int id, String type, int cell, Content content) {
    /** How a theme sets a portlet off from the page. */
    public enum Look {
        PLAIN,
        BOXED,
        ACCENT;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /**
     * What its settings form holds.
     *
     * @param title empty for the one that its type gives it
     * @param titleHidden the title is for screen readers alone
     */
    public record Content(String title, boolean titleHidden, Look look, JsonNode settings) {}

    Portlet in(int otherCell) {
        return new Portlet(id, type, otherCell, content);
    }
}
