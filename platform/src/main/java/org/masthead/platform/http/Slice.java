package org.masthead.platform.http;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One page of an API listing.
 *
 * @param next the {@code cursor} parameter for the following page; null on the last
 */
public record Slice<T>(List<T> items, @Nullable String next) {
    public static final int DEFAULT_LIMIT = 50;
    public static final int MAX_LIMIT = 500;

    /** The part of a listing that was asked for: up to {@code limit} rows whose key is above {@code after}. */
    public record Window(long after, int limit) {
        public static Window of(Call call) {
            String cursor = call.query("cursor").orElse("0");
            String limit = call.query("limit").orElse(Integer.toString(DEFAULT_LIMIT));
            if (!cursor.matches("[0-9a-z]{1,12}")) {
                throw Problem.badRequest("The cursor must be the \"next\" value of an earlier page.");
            }
            if (!limit.matches("[1-9][0-9]{0,3}") || Integer.parseInt(limit) > MAX_LIMIT) {
                throw Problem.badRequest("The limit must be a number from 1 to " + MAX_LIMIT + ".");
            }
            return new Window(Long.parseLong(cursor, Character.MAX_RADIX), Integer.parseInt(limit));
        }

        /** How many rows to fetch: one more than is shown tells whether another page follows. */
        public long fetch() {
            return limit + 1L;
        }

        public <R, T> Slice<T> slice(List<R> rows, java.util.function.ToLongFunction<R> key, Function<R, T> view) {
            String next = rows.size() > limit
                    ? Long.toString(key.applyAsLong(rows.get(limit - 1)), Character.MAX_RADIX)
                    : null;
            return new Slice<>(rows.stream().limit(limit).map(view).toList(), next);
        }
    }
}
