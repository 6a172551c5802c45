package org.masthead.search.web;

import java.util.List;
import java.util.function.Predicate;
import org.masthead.platform.http.Caller;
import org.masthead.platform.http.Problem;
import org.masthead.platform.kit.Component;
import org.masthead.platform.kit.Interaction;
import org.masthead.platform.kit.Phrasebook;
import org.masthead.platform.kit.Screen;
import org.masthead.platform.kit.ScreenMap;
import org.masthead.platform.kit.State;
import org.masthead.platform.kit.Words;
import org.masthead.search.curation.Curation;

/** The screens below {@code /admin/search/}. */
public record SearchScreens(Office office) {
    private static final Phrasebook PHRASES = Phrasebook.of("platform", "search");

    /** What every screen is about. */
    record Desk(Office office, Caller caller) {
        boolean isEditor() {
            return office.finder().isEditor(caller);
        }

        boolean isCurator() {
            return office.finder().isCurator(caller);
        }

        Curation curation() {
            return office.curationFor(caller);
        }
    }

    private record Tab(String path, Words title, Component<Desk> content, Predicate<Desk> offered) {}

    private static final List<Tab> TABS = List.of(
            new Tab(
                    "/search/",
                    Words.of("Search drafts", "Entwürfe durchsuchen"),
                    DraftsScreen.CONTENT,
                    Desk::isEditor),
            new Tab("/search/synonyms/", CurationScreens.SYNONYMS_TITLE, CurationScreens.SYNONYMS, Desk::isCurator),
            new Tab("/search/promoted/", CurationScreens.PROMOTED_TITLE, CurationScreens.PROMOTED, Desk::isCurator),
            new Tab("/search/missed/", CurationScreens.MISSED_TITLE, CurationScreens.MISSED, Desk::isCurator),
            new Tab(
                    "/search/index/",
                    Words.of("Search index", "Suchindex"),
                    IndexScreen.CONTENT,
                    desk -> desk.caller().identity().administrator()));

    public void addTo(ScreenMap screens) {
        for (Tab tab : TABS) {
            Screen<Desk> screen =
                    Screen.<Desk>of("admin", "search", tab.title(), state -> navigation(state, tab), tab.content());
            screens.add(tab.path(), (request, _) -> {
                var desk = new Desk(office, request.call().caller());
                if (!tab.offered().test(desk)) {
                    throw Problem.forbidden("You may not open this screen.");
                }
                return screen.serve(Interaction.of(request, PHRASES), desk);
            });
        }
    }

    private static void navigation(State<? extends Desk> state, Tab current) {
        List<Tab> offered =
                TABS.stream().filter(tab -> tab.offered().test(state.model())).toList();
        if (offered.size() > 1) {
            state.tree().open("kit:tabs").attribute("name", "search");
            offered.forEach(tab -> state.tree()
                    .open("kit:tab")
                    .attribute("href", state.at(tab.path()))
                    .attribute("selected", tab.equals(current) ? true : null)
                    .attribute("label", state.say(tab.title()))
                    .close());
            state.tree().close();
        }
    }
}
