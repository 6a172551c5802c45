package org.masthead.content.site;

import java.time.Clock;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import org.masthead.content.comments.Commenting;
import org.masthead.content.core.Ids;
import org.masthead.content.sections.Section;
import org.masthead.platform.forum.CommentedItem;
import org.masthead.platform.http.Call;
import org.masthead.platform.http.Reply;
import org.masthead.platform.http.ServiceClient;
import org.masthead.platform.ids.ObjectId;
import org.masthead.platform.json.Json;
import org.masthead.platform.pages.DataTree;
import org.masthead.platform.pages.Dependencies;
import org.masthead.platform.pages.PageReply;
import org.masthead.platform.pages.PageRequest;
import org.masthead.platform.url.Percent;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Puts the forum role's comments below an item, and tells that role which items a visitor may comment on. */
record ItemComments(ServiceClient client, Clock clock) {
    private static final Logger LOG = LoggerFactory.getLogger(ItemComments.class);
    private static final Duration PATIENCE = Duration.ofSeconds(2);

    /** How long a page is kept that had to do without its comments. */
    private static final Duration RETRY = Duration.ofSeconds(10);

    /** Empty if comments are off. A preview has none, since they are not kept by date. */
    static Optional<CommentedItem> of(View view, LiveItem item, String language, Commenting.Mode mode) {
        if (view.previewOf() != null) {
            return Optional.empty();
        }
        Section section = view.catalogue().section(item.node().sectionId());
        view.request().dependsOn(section.objectId().toString());
        return view.url(item.node())
                .filter(_ -> mode != Commenting.Mode.OFF)
                .map(url -> new CommentedItem(
                        item.node().objectId(), item.in(language).title(), url, mode == Commenting.Mode.OPEN));
    }

    /** Answers {@link CommentedItem#ROUTE}. */
    static PageReply describe(View view) {
        Call call = view.request().call();
        LiveItem item = new LiveItems(view)
                .whole(ObjectId.parse(call.requiredQuery("item")).number(Ids.ITEM))
                .orElseThrow(view::noSuchPage);
        if (item.node().audienceId() != null) {
            view.admit(Set.of(item.node().audienceId()));
        }
        Commenting.Mode mode = Commenting.inForce(
                view.sql(), item.node(), view.catalogue().section(item.node().sectionId()));
        return new PageReply.Raw(
                Reply.json(of(view, item, call.requiredQuery("language"), mode).orElseThrow(view::noSuchPage)));
    }

    /** Waits for the forum role, so call it outside the snapshot. If that fails, the page goes without. */
    PageReply below(PageReply.Tree page, PageRequest request, CommentedItem item) {
        try {
            ServiceClient.Answer answer = request.visit()
                    .send(
                            client,
                            request.call().caller(),
                            "forum",
                            CommentedItem.COMMENTS_ROUTE + "?language=" + Percent.encode(page.language()),
                            Map.of(CommentedItem.HEADER, Json.header(item)))
                    .timeout(PATIENCE.toMillis(), TimeUnit.MILLISECONDS)
                    .await()
                    .ok();
            request.include(Dependencies.of(answer).orElseThrow());
            byte[] whole =
                    DataTree.withFrame(page.tree().toBytes(), answer.body().getBytes());
            return new PageReply.Raw(
                    Reply.bytes(DataTree.MEDIA_TYPE, whole).header("Content-Language", page.language()));
        } catch (Exception failure) {
            LOG.warn("{} is shown without its comments: {}", item.id(), failure.toString());
            request.changesAt(clock.instant().plus(RETRY));
            return page;
        }
    }
}
