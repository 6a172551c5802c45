package org.masthead.platform.kit;

import java.util.List;
import java.util.Optional;

/** Shows a long list a page at a time. Its state is {@code NAME.page}. */
public record Paginator<M, R>(String name, int size, Source<M, R> source, Component<List<R>> content)
        implements Component<M> {
    static final String SUFFIX = ".page";

    @FunctionalInterface
    public interface Source<M, R> {
        Rows<R> fetch(State<? extends M> state, long offset, int limit);
    }

    /** @param total how many rows all pages have */
    public record Rows<R>(List<R> rows, long total) {
        /** One page of a list that is whole in memory. */
        public static <R> Rows<R> of(List<R> all, long offset, int limit) {
            return new Rows<>(all.stream().skip(offset).limit(limit).toList(), all.size());
        }
    }

    private record Page<R>(int number, Rows<R> rows) {}

    @Override
    public void write(State<? extends M> state) {
        Page<R> page = page(state);
        content.write(state.with(page.rows().rows()));
        long before = (page.number() - 1L) * size;
        state.tree()
                .open("kit:paginator")
                .attribute("baseURL", state.here().with(name + SUFFIX))
                .attribute("pageParam", name + SUFFIX)
                .attribute("param", name + SUFFIX)
                .attribute("pageNumber", page.number())
                .attribute("pageCount", Math.max(1, Math.ceilDiv(page.rows().total(), size)))
                .attribute("pageSize", size)
                .attribute("objectBegin", Math.min(before + 1, page.rows().total()))
                .attribute("objectEnd", before + page.rows().rows().size())
                .attribute("objectCount", page.rows().total())
                .close();
    }

    @Override
    public Optional<Outcome> act(State<? extends M> state) {
        return content.act(state.with(page(state).rows().rows()));
    }

    /** A page past the end, as after deleting its last row, becomes the first. */
    private Page<R> page(State<? extends M> state) {
        int number = state.parameter(name + SUFFIX)
                .filter(text -> text.matches("[1-9][0-9]{0,5}"))
                .map(Integer::parseInt)
                .orElse(1);
        Rows<R> rows = source.fetch(state, (number - 1L) * size, size);
        return rows.rows().isEmpty() && number > 1
                ? new Page<>(1, source.fetch(state, 0, size))
                : new Page<>(number, rows);
    }
}
