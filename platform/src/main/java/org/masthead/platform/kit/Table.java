package org.masthead.platform.kit;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.masthead.platform.pages.DataTree;

/**
 * Rows of a model in columns. Its state is {@code NAME.sort}; put it in a {@link Paginator} of the same name to page it.
 *
 * @param empty what is shown in its place when there are no rows
 */
public record Table<R>(String name, Words caption, List<Column<R>> columns, Component<Object> empty)
        implements Component<List<R>> {
    /** @param sortKey null if the table cannot be sorted by it */
    public record Column<R>(Words heading, @Nullable String sortKey, Component<? super R> cell) {
        public static <R> Column<R> of(Words heading, Component<? super R> cell) {
            return new Column<>(heading, null, cell);
        }

        /** Of text that is not translated. */
        public static <R> Column<R> text(Words heading, Function<? super R, ? extends @Nullable Object> value) {
            return of(heading, Ui.<R>text(Text.<R>from(value)));
        }
    }

    public record Order(String key, boolean descending) {}

    /** The order that the user chose, for whoever fetches the rows. Its key is always one of the columns'. */
    public Optional<Order> order(State<?> state) {
        return state.parameter(name + ".sort")
                .map(text -> new Order(text.replaceFirst("^-", ""), text.startsWith("-")))
                .filter(order -> columns.stream().anyMatch(column -> order.key().equals(column.sortKey())));
    }

    @Override
    public void write(State<? extends List<R>> state) {
        Optional<Order> order = order(state);
        if (state.model().isEmpty()) {
            empty.write(state);
            return;
        }
        DataTree tree = state.tree().open("kit:table").attribute("name", name).attribute("caption", state.say(caption));
        for (Column<R> column : columns) {
            tree.open("kit:column").attribute("heading", state.say(column.heading()));
            if (column.sortKey() != null) {
                Optional<Order> own = order.filter(chosen -> chosen.key().equals(column.sortKey()));
                String next = (own.filter(chosen -> !chosen.descending()).isPresent() ? "-" : "") + column.sortKey();
                tree.attribute(
                                "href",
                                state.here().with(name + Paginator.SUFFIX).with(name + ".sort", next))
                        .attribute(
                                "sorted",
                                own.map(chosen -> chosen.descending() ? "descending" : "ascending")
                                        .orElse(null));
            }
            tree.close();
        }
        for (R row : state.model()) {
            tree.open("kit:row");
            for (Column<R> column : columns) {
                tree.open("kit:cell");
                column.cell().write(state.with(row));
                tree.close();
            }
            tree.close();
        }
        tree.close();
    }

    @Override
    public Optional<Outcome> act(State<? extends List<R>> state) {
        return state.model().stream()
                .flatMap(row -> columns.stream().flatMap(column -> column.cell().act(state.with(row)).stream()))
                .findFirst();
    }
}
