package org.masthead.content.administration;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.masthead.content.policies.Policy;
import org.masthead.platform.kit.Component;
import org.masthead.platform.kit.Fields;
import org.masthead.platform.kit.Form;
import org.masthead.platform.kit.FormData;
import org.masthead.platform.kit.Outcome;
import org.masthead.platform.kit.Parameter;
import org.masthead.platform.kit.Parameters;
import org.masthead.platform.kit.State;
import org.masthead.platform.kit.Table;
import org.masthead.platform.kit.Ui;
import org.masthead.platform.kit.Widget;
import org.masthead.platform.kit.Words;

/** Which workflow and lifecycle a section's pages get. */
final class PolicyTab {
    static final Words TITLE = Words.of("Rules", "Regeln");
    private static final Words ALL_TYPES = Words.of("All other types", "Alle anderen Typen");
    private static final Words USUAL = Words.of("As usual", "Wie üblich");
    private static final Parameter<String> TYPE = Parameters.choice("type", Parts.TYPE);
    private static final Parameter<String> WORKFLOW = Parameters.choice("workflow", Words.of("Workflow", "Ablauf"));
    private static final Parameter<String> LIFECYCLE =
            Parameters.choice("lifecycle", Words.of("Lifecycle", "Lebenszyklus"));

    private record Policies(List<Policy> policies) {}

    private static final Table<Policy> TABLE = Parts.table(
            "rules",
            TITLE,
            Words.of(
                    "Every page has the default workflow and lifecycle.",
                    "Jede Seite hat den Standardablauf und den Standardlebenszyklus."),
            Parts.words(Parts.TYPE, policy -> or(policy.type(), ALL_TYPES)),
            Parts.words(WORKFLOW.label(), policy -> or(policy.workflow(), USUAL)),
            Parts.words(LIFECYCLE.label(), policy -> or(policy.lifecycle(), USUAL)),
            Parts.removal(PolicyTab::key));

    private static final Form<Page<Policies>> LIST = Parts.rows(TABLE, Policies::policies)
            .on("remove", (state, data) -> save(state, data, without(state, data.argument())));

    private static final Form<Page<Policies>> ADD = Parts.<Policies>form(
                    "rule",
                    (_, _) -> {},
                    Fields.<Page<Policies>>choice(TYPE, page -> first(ALL_TYPES, SectionScreens.types(page))),
                    Fields.<Page<Policies>>choice(WORKFLOW, page -> definitions(page, "/workflows")),
                    Fields.<Page<Policies>>choice(LIFECYCLE, page -> definitions(page, "/lifecycles")),
                    Parts.submit("save", Parts.SAVE))
            .on("save", (state, data) -> {
                var policy = new Policy(
                        data.find(TYPE).orElse(null),
                        data.find(WORKFLOW).orElse(null),
                        data.find(LIFECYCLE).orElse(null));
                return save(state, data, Parts.plus(without(state, key(policy)), policy));
            });

    static final Component<Page<?>> CONTENT = Ui.<Page<?>, Page<Policies>>about(
            page -> Page.read(page.office(), SectionScreens.path(page) + "/policies", Policies.class),
            Ui.group("with-aside", LIST, Ui.panel(Words.of("Set a rule", "Regel festlegen"), ADD)));

    private PolicyTab() {}

    private static String key(Policy policy) {
        return requireNonNullElse(policy.type(), "");
    }

    private static List<Policy> without(State<? extends Page<Policies>> state, String type) {
        return state.model().value().policies().stream()
                .filter(policy -> !key(policy).equals(type))
                .toList();
    }

    private static Outcome save(State<? extends Page<Policies>> state, FormData data, List<Policy> policies) {
        state.model()
                .api()
                .put(SectionScreens.path(state.model()) + "/policies", data.get(Parts.SEEN), new Policies(policies));
        return Parts.saved(state);
    }

    private static List<Widget.Option> definitions(Page<?> page, String path) {
        return first(
                USUAL,
                page.api().list(path, DefinitionList.Entry.class).stream()
                        .map(entry -> new Widget.Option(
                                entry.key(), Words.verbatim(entry.definition().title())))
                        .toList());
    }

    private static List<Widget.Option> first(Words nothing, List<Widget.Option> options) {
        return Stream.concat(Stream.of(new Widget.Option("", nothing)), options.stream())
                .toList();
    }

    private static Words or(@Nullable String key, Words otherwise) {
        return key == null ? otherwise : Words.verbatim(key);
    }
}
