package org.masthead.content.centre.editor;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.masthead.content.centre.OpenItem;
import org.masthead.content.centre.Parts;
import org.masthead.content.items.Revision;
import org.masthead.content.types.Field;
import org.masthead.content.types.FieldKind;
import org.masthead.content.types.PlainText;
import org.masthead.platform.kit.FormData;
import org.masthead.platform.kit.State;
import org.masthead.platform.kit.Words;

/** The editor's title and steps, made from the item's type. For a translation, each text has its original beside it. */
final class Steps {
    private final State<? extends Manuscript> state;
    private final Manuscript manuscript;
    private final Typed typed;
    private final Controls controls;

    Steps(State<? extends Manuscript> state) {
        this.state = state;
        this.manuscript = state.model();
        this.typed = manuscript.typed(state.form());
        OpenItem item = manuscript.item();
        this.controls = Controls.of(
                state,
                item.editing(),
                item.section(),
                manuscript.language(),
                item.type().fields(),
                typed);
    }

    void write() {
        FormData data = state.form();
        controls.hidden(
                Manuscript.NAME_BEFORE, data.submitted() ? Typed.text(data, Manuscript.NAME_BEFORE) : typed.name());
        controls.hidden(
                Manuscript.CATEGORIES_BEFORE,
                data.submitted()
                        ? Typed.text(data, Manuscript.CATEGORIES_BEFORE)
                        : String.join(" ", typed.categories()));
        beside(Revision::title, () -> controls.title(typed.title()));
        state.tree().open("kit:steps");
        for (Step step : Step.values()) {
            List<Field> fields = manuscript.item().type().fields().stream()
                    .filter(field -> Step.of(field) == step)
                    .toList();
            if (!fields.isEmpty() || step == Step.PROPERTIES || step == Step.CATEGORIES) {
                step(step, fields);
            }
        }
        state.tree().close();
    }

    private void step(Step step, List<Field> fields) {
        boolean main = step == Step.TEXT
                && fields.stream().anyMatch(field -> !field.name().equals("notes"));
        state.tree()
                .open("kit:step")
                .attribute("key", step.name().toLowerCase(Locale.ROOT))
                .attribute("title", state.say(step.label()))
                .attribute("first", main ? true : null);
        for (Field field : fields) {
            beside(
                    original -> words(field, original),
                    () -> controls.field(
                            field,
                            Typed.FIELDS + "." + field.name(),
                            typed.fields().path(field.name())));
        }
        if (step == Step.PROPERTIES) {
            controls.name(
                    typed.name(),
                    Words.of(
                            "The same for all languages. Save applies it to the site at once, and the old address still works.",
                            "Gilt für alle Sprachen. „Speichern“ überträgt ihn sofort auf die Website; die alte Adresse funktioniert weiter."));
        } else if (step == Step.CATEGORIES) {
            controls.categories(typed.categories());
        }
        state.tree().close();
    }

    private void beside(Function<Revision, String> text, Runnable control) {
        Revision original = manuscript.original();
        if (original == null) {
            control.run();
            return;
        }
        state.tree()
                .open("kit:pair")
                .open("kit:original")
                .attribute("lang", original.language())
                .attribute("title", state.say(Parts.languageName(original.language())))
                .text(text.apply(original))
                .close();
        control.run();
        state.tree().close();
    }

    private static String words(Field field, Revision original) {
        Set<FieldKind> wanted = EnumSet.of(FieldKind.TEXT, FieldKind.RICH_TEXT, FieldKind.PARTS);
        return PlainText.of(List.of(field), original.fields(), own -> wanted.contains(own.kind())).stream()
                .map(PlainText.Passage::text)
                .collect(Collectors.joining("\n\n"));
    }
}
