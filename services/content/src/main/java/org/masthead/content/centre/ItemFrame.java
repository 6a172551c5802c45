package org.masthead.content.centre;

import java.util.List;
import java.util.function.BiConsumer;
import org.masthead.content.access.Role;
import org.masthead.platform.kit.Component;
import org.masthead.platform.kit.State;
import org.masthead.platform.kit.Ui;
import org.masthead.platform.kit.Words;
import org.masthead.platform.url.Url;

/** What all of an item's screens have: the way to it, its status, its languages, and tabs to one another. */
public final class ItemFrame {
    public static final String EDIT = "";
    public static final String PREVIEW = "preview/";
    public static final String PUBLISHING = "publishing/";
    public static final String HISTORY = "history/";
    public static final String ORGANISE = "organise/";

    private static final Component<OpenItem> STATUS =
            Parts.region("status", Ui.about(OpenItem::standing, Standing.BADGES));

    private ItemFrame() {}

    /** @param tab the screen that is shown, as one of this class's constants */
    public static Component<OpenItem> at(String tab) {
        return Ui.<OpenItem>stack(
                (Component<OpenItem>) state -> Parts.trail(
                        state, state.model().editing(), state.model().node()),
                Ui.<OpenItem>group(
                        "header", STATUS, Parts.<OpenItem>region("languages", state -> languages(state, tab))),
                Parts.<OpenItem>region("tabs", state -> tabs(state, tab)));
    }

    private static void tabs(State<? extends OpenItem> state, String selected) {
        OpenItem item = state.model();
        BiConsumer<String, Words> tab =
                (screen, label) -> Parts.tab(state, label, item.url(state, screen), screen.equals(selected));
        state.tree().open("kit:tabs").attribute("name", "item");
        if (item.may(Role.EDIT)) {
            tab.accept(EDIT, Words.of("Edit", "Bearbeiten"));
        }
        tab.accept(PREVIEW, Parts.PREVIEW);
        tab.accept(PUBLISHING, Words.of("Publishing", "Veröffentlichung"));
        tab.accept(HISTORY, Words.of("History", "Verlauf"));
        tab.accept(ORGANISE, Words.of("Organise", "Verwalten"));
        state.tree().close();
    }

    private static void languages(State<? extends OpenItem> state, String tab) {
        OpenItem item = state.model();
        List<String> written = Standing.of(item.editing(), item.node()).stream()
                .map(Standing::language)
                .toList();
        List<String> missing = item.editing().addresses(item.section()).site().languages().stream()
                .filter(language -> item.may(Role.EDIT) && !written.contains(language))
                .toList();
        if (written.size() + missing.size() < 2) {
            return;
        }
        state.tree().open("kit:group").attribute("kind", "switch");
        for (String language : written) {
            Url target = Whereto.item(state, item.node(), language, tab);
            Parts.link(
                    state,
                    null,
                    Parts.languageName(language),
                    target,
                    language.equals(item.draft().language()));
        }
        for (String language : missing) {
            Words label = Words.of("Add %s", "%s hinzufügen").with(Parts.languageName(language));
            Parts.link(state, null, label, item.url(state, "translate/" + language + "/"), false);
        }
        state.tree().close();
    }
}
