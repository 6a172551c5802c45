package org.masthead.content.administration;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.masthead.content.categories.CategoryPage;
import org.masthead.content.core.Ids;
import org.masthead.content.core.Names;
import org.masthead.content.folders.Nodes;
import org.masthead.content.items.Revisions;
import org.masthead.platform.ids.ObjectId;
import org.masthead.platform.kit.Component;
import org.masthead.platform.kit.Fields;
import org.masthead.platform.kit.Form;
import org.masthead.platform.kit.FormData;
import org.masthead.platform.kit.Outcome;
import org.masthead.platform.kit.Parameter;
import org.masthead.platform.kit.Parameters;
import org.masthead.platform.kit.State;
import org.masthead.platform.kit.Table;
import org.masthead.platform.kit.Ui;
import org.masthead.platform.kit.Widget;
import org.masthead.platform.kit.Words;

/** How a category's page is made up: its order, quick links and promoted items. */
final class CategoryPageTab {
    static final Words TITLE = Words.of("Its page", "Ihre Seite");
    private static final Parameter<String> ORDER = Parameters.choice(
                    "order", Words.of("Order of the list", "Reihenfolge der Liste"))
            .orElse(CategoryPage.Order.NEWEST.name());
    private static final Parameter<String> LAYOUT = Parameters.text("layout", Words.of("Layout", "Layout"), 63)
            .hint(
                    "A page class that the theme knows; usually left empty.",
                    "Eine Seitenklasse, die das Design kennt; meist leer.");
    private static final Parameter<String> TARGET =
            Parameters.text("target", Words.of("Address", "Adresse"), 2000).required();
    private static final Parameter<String> NOTE =
            Parameters.text("description", Words.of("Description", "Beschreibung"), Names.MAX_TITLE);
    private static final Parameter<String> ITEM = Parameters.text(
                    "item", Words.of("Address of a page", "Adresse einer Seite"), 2000)
            .required();

    private record Line(int place, String title, String address) {}

    private static final Form<Page<CategoryPage>> LAYOUT_FORM = Parts.<CategoryPage>form(
                    "makeUp",
                    (page, data) -> data.set(
                                    ORDER,
                                    requireNonNullElse(page.order(), CategoryPage.Order.NEWEST)
                                            .name())
                            .set(LAYOUT, page.layout())
                            .setAll(
                                    Parts.COMPONENTS,
                                    page.allComponents().stream()
                                            .map(Enum::name)
                                            .toList()),
                    Fields.choice(
                            ORDER,
                            _ -> List.of(
                                    new Widget.Option("NEWEST", Words.of("Newest first", "Neueste zuerst")),
                                    new Widget.Option("OLDEST", Words.of("Earliest first", "Früheste zuerst")),
                                    new Widget.Option("TITLE", Words.of("By title", "Nach Titel")))),
                    Fields.field(LAYOUT),
                    Parts.components(),
                    Parts.submit("save", Parts.SAVE))
            .on(
                    "save",
                    (state, data) -> save(
                            state,
                            data,
                            old -> new CategoryPage(
                                    CategoryPage.Order.valueOf(data.get(ORDER)),
                                    data.find(LAYOUT).orElse(null),
                                    Parts.components(data),
                                    old.quickLinks(),
                                    old.promoted())));

    private static final Component<Page<CategoryPage>> QUICK_LINKS = Ui.panel(
            Words.of("Quick links", "Direktlinks"),
            lines(
                            "quickLinks",
                            Words.of("Quick links", "Direktlinks"),
                            Words.of("It shows those of the category above.", "Sie zeigt die der Kategorie darüber."),
                            page -> page.value().allQuickLinks().stream()
                                    .map(link -> List.of(link.title(), Parts.address(page.office(), link.target())))
                                    .toList())
                    .on("remove", (state, data) -> withLinks(state, data, links -> without(links, data))),
            Parts.<CategoryPage>form(
                            "quickLink",
                            (_, _) -> {},
                            Fields.field(Parts.NEW_TITLE),
                            Fields.field(TARGET),
                            Fields.field(NOTE),
                            Parts.submit("add", Parts.ADD))
                    .on(
                            "add",
                            (state, data) -> withLinks(
                                    state,
                                    data,
                                    links -> Parts.plus(
                                            links,
                                            new CategoryPage.QuickLink(
                                                    data.get(Parts.NEW_TITLE),
                                                    data.get(TARGET),
                                                    data.find(NOTE).orElse(null))))));

