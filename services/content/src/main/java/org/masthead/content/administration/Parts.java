package org.masthead.content.administration;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.masthead.content.access.Role;
import org.masthead.content.categories.NavigationComponent;
import org.masthead.content.centre.Centre;
import org.masthead.content.core.Addresses;
import org.masthead.content.core.Editing;
import org.masthead.content.core.Ids;
import org.masthead.content.core.Names;
import org.masthead.content.core.Target;
import org.masthead.content.folders.Nodes;
import org.masthead.content.items.Identify;
import org.masthead.platform.ids.ObjectId;
import org.masthead.platform.kit.Component;
import org.masthead.platform.kit.Fields;
import org.masthead.platform.kit.Form;
import org.masthead.platform.kit.FormData;
import org.masthead.platform.kit.Invalid;
import org.masthead.platform.kit.Notice;
import org.masthead.platform.kit.Outcome;
import org.masthead.platform.kit.Parameter;
import org.masthead.platform.kit.Parameters;
import org.masthead.platform.kit.Screen;
import org.masthead.platform.kit.State;
import org.masthead.platform.kit.Table;
import org.masthead.platform.kit.Text;
import org.masthead.platform.kit.Ui;
import org.masthead.platform.kit.Upload;
import org.masthead.platform.kit.Widget;
import org.masthead.platform.kit.Words;
import org.masthead.platform.url.Percent;

/** What the administration screens have in common. */
final class Parts {
    static final Words TITLE = Words.of("Title", "Titel");
    static final Words NAME = Words.of("Name", "Name");
    static final Words KEY = Words.of("Key", "Schlüssel");
    static final Words TYPE = Words.of("Type", "Typ");
    static final Words ACTIONS = Words.of("Actions", "Aktionen");
    static final Words SAVE = Words.of("Save", "Speichern");
    static final Words ADD = Words.of("Add", "Hinzufügen");
    static final Words REMOVE = Words.of("Remove", "Entfernen");
    static final Words DELETE = Words.of("Delete", "Löschen");
    static final Words FILTER = Words.of("Filter", "Filtern");
    static final Notice SAVED = new Notice("Your change has been saved.", "Ihre Änderung wurde gespeichert.");
    static final Notice REMOVED = new Notice("It has been removed.", "Es wurde entfernt.");

    /** The ETag under which a form was first shown, so that a save from an old page overwrites nothing. */
    static final Parameter<String> SEEN = Parameters.hidden("seen").orElse("");

    static final Parameter<String> NEW_KEY = Parameters.text("key", KEY, 63)
            .required()
            .hint(
                    "Lower-case letters, digits and hyphens. It cannot be changed later.",
                    "Kleinbuchstaben, Ziffern und Bindestriche. Er lässt sich später nicht ändern.");
    static final Parameter<String> NEW_TITLE =
            Parameters.text("title", TITLE, Names.MAX_TITLE).required();

    static final Parameter<String> COMPONENTS = Parameters.choice(
                    "components",
                    Words.of("More lists of categories for the theme", "Weitere Kategorienlisten für das Design"))
            .shownAs(Widget.CHECKBOXES)
            .array(0, NavigationComponent.values().length);

    private Parts() {}

    static Component<Object> components() {
        return Fields.choice(
                COMPONENTS,
                _ -> List.of(
                        new Widget.Option("ROOT", Words.of("The root", "Die Wurzel")),
                        new Widget.Option("TOP_LEVEL", Words.of("The top level", "Die oberste Ebene")),
                        new Widget.Option("SIBLINGS", Words.of("The same level", "Dieselbe Ebene")),
                        new Widget.Option("CHILDREN", Words.of("The level below", "Die Ebene darunter")),
                        new Widget.Option("HIERARCHY", Words.of("The whole tree", "Der ganze Baum"))));
    }

    static List<NavigationComponent> components(FormData data) {
        return data.all(COMPONENTS).stream().map(NavigationComponent::valueOf).toList();
    }

