package org.masthead.content.administration;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.stream.Stream;
import org.masthead.content.lifecycles.Lifecycle;
import org.masthead.content.lifecycles.Span;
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

/** The lifecycles, and the phases of each. */
final class LifecycleScreens {
    private static final Words TITLE = Words.of("Lifecycles", "Lebenszyklen");
    private static final Words PHASES = Words.of("Phases", "Phasen");
    private static final Parameter<String> NAME = Parameters.text("name", Parts.NAME, 200)
            .required()
            .hint("A phase of the same name is replaced.", "Eine Phase gleichen Namens wird ersetzt.");
    private static final Parameter<Span> DELAY = Spans.parameter("delay", Words.of("Begins after", "Beginnt nach"))
            .hint(
                    "From publication, such as 11 months or 2 weeks 3 days.",
                    "Ab der Veröffentlichung, etwa 11 Monate oder 2 Wochen 3 Tage.");
    private static final Parameter<Span> DURATION = Spans.parameter("duration", Words.of("Lasts", "Dauert"));
    private static final Parameter<String> EFFECT =
            Parameters.choice("effect", Words.of("When it begins", "Zu Beginn")).orElse(Lifecycle.Effect.NONE.name());
    private static final Parameter<Span> NOTICE = Spans.parameter(
                    "notice", Words.of("Tell the owners beforehand", "Zuständige vorher benachrichtigen"))
            .hint("A week unless you say otherwise.", "Eine Woche, wenn nichts angegeben ist.");

    private static final Screen<Page<List<DefinitionList.Entry>>> LIST = DefinitionList.screen(
            TITLE,
            Words.of(
                    "A change holds for what is published from then on.",
                    "Eine Änderung gilt für alles, was danach veröffentlicht wird."),
            "/lifecycles",
            title -> new Lifecycle(title, List.of(new Lifecycle.Step("live", null, null, null, null))));

    private static final Table<Lifecycle.Step> STEPS = Parts.table(
            "phases",
            PHASES,
            PHASES,
            Table.Column.text(Parts.NAME, Lifecycle.Step::name),
            Parts.words(
                    DELAY.label(),
                    step -> step.delay() == null ? Words.of("At once", "Sofort") : Spans.describe(step.delay())),
            Parts.words(
                    DURATION.label(),
                    step -> step.duration() == null
                            ? Words.of("To the end", "Bis zum Ende")
                            : Spans.describe(step.duration())),
            Parts.words(EFFECT.label(), step -> describe(requireNonNullElse(step.effect(), Lifecycle.Effect.NONE))),
            Parts.removal(Lifecycle.Step::name));

    private static final Screen<Page<Lifecycle>> ONE = Parts.screen(
            Text.<Page<Lifecycle>>from(page -> page.value().title()),
            Parts.back(TITLE, "/lifecycles/"),
            Ui.<Page<Lifecycle>>group(
                    "with-aside",
                    Ui.<Page<Lifecycle>>group(
                            "main",
                            Ui.panel(
                                    PHASES,
                                    Parts.rows(STEPS, Lifecycle::phases)
                                            .on(
                                                    "remove",
                                                    (state, data) -> save(
                                                            state,
                                                            data,
                                                            state.model()
                                                                    .value()
                                                                    .title(),
                                                            without(state, data.argument())))),
                            Ui.panel(
                                    Words.of("Details", "Angaben"),
                                    Parts.<Lifecycle>form(
                                                    "details",
                                                    (lifecycle, data) -> data.set(Parts.NEW_TITLE, lifecycle.title()),
                                                    Fields.field(Parts.NEW_TITLE),
                                                    Parts.submit("save", Parts.SAVE))
                                            .on(
                                                    "save",
                                                    (state, data) -> save(
                                                            state,
                                                            data,
                                                            data.get(Parts.NEW_TITLE),
                                                            state.model()
                                                                    .value()
                                                                    .phases())))),
                    Ui.panel(
                            Words.of("Add a phase", "Phase hinzufügen"),
                            Parts.<Lifecycle>form(
                                            "phase",
                                            (_, _) -> {},
                                            Fields.field(NAME),
                                            Fields.field(DELAY),
                                            Fields.field(DURATION),
                                            Fields.choice(
                                                    EFFECT,
                                                    _ -> Stream.of(Lifecycle.Effect.values())
                                                            .map(effect ->
                                                                    new Widget.Option(effect.name(), describe(effect)))
                                                            .toList()),
                                            Fields.field(NOTICE),
                                            Parts.submit("add", Parts.ADD))
                                    .on("add", LifecycleScreens::add))));

    private LifecycleScreens() {}

    static PageReply list(Office office) {
        return LIST.serve(office.interaction(), Page.list(office, "/lifecycles", DefinitionList.Entry.class));
    }

    static PageReply one(Office office) {
        return ONE.serve(office.interaction(), Page.read(office, "/lifecycles/" + office.key(), Lifecycle.class));
    }

    private static Outcome add(State<? extends Page<Lifecycle>> state, FormData data) {
        var step = new Lifecycle.Step(
                data.get(NAME),
                data.find(DELAY).orElse(null),
                data.find(DURATION).orElse(null),
                Lifecycle.Effect.valueOf(data.get(EFFECT)),
                data.find(NOTICE).orElse(null));
        return save(state, data, state.model().value().title(), Parts.plus(without(state, step.name()), step));
    }

    private static List<Lifecycle.Step> without(State<? extends Page<Lifecycle>> state, String name) {
        return state.model().value().phases().stream()
                .filter(step -> !step.name().equals(name))
                .toList();
    }

    private static Outcome save(
            State<? extends Page<Lifecycle>> state, FormData data, String title, List<Lifecycle.Step> phases) {
        state.model()
                .api()
                .put("/lifecycles/" + state.model().office().key(), data.get(Parts.SEEN), new Lifecycle(title, phases));
        return Parts.saved(state);
    }

    private static Words describe(Lifecycle.Effect effect) {
        return switch (effect) {
            case NONE -> Words.of("Nothing happens", "Nichts geschieht");
            case REVIEW -> Words.of("A review is due", "Eine Prüfung ist fällig");
            case EXPIRE -> Words.of("The page comes down", "Die Seite wird entfernt");
        };
    }
}
