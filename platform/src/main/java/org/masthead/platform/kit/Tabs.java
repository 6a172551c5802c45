package org.masthead.platform.kit;

import java.util.List;
import java.util.Optional;

/** Shows one of several components. Its state is {@code NAME.tab}. */
public record Tabs<M>(String name, List<Tab<M>> tabs) implements Component<M> {
    public record Tab<M>(String key, Text<? super M> label, Component<? super M> content) {}

    @Override
    public void write(State<? extends M> state) {
        Tab<M> selected = selected(state);
        state.tree().open("kit:tabs").attribute("name", name);
        for (Tab<M> tab : tabs) {
            state.tree()
                    .open("kit:tab")
                    .attribute("label", state.say(tab.label()))
                    .attribute("href", state.here().with(name + ".tab", tab.key()))
                    .attribute("selected", tab.key().equals(selected.key()) ? true : null)
                    .close();
        }
        selected.content().write(state);
        state.tree().close();
    }

    @Override
    public Optional<Outcome> act(State<? extends M> state) {
        return selected(state).content().act(state);
    }

    private Tab<M> selected(State<?> state) {
        String key = state.parameter(name + ".tab").orElse("");
        return tabs.stream().filter(tab -> tab.key().equals(key)).findFirst().orElseGet(tabs::getFirst);
    }
}
