package org.masthead.content.imports;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.masthead.content.core.Desk;
import org.masthead.content.core.Editing;
import org.masthead.content.core.Ids;
import org.masthead.content.sections.Section;
import org.masthead.platform.http.Call;
import org.masthead.platform.http.Problem;
import org.masthead.platform.http.Reply;
import org.masthead.platform.http.Routes;
import org.masthead.platform.ids.ObjectId;

/** The API through which another system's content comes in: in batches, where one bad entry costs only itself. */
public record ImportRoutes(Desk desk) {
    private static final int BODY_LIMIT = 16 << 20;
    private static final int ITEM_LIMIT = 200;
    private static final int ENTRY_LIMIT = 1000;

    record Keys(List<String> sources) {}

    record Reserved(String source, ObjectId id) {}

    record Reservations(List<Reserved> ids) {}

    record ItemBatch(List<ImportItem.Entry> items) {}

    record CategoryBatch(List<ImportCategories.Entry> categories) {}

    record Results(List<Result> results) {}

    public void addTo(Routes routes) {
        routes.post("/api/v1/sections/:section/imports/ids", this::reserve)
                .post("/api/v1/sections/:section/imports/categories", this::categories)
                .post("/api/v1/sections/:section/imports/items", this::items);
    }

    private Reply reserve(Call call) {
        List<String> keys = batch(call, Keys.class, Keys::sources, ENTRY_LIMIT);
        return desk.edit(call.caller(), editing -> {
            Map<String, Sources.Source> sources = new Sources(editing, section(editing, call)).reserve(keys);
            return Reply.json(new Reservations(keys.stream()
                    .map(key -> new Reserved(
                            key, Ids.ITEM.id(requireNonNull(sources.get(key)).itemId())))
                    .toList()));
        });
    }

    private Reply categories(Call call) {
        List<ImportCategories.Entry> entries = batch(call, CategoryBatch.class, CategoryBatch::categories, ENTRY_LIMIT);
        return desk.restructure(
                call.caller(),
                editing ->
                        Reply.json(new Results(new ImportCategories(editing, section(editing, call)).apply(entries))));
    }

    private Reply items(Call call) {
        List<ImportItem.Entry> entries = batch(call, ItemBatch.class, ItemBatch::items, ITEM_LIMIT);
        return desk.edit(call.caller(), editing -> {
            Section section = section(editing, call);
            Map<String, Sources.Source> sources = new Sources(editing, section)
                    .reserve(entries.stream().map(ImportItem.Entry::source).toList());
            var results = new ArrayList<Result>();
            var fresh = new NewItems(
                    editing,
                    section,
                    entries,
                    sources.values().stream().map(Sources.Source::itemId).toList());
            for (ImportItem.Entry entry : entries) {
                try {
                    Sources.Source source = Optional.ofNullable(sources.remove(entry.source()))
                            .orElseThrow(() ->
                                    Problem.invalid("source", "An earlier entry of this batch has the same key."));
                    results.add(fresh.take(entry, source.itemId()).orElseGet(() -> {
                        fresh.flush();
                        return editing.attempt(() -> new ImportItem(editing, section).apply(entry, source));
                    }));
                } catch (Problem problem) {
                    results.add(Result.failed(entry.source(), problem));
                }
            }
            fresh.flush();
            Statistics.refreshIfOutgrown(editing.sql());
            return Reply.json(new Results(results));
        });
    }

    private static <B, E> List<E> batch(Call call, Class<B> type, Function<B, List<E>> entries, int limit) {
        call.identity().requireAdministrator();
        List<E> batch = entries.apply(call.json(type, BODY_LIMIT));
        if (batch.size() > limit) {
            throw Problem.tooLarge("A batch has " + limit + " entries at most; this one has " + batch.size() + ".");
        }
        return batch;
    }

    private static Section section(Editing editing, Call call) {
        return editing.catalogue().section(call.path("section"));
    }
}
