package org.masthead.content.workflow;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.masthead.content.access.Access;
import org.masthead.content.access.Role;
import org.masthead.content.core.Addresses;
import org.masthead.content.core.Editing;
import org.masthead.platform.ids.ObjectId;
import org.masthead.platform.mail.Letter;

/** Tells those who must act next. Nobody is told of what they did themselves. */
record ReviewMail(Editing editing, Review review, Subject subject, String comment) {
    void askForApproval() {
        String group = review.currentStep().group();
        if (review.assignee() != null) {
            send(Set.of(review.assignee()), Set.of(), Kind.ASK);
        } else {
            send(Set.of(), group == null ? groupsWith(Role.APPROVE) : Set.of(group), Kind.ASK);
        }
    }

    void approved() {
        send(Set.of(review.submitter()), groupsWith(Role.PUBLISH), Kind.APPROVED);
    }

    void rejected() {
        send(Set.of(review.submitter()), Set.of(), Kind.REJECTED);
    }

    void commented() {
        Set<String> involved =
                editing.sql().rows("select distinct actor from review_note where review_id = $1", review.id()).stream()
                        .map(row -> row.getString("actor"))
                        .collect(Collectors.toSet());
        send(involved, Set.of(), Kind.COMMENTED);
    }

    private enum Kind {
        ASK(
                "Please review: %2$s",
                "%s has passed \"%s\" on for approval.",
                "Bitte prüfen: %2$s",
                "%s hat „%s“ zur Freigabe weitergegeben."),
        APPROVED(
                "Approved: %2$s",
                "%s has approved \"%s\". It can now be published.",
                "Freigegeben: %2$s",
                "%s hat „%s“ freigegeben. Es kann jetzt veröffentlicht werden."),
        REJECTED(
                "Changes needed: %2$s",
                "%s has sent \"%s\" back.", "Änderungen nötig: %2$s", "%s hat „%s“ zurückgegeben."),
        COMMENTED(
                "New comment: %2$s",
                "%s has commented on \"%s\".", "Neuer Kommentar: %2$s", "%s hat „%s“ kommentiert.");

        private final String subject;
        private final String body;
        private final String germanSubject;
        private final String germanBody;

        Kind(String subject, String body, String germanSubject, String germanBody) {
            this.subject = subject;
            this.body = body;
            this.germanSubject = germanSubject;
            this.germanBody = germanBody;
        }
    }

    /** The groups that hold the role for every item concerned. */
    private Set<String> groupsWith(Role role) {
        return subject.items().stream()
                .map(item -> Access.groupsWith(editing, role, item))
                .reduce((some, others) -> some.stream().filter(others::contains).collect(Collectors.toSet()))
                .orElse(Set.of());
    }

    private void send(Set<String> users, Set<String> groups, Kind kind) {
        var to = new Letter.Recipients(
                users.stream().map(ObjectId::parse).collect(Collectors.toSet()),
                groups,
                Set.of(),
                editing.identity().id());
        new Letter(
                        to,
                        List.of(
                                wording("en", kind.subject, kind.body),
                                wording("de", kind.germanSubject, kind.germanBody)))
                .post(editing.sql());
    }

    private Letter.Wording wording(String language, String heading, String body) {
        Object[] values = {editing.identity().name(), subject.title()};
        Addresses addresses = editing.addresses(subject.items().stream()
                .map(item -> editing.catalogue().section(item.sectionId()))
                .findFirst()
                .orElseGet(editing.catalogue().sections()::getFirst));
        String link = addresses.absolute(addresses.frontPage() + "admin/reviews/" + review.id() + "/");
        return new Letter.Wording(
                language,
                heading.formatted(values),
                body.formatted(values) + (comment.isEmpty() ? "" : "\n\n" + comment) + "\n\n" + link + "\n");
    }
}
