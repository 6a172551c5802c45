package org.masthead.content.administration;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.masthead.content.workflow.Workflow;
import org.masthead.platform.kit.Fields;
import org.masthead.platform.kit.FormData;
import org.masthead.platform.kit.Outcome;
import org.masthead.platform.kit.Parameter;
import org.masthead.platform.kit.Parameters;
import org.masthead.platform.kit.Screen;
import org.masthead.platform.kit.State;
import org.masthead.platform.kit.Table;
import org.masthead.platform.kit.Text;
import org.masthead.platform.kit.Ui;
import org.masthead.platform.kit.Widget;
import org.masthead.platform.kit.Words;
import org.masthead.platform.pages.PageReply;

/** The workflows, and the approvals of each. */
final class WorkflowScreens {
    private static final Words TITLE = Words.of("Workflows", "Abläufe");
    private static final Words APPROVALS = Words.of("Approvals, in order", "Freigaben, der Reihe nach");
    private static final Words ANYONE = Words.of("Anyone who may approve", "Alle, die freigeben dürfen");
    private static final Parameter<Boolean> FOUR_EYES = Parameters.flag(
            "fourEyes", Words.of("Nobody may approve their own work", "Niemand darf die eigene Arbeit freigeben"));
    private static final Parameter<String> NAME =
            Parameters.text("name", Parts.NAME, 200).required();
    private static final Parameter<String> GROUP = Parameters.choice("group", Words.of("Given by", "Erteilt von"));

    private static final Screen<Page<List<DefinitionList.Entry>>> LIST = DefinitionList.screen(
            TITLE,
            Words.of(
                    "A section's rules say which workflow its pages follow.",
                    "Die Regeln eines Bereichs bestimmen, welchem Ablauf seine Seiten folgen."),
            "/workflows",
            title -> new Workflow(title, List.of(), false));

    private static final Table<Workflow.Step> STEPS = Parts.table(
            "approvals",
            APPROVALS,
            Words.of("Publishers need nobody's approval.", "Zum Veröffentlichen ist keine Freigabe nötig."),
            Table.Column.text(Parts.NAME, Workflow.Step::name),
            Parts.words(GROUP.label(), step -> step.group() == null ? ANYONE : Words.verbatim(step.group())),
            Parts.removal(Workflow.Step::name));

    private static final Screen<Page<Workflow>> ONE = Parts.screen(
            Text.<Page<Workflow>>from(page -> page.value().title()),
            Parts.back(TITLE, "/workflows/"),
            Ui.<Page<Workflow>>group(
                    "with-aside",
                    Ui.<Page<Workflow>>group(
                            "main",
                            Ui.panel(
                                    APPROVALS,
                                    Parts.rows(STEPS, Workflow::approvals)
                                            .on(
                                                    "remove",
                                                    (state, data) -> withSteps(
                                                            state,
                                                            data,
                                                            steps -> steps.stream()
                                                                    .filter(step -> !step.name()
                                                                            .equals(data.argument()))
                                                                    .toList()))),
                            Ui.panel(
                                    Words.of("Add an approval", "Freigabe hinzufügen"),
                                    Parts.<Workflow>form(
                                                    "approval",
                                                    (_, _) -> {},
                                                    Fields.field(NAME),
                                                    Fields.<Page<Workflow>>choice(
                                                            GROUP,
                                                            page -> Stream.concat(
                                                                            Stream.of(new Widget.Option("", ANYONE)),
                                                                            Groups.of(page.office()).stream())
                                                                    .toList()),
                                                    Parts.submit("add", Parts.ADD))
                                            .on(
                                                    "add",
                                                    (state, data) -> withSteps(
                                                            state,
                                                            data,
                                                            steps -> Parts.plus(
                                                                    steps,
                                                                    new Workflow.Step(
                                                                            data.get(NAME),
                                                                            data.find(GROUP)
                                                                                    .orElse(null))))))),
                    Ui.panel(
                            Words.of("Details", "Angaben"),
                            Parts.<Workflow>form(
                                            "details",
                                            (workflow, data) -> data.set(Parts.NEW_TITLE, workflow.title())
                                                    .set(FOUR_EYES, workflow.fourEyes()),
                                            Fields.field(Parts.NEW_TITLE),
                                            Fields.field(FOUR_EYES),
                                            Parts.submit("save", Parts.SAVE))
                                    .on(
                                            "save",
                                            (state, data) -> save(
                                                    state,
                                                    data,
                                                    new Workflow(
                                                            data.get(Parts.NEW_TITLE),
                                                            state.model()
                                                                    .value()
                                                                    .approvals(),
                                                            data.get(FOUR_EYES)))))));

    private WorkflowScreens() {}

    static PageReply list(Office office) {
        return LIST.serve(office.interaction(), Page.list(office, "/workflows", DefinitionList.Entry.class));
    }

    static PageReply one(Office office) {
        return ONE.serve(office.interaction(), Page.read(office, "/workflows/" + office.key(), Workflow.class));
    }

    private static Outcome withSteps(
            State<? extends Page<Workflow>> state, FormData data, UnaryOperator<List<Workflow.Step>> change) {
        Workflow old = state.model().value();
        return save(state, data, new Workflow(old.title(), change.apply(old.approvals()), old.fourEyes()));
    }

    private static Outcome save(State<? extends Page<Workflow>> state, FormData data, Workflow workflow) {
        state.model().api().put("/workflows/" + state.model().office().key(), data.get(Parts.SEEN), workflow);
        return Parts.saved(state);
    }
}
