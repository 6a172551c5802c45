package org.masthead.content.site;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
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
        return Optional.of(show(node, item));
    }

    private PageReply show(Node node, Optional<LiveItem> item) {
        List<String> own = item.map(LiveItem::languages).orElse(List.of());
        view.chooseLanguage(
                node.isFolder()
                        ? Stream.concat(view.site().languages().stream(), own.stream())
                                .toList()
                        : own);
        if (node.parentId() == null && view.request().mount().path().equals("/")) {
            return new PageReply.Tree(frontPage(node, item), view.language());
        }
        String usual = node.isFolder() ? "folderPage" : "itemPage";
        Presentation presentation = item.map(live -> Presentation.of(view, live, usual))
                .orElse(new Presentation(usual, Template.Output.HTML));
        if (presentation.output() == Template.Output.TEXT) {
            return Presentation.text(item.orElseThrow(), view.language());
        }
        String title = item.map(live -> live.in(view.language()).title()).orElse(String.valueOf(node.title()));
        DataTree tree = Frame.page(view, Addresses.CONTENT, presentation.layout(), title);
        new Whereabouts(view, tree).write(item.map(LiveItem::node).orElse(node));
        item.ifPresent(live -> new ItemXml(view, tree).panel("cms:contentPanel", live));
        if (node.isFolder()) {
            new ListXml(view, tree)
                    .paged("itemList", new Lists(view).folder(node, view.pageNumber(ListXml.PAGE_PARAMETER)));
        }
        return new PageReply.Tree(tree, view.language());
    }

    private DataTree frontPage(Node root, Optional<LiveItem> index) {
        DataTree tree = Frame.page(
                view, Addresses.NAVIGATION, "welcomePage", view.site().name());
        var frame = new Frame(view, tree);
        frame.atFrontPage();
        Frame.menuRoot(view).ifPresent(frame::children);
        index.ifPresent(item -> new ItemXml(view, tree).panel("nav:greetingItem", item));
        var lists = new ListXml(view, tree);
        lists.paged("itemList", new Lists(view).latest(section, view.pageNumber(ListXml.PAGE_PARAMETER)));
        lists.firstPage("pageList", new Lists(view).uncategorised(root));
        return tree;
    }
}
