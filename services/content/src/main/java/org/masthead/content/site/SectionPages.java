package org.masthead.content.site;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.masthead.content.core.Addresses;
import org.masthead.content.core.Names;
import org.masthead.content.folders.Node;
import org.masthead.content.sections.Section;
import org.masthead.platform.pages.DataTree;
import org.masthead.platform.pages.PageReply;
import org.masthead.platform.url.Url;
import org.masthead.platform.url.UrlPaths;

/** The application {@code content}: an address resolves to an item or a folder's page, else a redirect, else nothing. */
record SectionPages(View view, Section section) {
    PageReply serve() {
        String path = Names.ofUrlPath(view.request().url().path());
        if (!Names.fits(path)) {
            return PageReply.Refusal.notFound();
        }
        var forwarding = new Forwarding(view, section.objectId(), path);
        return forwarding.byQuery().or(() -> page(path)).or(forwarding::byPath).orElseGet(PageReply.Refusal::notFound);
    }

    private Optional<PageReply> page(String path) {
        List<Node> nodes = view
                .sql()
                .rows(
                        "select * from node where section_id = $1 and path in ($2, $3) and bin_id is null order by path",
                        section.id(),
                        path,
                        Names.join(path, Node.INDEX))
                .stream()
                .map(Node::of)
                .toList();
        if (nodes.isEmpty()) {
            return Optional.empty();
        }
        Node node = nodes.getFirst();
        view.request().dependsOn(node.objectId().toString());
        Optional<LiveItem> item = nodes.stream()
                .filter(found -> !found.isFolder())
                .findFirst()
                .flatMap(found -> new LiveItems(view).whole(found.id()));
        if (item.isEmpty() && !path.isEmpty() && !(node.isFolder() && new Lists(view).anythingLiveIn(node))) {
            return Optional.empty();
        }
        if (node.audienceId() != null) {
            view.admit(Set.of(node.audienceId()));
        }
        Url canonical = view.request().url().at(UrlPaths.of(Names.split(node.address()), true));
        if (!canonical.equals(view.request().url())) {
            return Optional.of(PageReply.Redirect.permanent(canonical.toString()));
        }
        DataTree tree = node.isFolder() ? folderPage(node, item) : itemPage(item.orElseThrow());
        return Optional.of(new PageReply.Tree(tree, view.language()));
    }

    private DataTree itemPage(LiveItem item) {
        view.chooseLanguage(item.languages());
        DataTree tree = Frame.page(
                view, Addresses.CONTENT, "itemPage", item.in(view.language()).title());
        new Whereabouts(view, tree).write(item.node());
        new ItemXml(view, tree).panel("cms:contentPanel", item);
        return tree;
    }

    private DataTree folderPage(Node folder, Optional<LiveItem> index) {
        view.chooseLanguage(Stream.concat(
                        view.site().languages().stream(), index.stream().flatMap(item -> item.languages().stream()))
                .toList());
        int number = view.pageNumber(ListXml.PAGE_PARAMETER);
        if (folder.parentId() == null && view.request().mount().path().equals("/")) {
            return frontPage(folder, index, number);
        }

        String title = index.map(item -> item.in(view.language()).title()).orElse(String.valueOf(folder.title()));
        DataTree tree = Frame.page(view, Addresses.CONTENT, "folderPage", title);
        new Whereabouts(view, tree).write(index.map(LiveItem::node).orElse(folder));
        index.ifPresent(item -> new ItemXml(view, tree).panel("cms:contentPanel", item));
        new ListXml(view, tree).paged("itemList", new Lists(view).folder(folder, number));
        return tree;
    }

    private DataTree frontPage(Node root, Optional<LiveItem> index, int number) {
        DataTree tree = Frame.page(
                view, Addresses.NAVIGATION, "welcomePage", view.site().name());
        var frame = new Frame(view, tree);
        frame.atFrontPage();
        Frame.menuRoot(view).ifPresent(frame::children);
        index.ifPresent(item -> new ItemXml(view, tree).panel("nav:greetingItem", item));
        var lists = new ListXml(view, tree);
        lists.paged("itemList", new Lists(view).latest(section, number));
        lists.firstPage("pageList", new Lists(view).uncategorised(root));
        return tree;
    }
}