    /** The item at an address that was typed into a field. */
    static ObjectId item(Office office, Parameter<String> field, String address) {
        return Target.parse(office.read(editing ->
                        new Identify(editing, editing.catalogue().sections().getFirst()).apply(address)))
                .filter(target -> target.is(Ids.ITEM))
                .map(Target::objectId)
                .orElseThrow(() -> new Invalid(
                        field.name(),
                        Words.of("There is no page at this address.", "Unter dieser Adresse gibt es keine Seite.")));
    }

    /** A stored link as people know it: the address, where the user may know it, in place of the id. */
    static String address(Office office, String stored) {
        return office.read(editing -> address(editing, stored));
    }

    static String address(Editing editing, String stored) {
        return Percent.decode(Target.parse(stored)
                .filter(target -> !target.is(Ids.ASSET))
                .flatMap(target -> target.is(Ids.CATEGORY)
                        ? editing.categories()
                                .find(target.id())
                                .flatMap(category -> Addresses.from(
                                                editing.siteMap(), Addresses.NAVIGATION, category.tree())
                                        .category(
                                                category.tree(),
                                                editing.categories().path(category)))
                        : new Nodes(editing)
                                .find(target.id())
                                .filter(node -> editing.rights().may(Role.PREVIEW, node))
                                .map(editing::url))
                .orElse(stored));
    }

    @SafeVarargs
    static <M> Screen<M> screen(Text<? super M> title, Component<? super M>... body) {
        return Screen.<M>of(Centre.APPLICATION, "administration", title, body);
    }

    static Component<Object> back(Words label, String path) {
        return Ui.group("trail", Ui.link(label, state -> state.at(path)));
    }

    static Component<Object> backToSettings() {
        return back(Words.of("Settings", "Einstellungen"), "/settings/");
    }

    @SafeVarargs
    static <R> Table<R> table(String name, Words caption, Words whenEmpty, Table.Column<R>... columns) {
        return new Table<>(name, caption, List.of(columns), Ui.empty(whenEmpty));
    }

    static <R> Table.Column<R> words(Words heading, Function<R, Words> value) {
        return Table.Column.of(heading, Ui.<R>text(value::apply));
    }

    static <R> Table.Column<R> link(Words heading, Function<R, Object> label, Function<R, String> path) {
        return Table.Column.of(heading, Ui.<R>link(Text.from(label), state -> state.at(path.apply(state.model()))));
    }

    /** A button in each row, for the action {@code remove} of the form around the table. */
    static <R> Table.Column<R> removal(Function<R, Object> argument) {
        return Table.Column.of(ACTIONS, Fields.<R>button("remove", REMOVE, Ui.Tone.DANGER, argument));
    }

    static <M> Component<M> submit(String action, Words label) {
        return Ui.group("actions", Fields.<M>button(action, label, Ui.Tone.PRIMARY));
    }

    /** A form about a versioned document. */
    @SafeVarargs
    static <T> Form<Page<T>> form(String name, BiConsumer<T, FormData> start, Component<? super Page<T>>... body) {
        return Form.<Page<T>>of(name, Fields.field(SEEN), Ui.<Page<T>>stack(body))
                .starting((page, data) -> start.accept(page.value(), data.set(SEEN, page.etag())));
    }

    /** A form around a table of part of a versioned document, for the buttons in its rows. */
    static <T, R> Form<Page<T>> rows(Table<R> table, Function<T, List<R>> rows) {
        return Parts.<T>form(
                table.name(), (_, _) -> {}, Ui.<Page<T>, List<R>>about(page -> rows.apply(page.value()), table));
    }

    static Outcome saved(State<?> state) {
        return Outcome.go(state.here(), SAVED);
    }

    static <T> List<T> plus(List<T> list, T more) {
        return Stream.concat(list.stream(), Stream.of(more)).toList();
    }

    static String number(ObjectId id) {
        return id.key().getFirst();
    }

    static Widget.Option none(String english, String german) {
        return new Widget.Option("", Words.of(english, german));
    }

    static InputStream open(Upload upload) {
        try {
            return upload.content().open();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
