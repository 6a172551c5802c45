package org.masthead.content.administration;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.masthead.content.categories.Categories;
import org.masthead.content.categories.Category;
import org.masthead.content.categories.CategoryBody;
import org.masthead.content.categories.EditCategories;
import org.masthead.content.core.Addresses;
import org.masthead.content.core.Ids;
import org.masthead.content.core.Names;
import org.masthead.content.folders.Nodes;
import org.masthead.content.types.Field;
import org.masthead.platform.http.ServiceClient;
import org.masthead.platform.http.Version;
import org.masthead.platform.ids.ObjectId;
import org.masthead.platform.kit.Fields;
import org.masthead.platform.kit.Form;
import org.masthead.platform.kit.FormData;
import org.masthead.platform.kit.Outcome;
import org.masthead.platform.kit.Paginator;
import org.masthead.platform.kit.Parameter;
import org.masthead.platform.kit.Parameters;
import org.masthead.platform.kit.Screen;
import org.masthead.platform.kit.State;
import org.masthead.platform.kit.Table;
import org.masthead.platform.kit.Tabs;
import org.masthead.platform.kit.Text;
import org.masthead.platform.kit.Ui;
import org.masthead.platform.kit.Widget;
import org.masthead.platform.kit.Words;
import org.masthead.platform.pages.PageReply;

/** The category trees, walked one category at a time. */
final class CategoryScreens {
    private static final Words TITLE = Words.of("Categories", "Kategorien");
    private static final Words SUBCATEGORIES = Words.of("Subcategories", "Unterkategorien");
    private static final Parameter<String> NAME = Parameters.text(
                    "name", Words.of("Name in the address", "Name in der Adresse"), Names.MAX_NAME)
            .required();
    private static final Parameter<String> DESCRIPTION = Parameters.textArea(
                    "description", Words.of("Description", "Beschreibung"), Field.TEXT_LIMIT)
            .orElse("");
    private static final Parameter<String> PARENT =
            Parameters.choice("parent", Words.of("Belongs to", "Gehört zu")).required();
    private static final Parameter<Boolean> IN_MENU =
            Parameters.flag("inMenu", Words.of("Show in the menu", "Im Menü zeigen"));
    private static final Parameter<String> INDEX = Parameters.text(
                    "indexItem", Words.of("Introducing page", "Einleitende Seite"), 2000)
            .hint(
                    "The address of a page to show at the top. The category is in the menu only while that page is live.",
                    "Die Adresse einer Seite, die oben erscheint. Die Kategorie steht nur im Menü, solange diese Seite veröffentlicht ist.");

    /** @param languages those of the site, but for its first */
    private record Shown(Categories all, Category category, List<String> languages, String indexAddress) {
        List<Category> children() {
            return all.children(category);
        }
    }

    private static final Table<Category> TREES =
            Parts.table("trees", TITLE, TITLE, link(), Table.Column.text(Parts.KEY, Category::tree));

    private static final Form<Page<List<Category>>> NEW_TREE = Form.<Page<List<Category>>>of(
                    "tree", Fields.field(Parts.NEW_TITLE), Fields.field(Parts.NEW_KEY), Parts.submit("add", Parts.ADD))
            .on(
                    "add",
                    (state, data) -> open(
                            state,
                            state.model()
                                    .api()
                                    .post(
                                            "/category-trees",
                                            Map.of(
                                                    "key",
                                                    data.get(Parts.NEW_KEY),
                                                    "title",
                                                    data.get(Parts.NEW_TITLE)))));

    private static final Screen<Page<List<Category>>> LIST = Parts.screen(
            TITLE,
            Parts.backToSettings(),
            Ui.<Page<List<Category>>>group(
                    "with-aside",
                    Ui.<Page<List<Category>>, List<Category>>about(Page::value, TREES),
                    Ui.panel(Words.of("New tree", "Neuer Baum"), NEW_TREE)));

