package org.masthead.content.administration;

import java.util.List;
import java.util.function.Function;
import org.masthead.content.core.Names;
import org.masthead.platform.kit.Fields;
import org.masthead.platform.kit.Form;
import org.masthead.platform.kit.Outcome;
import org.masthead.platform.kit.Screen;
import org.masthead.platform.kit.Table;
import org.masthead.platform.kit.Ui;
import org.masthead.platform.kit.Words;

/** The screen that lists workflows or lifecycles, and starts a new one. */
final class DefinitionList {
    record Entry(String key, Titled definition) {}

    record Titled(String title) {}

    private DefinitionList() {}

    /**
     * @param path both in the API and among the screens
     * @param fresh makes a new definition with that title
     */
    static Screen<Page<List<Entry>>> screen(Words title, Words about, String path, Function<String, Object> fresh) {
        Table<Entry> table = Parts.table(
                "definitions",
                title,
                title,
                Parts.link(Parts.TITLE, entry -> entry.definition().title(), entry -> path + "/" + entry.key() + "/"),
                Table.Column.text(Parts.KEY, Entry::key));
        Form<Page<List<Entry>>> create = Form.<Page<List<Entry>>>of(
                        "create",
                        Fields.field(Parts.NEW_TITLE),
                        Fields.field(Parts.NEW_KEY),
                        Parts.submit("add", Parts.ADD))
                .on("add", (state, data) -> {
                    String key = Names.key("key", data.get(Parts.NEW_KEY));
                    state.model().api().put(path + "/" + key, "", fresh.apply(data.get(Parts.NEW_TITLE)));
                    return Outcome.go(state.at(path + "/" + key + "/"), Parts.SAVED);
                });
        return Parts.screen(
                title,
                Parts.backToSettings(),
                Ui.paragraph(about),
                Ui.<Page<List<Entry>>>group(
                        "with-aside",
                        Ui.<Page<List<Entry>>, List<Entry>>about(Page::value, table),
                        Ui.panel(Words.of("New", "Neu"), create)));
    }
}
