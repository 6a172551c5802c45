package org.masthead.app.wordpress;

import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.masthead.app.client.ImportTarget;
import org.masthead.platform.kit.Outcome;

/** Runs an import and keeps what it sent and reported. Things are numbered from 1, in the order they were sent. */
final class Recording implements ImportTarget, ImportListener {
    static final Instant NOW = Instant.parse("2025-01-01T00:00:00Z");

    final List<String> sources = new ArrayList<>();
    final List<Category> categories = new ArrayList<>();
    final List<Item> items = new ArrayList<>();
    final List<Discussion> discussions = new ArrayList<>();
    final List<File> files = new ArrayList<>();
    final Map<String, String> redirects = new LinkedHashMap<>();
    final List<ItemReport> reports = new ArrayList<>();
    ImportSummary summary;

    static Recording of(Path export) {
        return new Recording().run(export, null);
    }

    Recording run(Path export, Path media) {
        MediaFolder folder = media == null ? null : new MediaFolder(media);
        summary = WordPressImport.run(new WordPressImport.Request(export, folder, NOW), this, this);
        return this;
    }

    String body(int index) {
        return items.get(index).item().fields().body();
    }

    List<String> paths() {
        return items.stream()
                .map(item -> item.item().folder() + "/" + item.item().name())
                .toList();
    }

    List<String> warnings() {
        return reports.stream().flatMap(report -> report.warnings().stream()).toList();
    }

    @Override
    public Set<String> reservedNames() {
        return Set.of("topics");
    }

    @Override
    public List<String> reserveIds(List<String> keys) {
        return keys.stream().map(key -> add(sources, key, "item").id()).toList();
    }

    @Override
    public List<Result> putCategories(List<Category> batch) {
        return batch.stream().map(c -> add(categories, c, "category")).toList();
    }

    @Override
    public List<Result> putItems(List<Item> batch) {
        return batch.stream().map(item -> add(items, item, "item")).toList();
    }

    @Override
    public Result putFile(File file) {
        return add(files, file, "asset");
    }

    private static <T> Result add(List<T> list, T thing, String type) {
        list.add(thing);
        return new Result("content." + type + ":" + list.size(), null, Outcome.CREATED, null, List.of());
    }

    @Override
    public void putComments(List<Discussion> threads) {
        discussions.addAll(threads);
    }

    @Override
    public void putRedirect(String from, String to) {
        redirects.put(from, to);
    }

    @Override
    public boolean isUnnamed() {
        return false;
    }

    @Override
    public void nameSite(String name, String language) {
        throw new AssertionError("The site has a name");
    }

    @Override
    public void progress(Stage stage, int done, int total) {}

    @Override
    public void finished(ItemReport item) {
        reports.add(item);
    }
}
