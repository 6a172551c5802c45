package org.masthead.forum.pages;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.masthead.forum.attachments.Transfers;
import org.masthead.forum.core.Desk;
import org.masthead.forum.core.Ids;
import org.masthead.platform.forum.CommentedItem;
import org.masthead.platform.http.Call;
import org.masthead.platform.http.Problem;
import org.masthead.platform.http.Reply;
import org.masthead.platform.json.Json;
import org.masthead.platform.kit.Phrasebook;
import org.masthead.platform.kit.ScreenMap;
import org.masthead.platform.pages.PageMap;
import org.masthead.platform.pages.PageReply;
import org.masthead.platform.pages.PageRequest;

/** The application {@code forum}: what is at each path below a mount. */
public final class ForumPages {
    static final Phrasebook PHRASES = Phrasebook.of(Ids.ROLE);

    private final Desk desk;
    private final ScreenMap pages = new ScreenMap();

    public ForumPages(Desk desk) {
        this.desk = desk;
        add("/", ThreadListPage::serve);
        add("/new/", WritingPages::thread);
        add("/topics/", TopicPages::list);
        add("/topics/new/", TopicPages::add);
        add("/topics/*/", TopicPages::change);
        add("/alerts/", AlertPages::overview);
        add("/moderation/", ModerationPages::queue);
        add("/threads/*/", ThreadPage::ofThread);
        add("/threads/*/alert/", AlertPages::ofThread);
        add("/threads/*/delete/", ModerationPages::deleteThread);
        for (ModerationPages.Switch step : ModerationPages.Switch.values()) {
            add("/threads/*/" + step.word() + "/", (sheet, id) -> ModerationPages.arrange(sheet, id, step));
        }
        add("/items/*/", ThreadPage::ofItem);
        add("/items/*/new/", WritingPages::comment);
        add("/messages/*/", ThreadPage::ofMessage);
        add("/messages/*/reply/", WritingPages::reply);
        add("/messages/*/edit/", WritingPages::edit);
        add("/messages/*/delete/", WritingPages::delete);
        add("/messages/*/report/", ModerationPages::report);
        add("/messages/*/approve/", ModerationPages::approve);
        add("/messages/*/reject/", ModerationPages::reject);
        add("/messages/*/dismiss/", ModerationPages::dismiss);
        add("/attachments/*/*", (sheet, id) -> {
            sheet.requireRead().request().doNotStore();
            return new PageReply.Raw(
                    new Transfers(sheet.visitor()).download(sheet.request().call(), id));
        });
        add("/feed.atom", Feeds::ofForum);
        add("/threads/*/feed.atom", Feeds::ofThread);
        pages.add("/unsubscribe/*/", (request, token) -> {
            try (Sheet sheet = Sheet.of(desk, request)) {
                return AlertPages.unsubscribe(sheet, token.getFirst());
            }
        });
    }

    private void add(String pattern, Function<Sheet, PageReply> page) {
        pages.add(pattern, (request, _) -> {
            try (Sheet sheet = Sheet.of(desk, request)) {
                sheet.visitor().admitted();
                return page.apply(sheet);
            }
        });
    }

    private void add(String pattern, BiFunction<Sheet, Long, PageReply> page) {
        pages.add(pattern, (request, arguments) -> {
            try (Sheet sheet = Sheet.of(desk, request)) {
                sheet.visitor().admitted();
                if (arguments.getFirst().startsWith("0")) {
                    // Other spellings of a number would each take a place in the cache.
                    throw PageReply.Refusal.notFound().problem();
                }
                return page.apply(sheet, ScreenMap.number(arguments.getFirst()));
            }
        });
    }

    public List<String> patterns() {
        return pages.patterns();
    }

    public Reply serve(PageRequest request) {
        try {
            return PageMap.empty().orElse(pages::find).serve(request).toReply(request);
        } catch (Problem problem) {
            if (problem.status() >= 500) {
                throw problem;
            }
            // Not every cause of a refusal has a tag that would end it.
            request.doNotStore();
            return new PageReply.Refusal(problem).toReply(request);
        }
    }

    /** The part of an item's page that shows its comments. The content role has let the visitor in. */
    public Reply comments(Call call) {
        var request = new PageRequest(call);
        CommentedItem item = Json.read(
                call.header(CommentedItem.HEADER)
                        .orElseThrow(() -> Problem.badRequest(CommentedItem.HEADER + " is missing.")),
                CommentedItem.class);
        return ThreadPage.belowItem(Sheet.ofComments(desk, request, call.requiredQuery("language")), item)
                .toReply(request);
    }
}
