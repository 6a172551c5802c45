package org.masthead.portal.workspaces;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.masthead.platform.http.Problem;

/**
 * A workspace's pages, of which there is always one at least. Each change gives a copy or throws a {@link Problem}.
 * Positions count from 1, and one past the end means the end.
 *
 * @param lastId the latest id that was given to a page or a portlet
 */
public record Pages(List<Page> all, int lastId) {
    public static final int MOST_PAGES = 20;
    public static final int MOST_PORTLETS = 30;
    public static final int LAST = Integer.MAX_VALUE;

    public Pages {
        all = List.copyOf(all);
    }

    public static Pages startingWith(String title) {
        return new Pages(List.of(), 0).addPage(new Page.Heading(null, title, "", Layout.USUAL));
    }

    public Optional<Page> named(String name) {
        return all.stream().filter(page -> page.name().equals(name)).findFirst();
    }

    public Page page(int id) {
        return all.stream()
                .filter(page -> page.id() == id)
                .findFirst()
                .orElseThrow(() -> Problem.notFound("The workspace has no such page."));
    }

    public Page pageOf(int portlet) {
        return all.stream()
                .filter(page -> page.portlets().stream().anyMatch(other -> other.id() == portlet))
                .findFirst()
                .orElseThrow(() -> Problem.notFound("The workspace has no such portlet."));
    }

    public Portlet portlet(int id) {
        return pageOf(id).portlets().stream()
                .filter(portlet -> portlet.id() == id)
                .findFirst()
                .orElseThrow();
    }

    public Stream<Portlet> portlets() {
        return all.stream().flatMap(page -> page.portlets().stream());
    }

    public Pages addPage(Page.Heading heading) {
        if (all.size() >= MOST_PAGES) {
            throw Problem.conflict("A workspace has " + MOST_PAGES + " pages at most.");
        }
        String wanted = Wording.name(heading.title());
        String name = wanted;
        for (int n = 2; named(name).isPresent(); n++) {
            name = wanted + "-" + n;
        }
        var more = new ArrayList<>(all);
        more.add(headed(lastId + 1, name, heading, List.of()));
        return new Pages(more, lastId + 1);
    }

    /** The portlets of cells that the layout no longer has go to the end of its last. */
    public Pages changePage(int id, Page.Heading heading) {
        Page old = page(id);
        return replacing(headed(id, old.name(), heading, old.portlets()));
    }

    public Pages movePage(int id, int position) {
        Page page = page(id);
        var others = new ArrayList<>(all);
        others.remove(page);
        others.add(index(position, others.size()), page);
        return new Pages(others, lastId);
    }

    public Pages deletePage(int id) {
        Page page = page(id);
        if (all.size() == 1) {
            throw Problem.conflict("A workspace's only page cannot be deleted.");
        }
        return new Pages(all.stream().filter(other -> !other.equals(page)).toList(), lastId);
    }

    public Pages addPortlet(int page, int cell, int position, String type, Portlet.Content content) {
        return new Pages(all, lastId + 1).placing(page, new Portlet(lastId + 1, type, cell, content), position);
    }

    public Pages changePortlet(int id, Portlet.Content content) {
        Page page = pageOf(id);
        return replacing(page.with(page.portlets().stream()
                .map(old -> old.id() == id ? new Portlet(id, old.type(), old.cell(), content) : old)
                .toList()));
    }

    public Pages movePortlet(int id, int page, int cell, int position) {
        return deletePortlet(id).placing(page, portlet(id).in(cell), position);
    }

    public Pages deletePortlet(int id) {
        return replacing(pageOf(id).without(id));
    }

    private Pages placing(int pageId, Portlet portlet, int position) {
        Page page = page(pageId);
        int cells = Layout.cells(page.layout());
        if (portlet.cell() < 1 || portlet.cell() > cells) {
            throw Problem.invalid("cell", "The page's cells are numbered from 1 to " + cells + ".");
        }
        if (page.portlets().size() >= MOST_PORTLETS) {
            throw Problem.conflict("A page has " + MOST_PORTLETS + " portlets at most.");
        }
        var portlets = new ArrayList<>(page.cell(portlet.cell()));
        portlets.add(index(position, portlets.size()), portlet);
        page.portlets().stream().filter(other -> other.cell() != portlet.cell()).forEach(portlets::add);
        return replacing(page.with(portlets));
    }

    private Page headed(int id, String usualName, Page.Heading heading, List<Portlet> portlets) {
        String given = heading.name();
        String name = given == null || given.equals(usualName) ? usualName : Wording.name(given);
        if (named(name).filter(other -> other.id() != id).isPresent()) {
            throw Problem.invalid("name", "Another page has this name.");
        }
        return new Page(
                id,
                name,
                Wording.title("title", heading.title()),
                Wording.description(heading.description()),
                Layout.checked(heading.layout()),
                portlets);
    }

    private Pages replacing(Page page) {
        return new Pages(
                all.stream().map(old -> old.id() == page.id() ? page : old).toList(), lastId);
    }

    private static int index(int position, int others) {
        if (position < 1) {
            throw Problem.invalid("position", "Positions count from 1.");
        }
        return Math.min(position - 1, others);
    }
}
