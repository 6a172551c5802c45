package org.masthead.content.items;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.masthead.content.categories.Memberships;
import org.masthead.content.core.Editing;
import org.masthead.content.core.Ids;
import org.masthead.content.folders.Node;
import org.masthead.content.publishing.Publication;
import org.masthead.content.publishing.PublicationView;
import org.masthead.content.publishing.Status;
import org.masthead.content.publishing.Timeline;
import org.masthead.platform.http.Reply;
import org.masthead.platform.ids.ObjectId;

/**
 * An item's draft in one language, as the API shows it.
 *
 * @param url null while no site mounts its section
 * @param publications this language's live and pending ones
 */
public record ItemView(
        ObjectId id,
        String section,
        String type,
        String folder,
        String name,
        @Nullable String url,
        String language,
        String title,
        JsonNode fields,
        List<ObjectId> categories,
        ObjectId revision,
        Status status,
        List<Variant> languages,
        List<PublicationView> publications) {
    /** The properties that a request cannot set. */
    static final List<String> REPORTED =
            List.of("id", "section", "url", "revision", "status", "languages", "publications", "linkedFrom");

    /** @param edited whether the draft differs from what is live or pending */
    public record Variant(String language, String title, Status status, boolean edited) {}

    public static ItemView of(Editing editing, Node item, @Nullable String language) {
        var revisions = new Revisions(editing);
        Revision draft = revisions.draft(item, language);
        List<Publication> timeline = Timeline.of(editing, item);
        Instant now = editing.now();
        List<Variant> variants = revisions.drafts(item).stream()
                .map(other -> variant(other, timeline, now))
                .toList();
        return new ItemView(
                item.objectId(),
                editing.catalogue().section(item.sectionId()).key(),
                String.valueOf(item.type()),
                item.folderPath(),
                item.name(),
                editing.url(item),
                draft.language(),
                draft.title(),
                draft.fields(),
                new Memberships(editing).of(item).stream().map(Ids.CATEGORY::id).toList(),
                draft.objectId(),
                variant(draft, timeline, now).status(),
                variants,
                timeline.stream()
                        .filter(entry -> entry.variantId() == draft.variantId() && entry.isCurrent(now))
                        .map(PublicationView.of(editing, item))
                        .toList());
    }

    public static Reply reply(Editing editing, Node item, @Nullable String language) {
        return Reply.json(of(editing, item, language)).version(item.version());
    }

    private static Variant variant(Revision draft, List<Publication> timeline, Instant now) {
        List<Publication> own = timeline.stream()
                .filter(entry -> entry.variantId() == draft.variantId())
                .toList();
        boolean published =
                own.stream().anyMatch(entry -> entry.isCurrent(now) && Objects.equals(entry.revisionId(), draft.id()));
        return new Variant(draft.language(), draft.title(), Status.of(own, now), !published);
    }
}
