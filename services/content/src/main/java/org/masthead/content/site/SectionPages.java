package org.masthead.content.site;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.masthead.content.categories.NavigationComponent;
import org.masthead.content.core.Addresses;
import org.masthead.content.core.Names;
import org.masthead.content.folders.Node;
import org.masthead.content.sections.Section;
import org.masthead.content.templates.Template;
import org.masthead.platform.pages.DataTree;
import org.masthead.platform.pages.PageReply;
import org.masthead.platform.url.Url;
import org.masthead.platform.url.UrlPaths;

/** The application {@code content}: an address resolves to an item or a folder's page, else a redirect, else nothing. */
record SectionPages(View view, Section section) {
    private static final Set<String> FILES = Set.of(PublicJson.NAME, "event.ics");

    PageReply serve() {
        String path = Names.ofUrlPath(view.request().url().path());
        if (!Names.fits(path)) {
            return PageReply.Refusal.notFound();
        }
        var spot = new Spot(view, section, path);
        var forwarding = new Forwarding(view, section.objectId(), path, spot.isRedirected());
        String name = path.substring(path.lastIndexOf('/') + 1);
        return forwarding
                .byQuery()
                .or(() -> page(spot, path, ""))
                .or(forwarding::byPath)
                .or(() -> FILES.contains(name) ? file(Names.parent(path), name) : RegisteredPages.legacyCategory(view))
                .orElseGet(PageReply.Refusal::notFound);
    }

    private Optional<PageReply> file(String path, String name) {
        var spot = new Spot(view, section, path);
        var forwarding = new Forwarding(view, section.objectId(), path, spot.isRedirected());
        return page(spot, path, name).or(() -> forwarding.byPath().map(moved -> Forwarding.withFile(moved, name)));
    }

    /** @param file which of the page's {@link #FILES} is wanted; empty for the page itself */
    private Optional<PageReply> page(Spot spot, String path, String file) {
        List<Node> nodes = Stream.of(path, Names.join(path, Node.INDEX))
                .flatMap(own -> spot.at(own).stream())
                .toList();
        if (nodes.isEmpty()) {
            return Optional.empty();
        }
        Node node = nodes.getFirst();
        view.request().dependsOn(node.objectId().toString());
        Optional<LiveItem> item =
                nodes.stream().filter(found -> !found.isFolder()).findFirst().flatMap(spot::live);
        if (item.isEmpty() && !path.isEmpty() && !(node.isFolder() && new Lists(view).anythingLiveIn(node))) {
            return Optional.empty();
        }
        if (node.audienceId() != null) {
            view.admit(Set.of(node.audienceId()));
        }
        Url canonical = view.request().url().at(UrlPaths.of(Names.split(node.address()), true) + file);
        if (!canonical.equals(view.request().url())) {
            return Optional.of(PageReply.Redirect.permanent(canonical.toString()));
        }
        return Optional.of(show(spot, node, item, file));
    }

    private PageReply show(Spot spot, Node node, Optional<LiveItem> item, String file) {
        List<String> own = item.map(LiveItem::languages).orElse(List.of());
        view.chooseLanguage(
                node.isFolder()
                        ? Stream.concat(view.site().languages().stream(), own.stream())
                                .toList()
                        : own);
        boolean front = node.parentId() == null && view.request().mount().path().equals("/");
        String title = item.map(live -> live.in(view.language()).title()).orElse(String.valueOf(node.title()));
        if (file.equals(PublicJson.NAME)) {
            return new PublicJson(view)
                    .write(
                            title,
                            item,
                            front
                                    ? Frame.menuRoot(view)
                                            .map(view::offeredChildren)
                                            .orElse(null)
                                    : null,
                            node.isFolder() ? list(node, front) : null);
        }
        if (!file.isEmpty()) {
            return new EventCalendar(view)
                    .write(
                            title,
                            List.of(item.filter(live -> live.type().isA(EventCalendar.TYPE))
                                    .orElseThrow(view::noSuchPage)));
        }
        if (front) {
            return new PageReply.Tree(frontPage(node, item), view.language());
        }
        String usual = node.isFolder() ? "folderPage" : "itemPage";
        Presentation presentation = item.map(live -> Presentation.of(view, spot, live, usual))
                .orElse(new Presentation(new Template.Look(usual, List.of()), Template.Output.HTML));
        if (presentation.output() == Template.Output.TEXT) {
            return Presentation.text(item.orElseThrow(), view.language());
        }
        DataTree tree = Frame.page(view, Addresses.CONTENT, presentation.look().layout(), title);
        new Whereabouts(view, spot, tree)
                .write(
                        item.map(LiveItem::node).orElse(node),
                        presentation.look().components());
        item.ifPresent(live -> new ItemXml(view, tree).panel("cms:contentPanel", live));
        item.ifPresent(live -> view.wantCommentsOn(live, spot.commenting(live.node())));
        if (node.isFolder()) {
            new ListXml(view, tree).paged("itemList", list(node, false));
        }
        return new PageReply.Tree(tree, view.language());
    }

    private Lists.Page list(Node folder, boolean front) {
        int number = view.pageNumber(ListXml.PAGE_PARAMETER);
        return front
                ? new Lists(view).latest(List.of(section), number, Lists.PAGE_SIZE)
                : new Lists(view).folder(folder, number);
    }

    private DataTree frontPage(Node root, Optional<LiveItem> index) {
        DataTree tree = Frame.page(
                view, Addresses.NAVIGATION, "welcomePage", view.site().name());
        var frame = new Frame(view, tree);
        frame.atFrontPage();
        Frame.menuRoot(view).ifPresent(top -> frame.components(top, List.of(NavigationComponent.CHILDREN)));
        index.ifPresent(item -> new ItemXml(view, tree).panel("nav:greetingItem", item));
        var lists = new ListXml(view, tree);
        lists.paged("itemList", list(root, true));
        lists.firstPage("pageList", new Lists(view).uncategorised(root));
        return tree;
    }
}
