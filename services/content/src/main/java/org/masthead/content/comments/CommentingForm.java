package org.masthead.content.comments;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.masthead.platform.kit.Component;
import org.masthead.platform.kit.Fields;
import org.masthead.platform.kit.Form;
import org.masthead.platform.kit.Notice;
import org.masthead.platform.kit.Outcome;
import org.masthead.platform.kit.Parameter;
import org.masthead.platform.kit.Parameters;
import org.masthead.platform.kit.Ui;
import org.masthead.platform.kit.Widget;
import org.masthead.platform.kit.Words;

/** The switch for comments, on the screens of a section and of an item. */
public final class CommentingForm {
    public static final Words TITLE = Words.of("Comments", "Kommentare");

    private static final Notice SAVED = new Notice("Your change has been saved.", "Ihre Änderung wurde gespeichert.");
    private static final Parameter<String> MODE = Parameters.choice(
                    "comments", Words.of("Visitors' comments", "Kommentare von Besuchenden"))
            .hint(
                    "Who may comment, and who moderates, is set under Settings, Forums.",
                    "Wer kommentieren darf und wer moderiert, steht unter Einstellungen, Foren.")
            .shownAs(Widget.RADIO_BUTTONS)
            .required();

    private CommentingForm() {}

    /** @param inherits whether there is a section to do as */
    public static <M> Component<M> panel(
            boolean inherits, Function<M, Commenting.Mode> read, BiConsumer<M, Commenting.Mode> save) {
        List<Widget.Option> options = Stream.of(Commenting.Mode.values())
                .filter(mode -> inherits || mode != Commenting.Mode.INHERIT)
                .map(mode -> new Widget.Option(mode.word(), label(mode)))
                .toList();
        return Ui.<M>panel(
                TITLE,
                Form.<M>of(
                                "comments",
                                Fields.<M>choice(MODE, _ -> options),
                                Ui.group(
                                        "actions",
                                        Fields.button("switch", Words.of("Apply", "Übernehmen"), Ui.Tone.NEUTRAL)))
                        .starting((model, data) ->
                                data.set(MODE, read.apply(model).word()))
                        .on("switch", (state, data) -> {
                            save.accept(state.model(), Commenting.Mode.of(data.get(MODE)));
                            return Outcome.go(state.here(), SAVED);
                        }));
    }

    private static Words label(Commenting.Mode mode) {
        return switch (mode) {
            case INHERIT -> Words.of("As in the section", "Wie im Bereich");
            case OPEN -> Words.of("Open", "Offen");
            case CLOSED -> Words.of("Closed: shown, but no new ones", "Geschlossen: sichtbar, aber keine neuen");
            case OFF -> Words.of("Off", "Aus");
        };
    }
}
