package org.masthead.content.administration;

import io.vertx.sqlclient.Row;
import java.util.List;
import java.util.Map;
import org.masthead.content.access.Role;
import org.masthead.content.core.Editing;
import org.masthead.content.core.Ids;
import org.masthead.content.core.Names;
import org.masthead.content.redirects.OldAddress;
import org.masthead.content.sections.Section;
import org.masthead.platform.kit.Component;
import org.masthead.platform.kit.Fields;
import org.masthead.platform.kit.Filter;
import org.masthead.platform.kit.Form;
import org.masthead.platform.kit.Outcome;
import org.masthead.platform.kit.Paginator;
import org.masthead.platform.kit.Parameter;
import org.masthead.platform.kit.Parameters;
import org.masthead.platform.kit.State;
import org.masthead.platform.kit.Table;
import org.masthead.platform.kit.Ui;
import org.masthead.platform.kit.Widget;
import org.masthead.platform.kit.Words;
import org.masthead.platform.url.Percent;

/** A section's redirects. An imported site has thousands, so they are searched and paged in the database. */
final class RedirectTab {
    static final Words TITLE = Words.of("Redirects", "Weiterleitungen");
    private static final Parameter<String> WORDS = Parameters.text(
                    "old", Words.of("Old address holds", "Alte Adresse enthält"), 200)
            .orElse("")
            .shownAs(Widget.input("search"));
    private static final Parameter<String> FROM = Parameters.text("from", Words.of("Old address", "Alte Adresse"), 2000)
            .required()
            .hint("Such as /refuse/ or /index.php?id=7.", "Etwa /muell/ oder /index.php?id=7.");
    private static final Parameter<String> TO = Parameters.text("to", Words.of("Leads to", "Führt zu"), 2000)
            .required()
            .hint(
                    "A page's address, which is followed if the page moves, or one elsewhere.",
                    "Die Adresse einer Seite, der bei einem Umzug gefolgt wird, oder eine externe.");

    private record Shown(long id, String from, String to) {}

    private static final Table<Shown> TABLE = Parts.table(
            "redirects",
            TITLE,
            Words.of("There are no such redirects.", "Es gibt keine solchen Weiterleitungen."),
            Table.Column.text(FROM.label(), Shown::from),
            Table.Column.text(TO.label(), Shown::to),
            Parts.removal(Shown::id));

    private static final Form<Page<?>> LIST = Form.<Page<?>>of(
                    "redirects", new Paginator<Page<?>, Shown>("redirects", 25, RedirectTab::page, TABLE))
            .on("remove", (state, data) -> {
                state.model()
                        .api()
                        .delete(
                                SectionScreens.path(state.model()) + "/redirects/" + Ids.REDIRECT.id(data.argument()),
                                "");
                return Outcome.go(state.here(), Parts.REMOVED);
            });

    private static final Form<Page<?>> ADD = Form.<Page<?>>of(
                    "redirect", Fields.field(FROM), Fields.field(TO), Parts.submit("add", Parts.ADD))
            .on("add", (state, data) -> {
                state.model()
                        .api()
                        .put(
                                SectionScreens.path(state.model()) + "/redirects",
                                "",
                                Map.of("from", data.get(FROM), "to", data.get(TO)));
                return Parts.saved(state);
            });

    static final Component<Page<?>> CONTENT = Ui.<Page<?>>group(
            "with-aside",
            Ui.<Page<?>>group("main", new Filter<Page<?>>("find", Parts.FILTER, Fields.field(WORDS)), LIST),
            Ui.<Page<?>>panel(Words.of("New redirect", "Neue Weiterleitung"), ADD));

    private RedirectTab() {}

    private static Paginator.Rows<Shown> page(State<? extends Page<?>> state, long offset, int limit) {
        String words = Names.fold(Filter.value(state.interaction(), WORDS).orElse(""));
        Office office = state.model().office();
        return office.read(editing -> {
            Section section = editing.catalogue().section(office.arguments().getFirst());
            editing.rights().require(Role.PREVIEW, section);
            List<Row> rows = editing.sql().rows("""
                    select *, count(*) over () as total from redirect
                    where scope = $1 and strpos('/' || path || '/?' || parameter || '=' || value, $2) > 0
                    order by id desc offset $3 limit $4
                    """, section.objectId().toString(), words, offset, (long) limit);
            return new Paginator.Rows<>(
                    rows.stream().map(row -> shown(editing, row)).toList(),
                    rows.isEmpty() ? 0 : rows.getFirst().getLong("total"));
        });
    }

    private static Shown shown(Editing editing, Row row) {
        var from = new OldAddress(row.getString("path"), row.getString("parameter"), row.getString("value"));
        return new Shown(
                row.getLong("id"), Percent.decode(from.toString()), Parts.address(editing, row.getString("target")));
    }
}
