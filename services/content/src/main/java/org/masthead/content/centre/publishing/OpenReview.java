package org.masthead.content.centre.publishing;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.masthead.content.access.Access;
import org.masthead.content.access.Rights;
import org.masthead.content.access.Role;
import org.masthead.content.centre.Checks;
import org.masthead.content.centre.Differences;
import org.masthead.content.centre.ItemFrame;
import org.masthead.content.centre.Parts;
import org.masthead.content.centre.Whereto;
import org.masthead.content.core.Editing;
import org.masthead.content.folders.Node;
import org.masthead.content.items.Comparison;
import org.masthead.content.items.Revision;
import org.masthead.content.items.Revisions;
import org.masthead.content.releases.Release;
import org.masthead.content.releases.Releases;
import org.masthead.content.workflow.Decisions;
import org.masthead.content.workflow.Review;
import org.masthead.content.workflow.ReviewView;
import org.masthead.content.workflow.Reviews;
import org.masthead.content.workflow.Workflow;
import org.masthead.platform.identity.People;
import org.masthead.platform.kit.Paginator;
import org.masthead.platform.kit.State;
import org.masthead.platform.kit.Widget;
import org.masthead.platform.kit.Words;
import org.masthead.platform.url.Url;

/**
 * The review that a screen is about.
 *
 * @param people asked only when someone may assign it
 */
record OpenReview(Editing editing, Reviews.Case found, Supplier<People> people) {
    private static final Map<String, Words> ACTIONS = Map.of(
            "submitted", Words.of("%s submitted it", "%s hat es eingereicht"),
            "approved", Words.of("%s approved it", "%s hat es freigegeben"),
            "rejected", Words.of("%s sent it back", "%s hat es zurückgegeben"),
            "assigned", Words.of("%s assigned it", "%s hat es zugewiesen"));

    record Said(Words what, ZonedDateTime at, String comment) {}

    /** What publishing would do to one language of one item. */
    record Change(Editing editing, Node item, Revision revision, boolean withdrawal) {
        Words heading() {
            Words what = withdrawal
                    ? Words.of("%s (%s) goes offline", "%s (%s) geht offline")
                    : Words.of("Changes to %s (%s)", "Änderungen an %s (%s)");
            return what.with(revision.title(), Parts.languageName(revision.language()));
        }

        List<Checks.Finding> findings() {
            return Checks.of(editing, item, revision);
        }

        /** With the last other revision that went live; all is new if there is none. */
        Comparison comparison() {
            Revision before = editing.sql()
                    .first("""
                            select revision_id from publication where variant_id = $1 and revision_id <> $2 and starts <= $3
                            order by starts desc, id desc limit 1
                            """, revision.variantId(), revision.id(), editing.now())
                    .map(row -> new Revisions(editing).get(row.getLong("revision_id")))
                    .orElseGet(() -> Differences.holding(revision, "", JsonNodeFactory.instance.objectNode()));
            return Differences.between(editing, item, before, revision);
        }
    }

    Paginator.Rows<Change> changes(long offset, int limit) {
        var revisions = new Revisions(editing);
        Long revision = found.review().revisionId();
        if (revision != null) {
            return Paginator.Rows.of(
                    List.of(new Change(editing, found.subject().items().getFirst(), revisions.get(revision), false)),
                    offset,
                    limit);
        }
        List<Release.Entry> entries = new Releases(editing)
                .get(requireNonNull(found.review().releaseId()))
                .entries();
        return new Paginator.Rows<>(
                entries.stream()
                        .skip(offset)
                        .limit(limit)
                        .map(entry -> entry.revisionId() == null
                                ? new Change(
                                        editing, entry.item(), revisions.draft(entry.item(), entry.language()), true)
                                : new Change(editing, entry.item(), revisions.get(entry.revisionId()), false))
                        .toList(),
                entries.size());
    }

    /** @param screen one of {@link ItemFrame}'s; a release has a preview, and one screen for all else */
    Url subjectUrl(State<?> state, String screen) {
        Review review = found.review();
        return review.revisionId() == null
                ? Whereto.release(
                        state, requireNonNull(review.releaseId()), screen.equals(ItemFrame.PREVIEW) ? screen : "")
                : Whereto.item(
                        state,
                        found.subject().items().getFirst(),
                        new Revisions(editing).get(review.revisionId()).language(),
                        screen);
    }

    Words stage() {
        Review review = found.review();
        return isOpen()
                ? Words.of("Step %s of %s: %s", "Schritt %s von %s: %s")
                        .with(review.step() + 1, review.demands().steps().size(), Parts.label(step().name()))
                : Words.of("Discussion", "Diskussion");
    }

    List<Said> notes() {
        ZoneId zone = new Releases(editing).zone(found.subject().items());
        return ReviewView.of(editing, found).notes().stream()
                .map(note -> new Said(
                        ACTIONS.getOrDefault(note.action(), Words.of("%s commented", "%s hat kommentiert"))
                                .with(note.by()),
                        note.at().atZone(zone),
                        note.comment()))
                .toList();
    }

    /** Why someone who may approve in general cannot decide this step. */
    Optional<String> barred() {
        return isOpen() && mayApprove() ? new Decisions(editing).barred(found) : Optional.empty();
    }

    boolean mayDecide() {
        return isOpen() && new Decisions(editing).barred(found).isEmpty();
    }

    boolean mayAssign() {
        return isOpen() && (mayApprove() || found.review().submitter().equals(editing.actor()));
    }

    /** Those whose groups let them decide this step, and whoever has it now. */
    List<Widget.Option> assignees() {
        List<Set<String>> needed = Stream.concat(
                        found.subject().items().stream().map(item -> Access.groupsWith(editing, Role.APPROVE, item)),
                        Stream.ofNullable(step().group()).map(Set::of))
                .distinct()
                .toList();
        Predicate<People.Person> able = person -> person.administrator()
                || needed.stream()
                        .allMatch(groups -> groups.contains(Rights.SIGNED_IN)
                                || person.groups().stream().anyMatch(groups::contains));
        return Stream.concat(
                        Stream.of(new Widget.Option(
                                "", Words.of("Anyone who may approve", "Alle, die freigeben dürfen"))),
                        people.get().users().stream()
                                .filter(able.or(person -> person.id()
                                        .toString()
                                        .equals(found.review().assignee())))
                                .map(person -> new Widget.Option(
                                        person.id().toString(), Words.verbatim(person.displayName()))))
                .toList();
    }

    private Workflow.Step step() {
        return found.review().demands().steps().get(found.review().step());
    }

    private boolean isOpen() {
        return found.state() == Review.State.OPEN;
    }

    private boolean mayApprove() {
        return found.subject().items().stream()
                .allMatch(item -> editing.rights().may(Role.APPROVE, item));
    }
}
