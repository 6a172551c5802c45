package org.masthead.platform.kit;

import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import org.masthead.platform.pages.DataTree;

/** A form whose values are the state of its page, in the URL: a search box, or the filters above a table. */
public record Filter<M>(String name, Words apply, Component<? super M> body) implements Component<M> {
    /** What a filter's parameter is set to. One that is missing or faulty has its default. */
    public static <T> Optional<T> value(Interaction interaction, Parameter<T> parameter) {
        var data = new FormData(interaction::state, Map.of());
        data.read(parameter, interaction.phrasebook());
        return data.find(parameter);
    }

    @Override
    public void write(State<? extends M> state) {
        var own = new HashSet<String>();
        var data = new FormData(
                parameter -> {
                    own.add(parameter);
                    return state.interaction().state(parameter);
                },
                Map.of());
        DataTree tree = state.tree()
                .open("bebop:form")
                .attribute("name", name)
                .attribute("method", "get")
                .attribute("action", state.here().withQuery(null));
        state.interaction().inForm(data, () -> body.write(state));
        Form.writeErrors(state, data);
        // Other components keep their state, but whatever is paged starts again.
        state.here().parameters().parameters().stream()
                .filter(other -> !own.contains(other.name()) && !other.name().endsWith(Paginator.SUFFIX))
                .forEach(other -> tree.open("bebop:pageState")
                        .attribute("name", other.name())
                        .attribute("value", other.value())
                        .close());
        tree.open("bebop:formWidget")
                .attribute("type", "submit")
                .attribute("value", state.say(apply))
                .close()
                .close();
    }
}
