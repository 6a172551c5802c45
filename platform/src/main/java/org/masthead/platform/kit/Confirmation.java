package org.masthead.platform.kit;

/** A form for what cannot be undone: its button works only once a box is ticked. */
public final class Confirmation {
    private Confirmation() {}

    /** @param statement the box's label, which says what will be lost */
    public static <M> Form<M> form(String name, Words statement, Words button, Form.Action<M> action) {
        Parameter<Boolean> sure = Parameters.flag("sure", statement);
        return Form.<M>of(name, Fields.field(sure), Ui.group("actions", Fields.button(name, button, Ui.Tone.DANGER)))
                .checking((_, data) -> {
                    if (!data.get(sure)) {
                        data.refuse(
                                sure.name(),
                                Words.of("Tick this to go ahead.", "Kreuzen Sie dies an, um fortzufahren."));
                    }
                })
                .on(name, action);
    }
}