    private static final Table<Category> CHILDREN = Parts.table(
            "children",
            SUBCATEGORIES,
            Words.of("It has no subcategories.", "Sie hat keine Unterkategorien."),
            link(),
            Parts.words(
                    Words.of("In the menu", "Im Menü"),
                    child -> child.inMenu() ? Words.of("Yes", "Ja") : Words.of("No", "Nein")),
            Table.Column.of(
                    Words.of("Order", "Reihenfolge"),
                    Ui.<Category>group(
                            "actions",
                            Fields.<Category>button("up", Words.of("Up", "Nach oben"), Ui.Tone.NEUTRAL, Category::id),
                            Fields.<Category>button(
                                    "down", Words.of("Down", "Nach unten"), Ui.Tone.NEUTRAL, Category::id))));

    private static final Form<Page<Shown>> ORDER = Form.<Page<Shown>>of(
                    "order",
                    new Paginator<Page<Shown>, Category>(
                            "children",
                            50,
                            (state, offset, limit) ->
                                    Paginator.Rows.of(state.model().value().children(), offset, limit),
                            CHILDREN))
            .on("up", (state, data) -> shift(state, data, -1))
            .on("down", (state, data) -> shift(state, data, 1));

    private static final Form<Page<Shown>> NEW_CHILD = Form.<Page<Shown>>of(
                    "child", Fields.field(Parts.NEW_TITLE), Fields.field(NAME), Parts.submit("add", Parts.ADD))
            .on("add", (state, data) -> {
                state.model()
                        .api()
                        .post(
                                "/categories",
                                new CategoryBody(
                                        state.model().value().category().objectId(),
                                        data.get(NAME),
                                        data.get(Parts.NEW_TITLE),
                                        null,
                                        null,
                                        null,
                                        null,
                                        null));
                return Parts.saved(state);
            });

    private static final Form<Page<Shown>> DETAILS = Parts.<Shown>form(
                    "details",
                    CategoryScreens::fill,
                    Fields.field(Parts.NEW_TITLE),
                    Fields.field(DESCRIPTION),
                    Ui.<Page<Shown>, String>each(
                            page -> page.value().languages(),
                            Ui.choose(language ->
                                    Ui.stack(Fields.field(title(language)), Fields.field(description(language))))),
                    Ui.<Page<Shown>>when(
                            page -> page.value().category().parentId() != null,
                            Ui.<Page<Shown>>stack(
                                    Fields.field(NAME),
                                    Fields.<Page<Shown>>choice(PARENT, page -> parents(page.value())),
                                    Fields.field(IN_MENU))),
                    Fields.field(INDEX),
                    Ui.<Page<Shown>>group(
                            "actions",
                            Fields.button("save", Parts.SAVE, Ui.Tone.PRIMARY),
                            Ui.<Page<Shown>>when(
                                    page -> page.value().category().parentId() != null
                                            && page.value().children().isEmpty(),
                                    Fields.button("delete", Parts.DELETE, Ui.Tone.DANGER))))
            .on("save", CategoryScreens::save)
            .onEvenIfInvalid("delete", (state, _) -> {
                Category category = state.model().value().category();
                state.model().api().delete("/categories/" + category.objectId(), "");
                return Outcome.go(state.at("/categories/" + category.parentId() + "/"), Parts.REMOVED);
            });

    private static final Screen<Page<Shown>> ONE = Parts.screen(
            Text.<Page<Shown>>from(page -> page.value().category().wording().title()),
            Ui.<Page<Shown>>choose(page -> Optional.ofNullable(
                            page.value().category().parentId())
                    .flatMap(page.value().all()::find)
                    .map(parent ->
                            Parts.back(Words.verbatim(parent.wording().title()), "/categories/" + parent.id() + "/"))
                    .orElseGet(() -> Parts.back(TITLE, "/categories/"))),
            new Tabs<Page<Shown>>(
                    "category",
                    List.of(
                            new Tabs.Tab<>(
                                    "details",
                                    Words.of("Category", "Kategorie"),
                                    Ui.<Page<Shown>>group(
                                            "with-aside",
                                            Ui.<Page<Shown>>group(
                                                    "main",
                                                    Ui.panel(SUBCATEGORIES, ORDER),
                                                    Ui.panel(
                                                            Words.of("New subcategory", "Neue Unterkategorie"),
                                                            NEW_CHILD)),
                                            Ui.panel(Words.of("Details", "Angaben"), DETAILS))),
                            new Tabs.Tab<>("page", CategoryPageTab.TITLE, CategoryPageTab.CONTENT))));

    private CategoryScreens() {}