    private static final Component<Page<CategoryPage>> PROMOTED = Ui.panel(
            Words.of("Promoted in the directory", "Im Verzeichnis hervorgehoben"),
            lines(
                            "promoted",
                            Words.of("Promoted pages", "Hervorgehobene Seiten"),
                            Words.of("No page is promoted.", "Keine Seite ist hervorgehoben."),
                            page -> page.value().allPromoted().stream()
                                    .map(id -> List.of(
                                            title(page.office(), id), Parts.address(page.office(), id.toString())))
                                    .toList())
                    .on("remove", (state, data) -> withPromoted(state, data, items -> without(items, data))),
            Parts.<CategoryPage>form("promote", (_, _) -> {}, Fields.field(ITEM), Parts.submit("add", Parts.ADD))
                    .on(
                            "add",
                            (state, data) -> withPromoted(
                                    state,
                                    data,
                                    items -> Parts.plus(
                                            items, Parts.item(state.model().office(), ITEM, data.get(ITEM))))));

    static final Component<Page<?>> CONTENT = Ui.<Page<?>, Page<CategoryPage>>about(
            page -> Page.read(page.office(), path(page), CategoryPage.class),
            Ui.<Page<CategoryPage>>group(
                    "with-aside",
                    Ui.<Page<CategoryPage>>group("main", QUICK_LINKS, PROMOTED),
                    Ui.panel(Words.of("List and layout", "Liste und Layout"), LAYOUT_FORM)));

    private CategoryPageTab() {}

    private static Form<Page<CategoryPage>> lines(
            String name, Words caption, Words whenEmpty, Function<Page<CategoryPage>, List<List<String>>> entries) {
        Table<Line> table = Parts.table(
                name,
                caption,
                whenEmpty,
                Table.Column.text(Parts.TITLE, Line::title),
                Table.Column.text(TARGET.label(), Line::address),
                Parts.removal(Line::place));
        return Parts.<CategoryPage>form(
                name,
                (_, _) -> {},
                Ui.<Page<CategoryPage>, List<Line>>about(
                        entries.andThen(all -> IntStream.range(0, all.size())
                                .mapToObj(place -> new Line(
                                        place,
                                        all.get(place).getFirst(),
                                        all.get(place).getLast()))
                                .toList()),
                        table));
    }

    private static String title(Office office, ObjectId item) {
        return office.read(editing -> new Nodes(editing)
                .find(item.number(Ids.ITEM))
                .filter(node -> !node.isFolder())
                .map(node -> new Revisions(editing).draft(node, null).title())
                .orElse(item.toString()));
    }

    private static <T> List<T> without(List<T> list, FormData data) {
        return IntStream.range(0, list.size())
                .filter(place -> place != Integer.parseInt(data.argument()))
                .mapToObj(list::get)
                .toList();
    }

    private static Outcome withLinks(
            State<? extends Page<CategoryPage>> state,
            FormData data,
            UnaryOperator<List<CategoryPage.QuickLink>> change) {
        return save(
                state,
                data,
                old -> new CategoryPage(
                        old.order(),
                        old.layout(),
                        old.components(),
                        change.apply(old.allQuickLinks()),
                        old.promoted()));
    }

    private static Outcome withPromoted(
            State<? extends Page<CategoryPage>> state, FormData data, UnaryOperator<List<ObjectId>> change) {
        return save(
                state,
                data,
                old -> new CategoryPage(
                        old.order(),
                        old.layout(),
                        old.components(),
                        old.quickLinks(),
                        change.apply(old.allPromoted())));
    }

    private static Outcome save(
            State<? extends Page<CategoryPage>> state, FormData data, UnaryOperator<CategoryPage> change) {
        state.model()
                .api()
                .put(
                        path(state.model()),
                        data.get(Parts.SEEN),
                        change.apply(state.model().value()));
        return Parts.saved(state);
    }

    private static String path(Page<?> page) {
        return "/categories/" + page.office().id(Ids.CATEGORY) + "/page";
    }
}
