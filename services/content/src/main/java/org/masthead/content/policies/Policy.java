package org.masthead.content.policies;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.masthead.content.core.Editing;
import org.masthead.content.folders.Node;
import org.masthead.content.lifecycles.Lifecycle;
import org.masthead.content.sections.Section;
import org.masthead.content.workflow.Workflow;
import org.masthead.platform.events.Change;
import org.masthead.platform.http.Problem;
import org.masthead.platform.json.Json;

/**
 * Which workflow and lifecycle apply in a section.
 *
 * @param type the content type that this is for, with its subtypes; null for all that have no policy of their own
 */
public record Policy(
        @Nullable String type,
        @Nullable String workflow,
        @Nullable String lifecycle) {
    public static List<Policy> of(Editing editing, Section section) {
        return editing.sql().rows("select * from policy where section_id = $1 order by type", section.id()).stream()
                .map(row -> new Policy(
                        row.getString("type").isEmpty() ? null : row.getString("type"),
                        row.getString("workflow"),
                        row.getString("lifecycle")))
                .toList();
    }

    public static Workflow workflowOf(Editing editing, Node item) {
        return Workflow.DEFINITIONS.named(editing, nearest(editing, item, Policy::workflow));
    }

    public static Lifecycle lifecycleOf(Editing editing, Node item) {
        return Lifecycle.DEFINITIONS.named(editing, nearest(editing, item, Policy::lifecycle));
    }

    private static String nearest(Editing editing, Node item, Function<Policy, @Nullable String> choice) {
        List<Policy> policies = of(editing, editing.catalogue().section(item.sectionId()));
        return Stream.concat(editing.catalogue().types().of(item).lineage().stream(), Stream.of(""))
                .flatMap(type -> policies.stream()
                        .filter(policy -> requireNonNullElse(policy.type(), "").equals(type)))
                .map(choice)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(Definitions.DEFAULT);
    }

    /** Replaces all of a section's policies. The transaction must be {@link Desk#restructure}. */
    public static void replace(Editing editing, Section section, List<Policy> policies) {
        editing.sql().execute("delete from policy where section_id = $1", section.id());
        for (Policy policy : policies) {
            policy.check(editing);
            int added = editing.sql()
                    .execute(
                            "insert into policy (section_id, type, workflow, lifecycle) values ($1, $2, $3, $4) on conflict do nothing",
                            section.id(),
                            requireNonNullElse(policy.type, ""),
                            policy.workflow,
                            policy.lifecycle);
            if (added == 0) {
                throw Problem.invalid("policies", "Two policies are for the same type.");
            }
        }
        editing.sql().execute("update section set version = version + 1 where id = $1", section.id());
        editing.catalogueChanged();
        editing.record(Change.of(section.objectId(), section.version() + 1, "policies changed", Json.text(policies)));
    }

    private void check(Editing editing) {
        if (type != null) {
            editing.catalogue().types().concrete(type);
        }
        if (workflow != null) {
            Workflow.DEFINITIONS.named(editing, workflow);
        }
        if (lifecycle != null) {
            Lifecycle.DEFINITIONS.named(editing, lifecycle);
        }
    }
}
