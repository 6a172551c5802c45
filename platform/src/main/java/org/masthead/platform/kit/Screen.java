package org.masthead.platform.kit;

import org.masthead.platform.http.Problem;
import org.masthead.platform.pages.DataTree;
import org.masthead.platform.pages.PageReply;
import org.masthead.platform.url.Url;

/**
 * A whole page.
 *
 * @param application with the page class, what a theme chooses its layout by
 */
public record Screen<M>(String application, String pageClass, Text<? super M> title, Component<? super M> body) {
    @SafeVarargs
    public static <M> Screen<M> of(
            String application, String pageClass, Text<? super M> title, Component<? super M>... body) {
        return new Screen<>(application, pageClass, title, Ui.<M>stack(body));
    }

    /** Runs the action of the form that was posted, if any, and otherwise shows the page. */
    public PageReply serve(Interaction interaction, M model) {
        if (interaction.isPost()) {
            Outcome outcome = body.act(new State<>(interaction, DataTree.page(application, pageClass), model))
                    .orElseThrow(() -> Problem.forbidden("This page has no such form for you."));
            if (outcome instanceof Outcome.Go(String location)) {
                return new PageReply.Redirect(303, location, false);
            }
            if (outcome instanceof Outcome.Send(PageReply reply)) {
                return reply;
            }
        }
        return new PageReply.Tree(show(interaction, model), interaction.language());
    }

    /** A link must keep the state of components that come after it, so a page is written again if one turns up late. */
    private DataTree show(Interaction interaction, M model) {
        Url before = interaction.here();
        DataTree tree = write(interaction, model);
        return interaction.here().equals(before) ? tree : write(interaction, model);
    }

    private DataTree write(Interaction interaction, M model) {
        DataTree tree = DataTree.page(application, pageClass)
                .attribute("url", interaction.request().url());
        var state = new State<>(interaction, tree, model);
        tree.element("bebop:title", state.say(title)).open("kit:screen");
        Notice.asked(interaction.request())
                .ifPresent(words -> Ui.notice(Ui.Tone.GOOD, words).write(state));
        body.write(state);
        return tree.close();
    }
}