    static PageReply trees(Office office) {
        return LIST.serve(
                office.interaction(),
                new Page<>(office, office.read(editing -> editing.categories().roots()), ""));
    }

    static PageReply one(Office office) {
        Shown shown = office.read(editing -> {
            Category category = editing.categories().get(office.id(Ids.CATEGORY));
            List<String> own = Addresses.from(editing.siteMap(), Addresses.NAVIGATION, category.tree())
                    .site()
                    .languages();
            String index = Optional.ofNullable(category.indexId())
                    .flatMap(new Nodes(editing)::find)
                    .map(item -> requireNonNullElse(
                            editing.url(item), item.objectId().toString()))
                    .orElse("");
            return new Shown(
                    editing.categories(),
                    category,
                    Stream.concat(own.stream().skip(1), category.translations().keySet().stream())
                            .distinct()
                            .toList(),
                    index);
        });
        return ONE.serve(
                office.interaction(),
                new Page<>(office, shown, new Version(shown.category().version()).etag()));
    }

    private static Table.Column<Category> link() {
        return Parts.link(
                Parts.TITLE, category -> category.wording().title(), category -> "/categories/" + category.id() + "/");
    }

    private static Parameter<String> title(String language) {
        return Parameters.text(
                "title-" + language, Words.of("Title (%s)", "Titel (%s)").with(language), Names.MAX_TITLE);
    }

    private static Parameter<String> description(String language) {
        return Parameters.textArea(
                "description-" + language,
                Words.of("Description (%s)", "Beschreibung (%s)").with(language),
                Field.TEXT_LIMIT);
    }

    private static List<Widget.Option> parents(Shown shown) {
        Categories all = shown.all();
        return all.subtree(all.root(shown.category().tree()))
                .filter(other -> !all.trail(other).contains(shown.category()))
                .map(other -> new Widget.Option(
                        Long.toString(other.id()),
                        Words.verbatim(all.trail(other).stream()
                                .map(step -> step.wording().title())
                                .collect(Collectors.joining(" › ")))))
                .toList();
    }

    private static void fill(Shown shown, FormData data) {
        Category category = shown.category();
        data.set(Parts.NEW_TITLE, category.wording().title())
                .set(DESCRIPTION, category.wording().description())
                .set(NAME, category.name())
                .set(PARENT, String.valueOf(category.parentId()))
                .set(IN_MENU, category.inMenu())
                .set(INDEX, shown.indexAddress());
        category.translations()
                .forEach((language, wording) ->
                        data.set(title(language), wording.title()).set(description(language), wording.description()));
    }

    private static Outcome save(State<? extends Page<Shown>> state, FormData data) {
        Shown shown = state.model().value();
        List<CategoryBody.Translation> translations = shown.languages().stream()
                .filter(language -> data.find(title(language))
                        .or(() -> data.find(description(language)))
                        .isPresent())
                .map(language -> new CategoryBody.Translation(
                        language,
                        data.find(title(language)).orElse(data.get(Parts.NEW_TITLE)),
                        data.find(description(language)).orElse(null)))
                .toList();
        var body = new CategoryBody(
                data.find(PARENT).map(Ids.CATEGORY::id).orElse(null),
                data.find(NAME).orElse(null),
                data.get(Parts.NEW_TITLE),
                data.get(DESCRIPTION),
                translations,
                shown.category().parentId() == null || data.get(IN_MENU),
                null,
                data.find(INDEX)
                        .map(address -> Parts.item(state.model().office(), INDEX, address))
                        .orElse(null));
        state.model().api().put("/categories/" + shown.category().objectId(), data.get(Parts.SEEN), body);
        return Parts.saved(state);
    }

    private static Outcome shift(State<? extends Page<Shown>> state, FormData data, int places) {
        Office office = state.model().office();
        office.desk()
                .restructure(
                        office.api().caller(),
                        editing -> new EditCategories(editing)
                                .shift(editing.categories().get(Ids.CATEGORY.id(data.argument())), places));
        return Outcome.go(state.here());
    }

    private static Outcome open(State<?> state, ServiceClient.Answer created) {
        return Outcome.go(
                state.at("/categories/"
                        + Parts.number(ObjectId.parse(
                                created.json(JsonNode.class).path("id").asText())) + "/"),
                Parts.SAVED);
    }
}
