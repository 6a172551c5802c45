package org.masthead.platform.kit;

import java.util.Optional;
import org.masthead.platform.http.Caller;
import org.masthead.platform.pages.DataTree;
import org.masthead.platform.url.Url;

/** What a component has of one request. */
public record State<M>(Interaction interaction, DataTree tree, M model) {
    public <N> State<N> with(N other) {
        return new State<>(interaction, tree, other);
    }

    public String say(Text<? super M> text) {
        return text.of(model).in(interaction.language());
    }

    /** This page with the state of all its components. */
    public Url here() {
        return interaction.here();
    }

    /** A path of the same application. */
    public Url at(String path) {
        return interaction.request().url().at(path);
    }

    /** The data of the form that this component stands in. */
    public FormData form() {
        return interaction.openForm().data();
    }

    /** One value of a component's own state. */
    public Optional<String> parameter(String name) {
        return interaction.state(name).stream().findFirst();
    }

    /** Who is asking, for an action to act as. */
    public Caller caller() {
        interaction.request().identity();
        return interaction.request().call().caller();
    }
}
