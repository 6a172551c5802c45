package org.masthead.content.workflow;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.masthead.content.access.Role;
import org.masthead.content.core.Editing;
import org.masthead.content.core.Ids;
import org.masthead.content.folders.Nodes;
import org.masthead.content.items.Revision;
import org.masthead.content.items.Revisions;
import org.masthead.content.releases.Releases;
import org.masthead.platform.http.Problem;
import org.masthead.platform.ids.ObjectId;

/** Finds reviews, and says whether something may be published. */
public record Reviews(Editing editing) {
    /** A review with what it is about. */
    public record Case(Review review, Subject subject) {
        public Review.State state() {
            return review.state() == Review.State.OPEN && !subject.current() ? Review.State.SUPERSEDED : review.state();
        }
    }

    /** The newest review of exactly this revision or version. */
    public Optional<Review> latest(Subject subject) {
        return editing.sql()
                .first(
                        Review.SELECT
                                + "where revision_id = $1 or (release_id = $2 and release_version = $3) order by id desc limit 1",
                        subject.revisionId(),
                        subject.releaseId(),
                        subject.version())
                .map(Review::of);
    }

    /** An approval counts only if it had every step that the workflow asks for now: the item may have been moved since. */
    public boolean isApproved(Subject subject) {
        Workflow.Demands demands = Workflow.demandsOf(editing, subject.items());
        return demands.steps().isEmpty()
                || latest(subject)
                        .filter(review ->
                                review.state() == Review.State.APPROVED && demands.coveredBy(review.demands()))
                        .isPresent();
    }

    /** An administrator of the installation may publish without. */
    public void requireApproval(Supplier<Subject> subject) {
        if (!editing.identity().administrator() && !isApproved(subject.get())) {
            throw Problem.conflict("This has not been approved as it stands now. Submit it for review first.");
        }
    }

    /** Locks the review's subject, so that it cannot change under a decision. */
    public Case locked(ObjectId id) {
        editing.rights().requireAnywhere(Role.PREVIEW);
        long key = id.number(Ids.REVIEW);
        Review review = find(key).orElseThrow(() -> Problem.notFound("There is no " + id + "."));
        editing.sql().execute("""
                select from node join variant on item_id = node.id join revision on variant_id = variant.id
                where revision.id = $1 for no key update of node
                """, review.revisionId());
        editing.sql().execute("select from release where id = $1 for update", review.releaseId());
        Case found = open(find(key).orElseThrow());
        found.subject().items().forEach(item -> editing.rights().require(Role.PREVIEW, item));
        return found;
    }

    /** All reviews of an item or a release, oldest first. */
    public List<Case> of(ObjectId subject, long after, long limit) {
        String where = subject.type().equals(Ids.RELEASE)
                ? "where release_id = $1"
                : "join revision on revision.id = revision_id join variant on variant.id = variant_id where item_id = $1";
        return editing
                .sql()
                .rows(
                        Review.SELECT + where + " and review.id > $2 order by review.id limit $3",
                        subject.number(subject.type()),
                        after,
                        limit)
                .stream()
                .map(row -> open(Review.of(row)))
                .toList();
    }

    /**
     * What waits for this user, oldest first: approvals that they can give, their own submissions that were rejected,
     * and approved work that they can publish.
     */
    public Stream<Case> tasks(long after) {
        return editing.sql().rows(Review.SELECT + """
                        left join revision on revision.id = revision_id left join release on release.id = release_id
                        where review.id > $1 and (state <> 'rejected' or submitter = $2)
                            and (release.version = release_version and release.starts is null
                                or revision.number = (select max(number) from revision newer where variant_id = revision.variant_id)
                                    and not exists (select from publication where revision_id = revision.id))
                            and not exists (select from review later where later.id > review.id
                                and (later.revision_id = review.revision_id or later.release_id = review.release_id))
                        order by review.id
                        """, after, editing.actor()).stream()
                .map(row -> open(Review.of(row)))
                .filter(this::waitsForUser);
    }

    private boolean waitsForUser(Case found) {
        Review review = found.review();
        Predicate<Role> may = role -> found.subject().items().stream()
                .allMatch(item -> editing.rights().may(role, item));
        return found.subject().current()
                && switch (review.state()) {
                    case OPEN ->
                        new Decisions(editing).barred(found).isEmpty()
                                && (review.assignee() == null
                                        || review.assignee().equals(editing.actor()));
                    case APPROVED -> may.test(Role.PUBLISH);
                    case REJECTED, SUPERSEDED -> may.test(Role.PREVIEW);
                };
    }

    Optional<Review> find(long id) {
        return editing.sql().first(Review.SELECT + "where id = $1", id).map(Review::of);
    }

    private Case open(Review review) {
        if (review.revisionId() == null) {
            var releases = new Releases(editing);
            return new Case(
                    review,
                    releases.subject(
                            releases.get(requireNonNull(review.releaseId())), requireNonNull(review.releaseVersion())));
        }
        Revision revision = new Revisions(editing).get(review.revisionId());
        return new Case(review, Subject.of(editing, new Nodes(editing).get(revision.itemId()), revision));
    }
}
