package org.masthead.content.workflow;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.masthead.content.core.Editing;
import org.masthead.content.core.Names;
import org.masthead.content.folders.Node;
import org.masthead.content.policies.Definitions;
import org.masthead.content.policies.Policy;
import org.masthead.platform.http.Problem;

/**
 * The way from a draft to the site: someone writes, each approval is given in turn, and someone publishes.
 *
 * @param approvals none if publishers need nobody's leave
 * @param fourEyes whether those who wrote or submitted something are barred from approving it
 */
public record Workflow(String title, List<Step> approvals, boolean fourEyes) {
    private static final int MOST_STEPS = 10;

    public static final Definitions<Workflow> DEFINITIONS = new Definitions<>(
            "workflow",
            Workflow.class,
            Map.of(
                    Definitions.DEFAULT,
                    new Workflow("Write, approve, publish", List.of(new Step("Approve", null)), false),
                    "four-eyes",
                    new Workflow("Write, have someone else approve, publish", List.of(new Step("Approve", null)), true),
                    "direct",
                    new Workflow("Write and publish", List.of(), false)));

    /** @param group if named, an approver must be in it, as well as having the role */
    public record Step(String name, @Nullable String group) {}

    public Workflow {
        title = Names.title("title", title);
        approvals = List.copyOf(approvals);
        if (approvals.size() > MOST_STEPS
                || approvals.stream().map(Step::name).distinct().count() < approvals.size()) {
            throw Problem.invalid(
                    "approvals", "A workflow has up to " + MOST_STEPS + " approvals, each with its own name.");
        }
        for (Step step : approvals) {
            Names.title("approvals.name", step.name());
            Names.key("approvals.group", requireNonNullElse(step.group(), "any"));
        }
    }

    /** For something that holds several items: every approval that any of them needs. */
    public static Demands demandsOf(Editing editing, List<Node> items) {
        List<Workflow> workflows = items.stream()
                .map(item -> Policy.workflowOf(editing, item))
                .distinct()
                .toList();
        return new Demands(
                workflows.stream()
                        .flatMap(workflow -> workflow.approvals.stream())
                        .distinct()
                        .toList(),
                workflows.stream().anyMatch(Workflow::fourEyes));
    }

    /** What a review must go through. */
    public record Demands(List<Step> steps, boolean fourEyes) {
        boolean coveredBy(Demands given) {
            return given.steps.containsAll(steps) && (given.fourEyes || !fourEyes);
        }
    }
}
