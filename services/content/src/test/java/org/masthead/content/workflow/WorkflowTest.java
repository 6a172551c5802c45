package org.masthead.content.workflow;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.masthead.content.Api;
import org.masthead.content.ContentFixture;
import org.masthead.content.WithContent;
import org.masthead.platform.ids.ObjectId;
import org.masthead.platform.json.Json;
import org.masthead.platform.mail.Letter;

class WorkflowTest extends WithContent {
    private final Api author = site.as(ContentFixture.user(2, "authors"));
    private final Api approver = site.as(ContentFixture.user(3, "approvers"));
    private final Api publisher = site.as(ContentFixture.user(4, "publishers"));
    private String item;

    @BeforeEach
    void write() {
        admin.grant("", false, "authors:edit", "approvers:approve", "approvers:edit", "publishers:publish")
                .ok();
        item = author.article("news/fair", "The fair", "<p>Saturday</p>");
    }

    private String submit(Api who) {
        return "/reviews/"
                + who.post("/items/" + item + "/reviews", "{'comment':'Ready'}").id();
    }

    private void useWorkflow(String type, String key) {
        admin.edit(
                        "/sections/content/policies",
                        body -> body.withArray("policies")
                                .addObject()
                                .put("type", type)
                                .put("workflow", key))
                .ok();
    }

    private List<Letter> mail() {
        return site.database().rows("select letter::text from mail order by id").stream()
                .map(row -> Json.read(row.getString(0), Letter.class))
                .toList();
    }

    private static List<String> tasks(Api who) {
        return who.get("/tasks").each("/items", "state");
    }

    @Test
    void aPageIsRejectedThenApprovedThenPublishedEachByItsOwnRole() {
        assertThat(publisher.publish(item).problem()).startsWith("409").contains("not been approved");
        String first = submit(author);
        assertThat(author.post(first + "/approve", "").status()).isEqualTo(403);
        assertThat(List.of(tasks(author), tasks(approver), tasks(publisher)))
                .containsExactly(List.of(), List.of("open"), List.of());
        assertThat(approver.post(first + "/reject", "").problem()).contains("Say what needs to change");
        approver.post(first + "/reject", "{'comment':'Which Saturday?'}").ok();
        assertThat(tasks(author)).containsExactly("rejected");

        author.retitle(item, "The fair on 9 March");
        assertThat(approver.post(submit(author) + "/approve", "").text("/state"))
                .isEqualTo("approved");
        assertThat(tasks(publisher)).containsExactly("approved");
        assertThat(List.of(
                        author.publish(item).status(),
                        approver.publish(item).status(),
                        publisher.publish(item).status()))
                .containsExactly(403, 403, 200);
        assertThat(List.of(tasks(author), tasks(approver), tasks(publisher))).allMatch(List::isEmpty);
        assertThat(author.get("/audit/" + item).each("/items", "action"))
                .containsExactly("created", "submitted", "rejected", "edited", "submitted", "approved", "published");
    }

    @Test
    void mailGoesToWhoeverMustActNext() {
        approver.post(submit(author) + "/reject", "{'comment':'Which Saturday?'}")
                .ok();
        approver.post(submit(author) + "/approve", "").ok();
        assertThat(mail())
                .extracting(letter -> letter.wordings().getFirst().subject() + " to "
                        + letter.to().users() + letter.to().groups())
                .containsExactly(
                        "Please review: The fair to [][approvers]",
                        "Changes needed: The fair to [accounts.user:2][]",
                        "Please review: The fair to [][approvers]",
                        "Approved: The fair to [accounts.user:2][publishers]");
        assertThat(mail().get(1).wordings())
                .allSatisfy(wording -> assertThat(wording.body()).contains("Which Saturday?"));
    }

    @Test
    void approvalIsOfOneRevision() {
        String review = submit(author);
        author.retitle(item, "Slipped in");
        assertThat(approver.post(review + "/approve", "").problem()).contains("changed since it was submitted");
        assertThat(approver.get(review).text("/state")).isEqualTo("superseded");

        approver.post(submit(author) + "/approve", "").ok();
        author.retitle(item, "Slipped in");
        assertThat(publisher.publish(item).status()).isEqualTo(200);
        author.retitle(item, "Slipped in again");
        assertThat(publisher.publish(item).status()).isEqualTo(409);
        assertThat(admin.publish(item).status()).isEqualTo(200);
    }

    @Test
    void underFourEyesNobodyApprovesWhatTheyHadAHandIn() {
        useWorkflow(null, "four-eyes");
        approver.retitle(item, "My own words");
        author.edit("/items/" + item, body -> body.withObject("fields").put("lead", "A last touch"))
                .ok();
        String review = submit(author);
        assertThat(approver.post(review + "/approve", "").problem())
                .startsWith("403")
                .contains("someone else");
        assertThat(site.as(ContentFixture.user(5, "approvers"))
                        .post(review + "/approve", "")
                        .status())
                .isEqualTo(200);
    }

    @Test
    void aTypesOwnWorkflowHasItsStepsInTurnAndAnEasierApprovalDoesNotCount() {
        approver.post(submit(author) + "/approve", "").ok();
        admin.put(
                        "/workflows/legal",
                        "",
                        "{'title':'Legal','approvals':[{'name':'Edit'},{'name':'Legal check','group':'lawyers'}]}")
                .ok();
        useWorkflow(null, "direct");
        useWorkflow("article", "legal");
        assertThat(publisher
                        .publish(author.item("faq", "q", "Q", "{'question':'Why?','answer':'So.'}")
                                .id())
                        .status())
                .isEqualTo(200);
        assertThat(publisher.publish(item).status()).isEqualTo(409);

        String review = submit(author);
        assertThat(approver.post(review + "/approve", "").text("/waitingFor")).isEqualTo("Legal check");
        assertThat(approver.post(review + "/approve", "").problem()).contains("is for the group \"lawyers\"");
        site.as(ContentFixture.user(6, "approvers", "lawyers"))
                .post(review + "/approve", "")
                .ok();
        assertThat(publisher.publish(item).status()).isEqualTo(200);
    }

    @Test
    void anAssignedStepIsOneUsersTaskAndCommentsAreKept() {
        String review = submit(author);
        author.post(review + "/assign", "{'assignee':'accounts.user:5'}").ok();
        assertThat(tasks(approver)).isEmpty();
        assertThat(tasks(site.as(ContentFixture.user(5, "approvers")))).containsExactly("open");
        assertThat(mail().getLast().to().users()).containsExactly(ObjectId.parse("accounts.user:5"));
        assertThat(publisher
                        .post(review + "/comments", "{'comment':'Soon, please'}")
                        .each("/notes", "comment"))
                .containsExactly("Ready", "", "Soon, please");
        assertThat(site.as(ContentFixture.user(9)).get(review).status()).isEqualTo(403);
    }
}
