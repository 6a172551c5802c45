package org.masthead.portal.workspaces;

import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One page of a workspace.
 *
 * @param id distinct within the workspace, and never used again
 * @param name its part of the address
 * @param layout see {@link Layout}
 * @param portlets in reading order: cell by cell, each from the top
 */
public record Page(int id, String name, String title, String description, String layout, List<Portlet> portlets) {
    public Page {
        portlets = portlets.stream()
                .map(portlet -> portlet.in(Math.min(portlet.cell(), Layout.cells(layout))))
                .sorted(Comparator.comparingInt(Portlet::cell))
                .toList();
    }

    /**
     * What a page's form holds.
     *
     * @param name null to keep it, or for a new page to make it from the title
     */
    public record Heading(@Nullable String name, String title, String description, String layout) {}

    public Heading heading() {
        return new Heading(name, title, description, layout);
    }

    public List<Portlet> cell(int number) {
        return portlets.stream().filter(portlet -> portlet.cell() == number).toList();
    }

    /** A portlet's place in its cell, from 1. */
    public int positionOf(Portlet portlet) {
        return cell(portlet.cell()).indexOf(portlet) + 1;
    }

    Page with(List<Portlet> others) {
        return new Page(id, name, title, description, layout, others);
    }

    Page without(int portlet) {
        return with(portlets.stream().filter(other -> other.id() != portlet).toList());
    }

    /** What the workspace's other pages show of this one. */
    Heading tab() {
        return new Heading(name, title, description, "");
    }
}
