package org.masthead.content.core;

import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.masthead.content.categories.Categories;
import org.masthead.content.sections.Catalogue;
import org.masthead.platform.db.Sql;

/** This replica's copies of the catalogue and the categories, reloaded when their {@link Generation} has moved on. */
public final class Snapshots {
    private record Copy<T>(long generation, T value) {}

    private final AtomicReference<Copy<Catalogue>> catalogue = new AtomicReference<>();
    private final AtomicReference<Copy<Categories>> categories = new AtomicReference<>();

    public Catalogue catalogue(Sql sql, Generation generation) {
        return current(catalogue, generation.catalogue(), () -> Catalogue.load(sql));
    }

    public Categories categories(Sql sql, Generation generation) {
        return current(categories, generation.categories(), () -> Categories.load(sql));
    }

    private static <T> T current(AtomicReference<Copy<T>> holder, long generation, Supplier<T> load) {
        Copy<T> copy = holder.get();
        if (copy == null || copy.generation() != generation) {
            copy = new Copy<>(generation, load.get());
            holder.set(copy);
        }
        return copy.value();
    }
}
