package org.masthead.app.client;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.http.HttpRequest.BodyPublisher;
import java.net.http.HttpRequest.BodyPublishers;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.masthead.app.client.ApiClient.Versioned;

/** A section of a running site, reached through its API. */
public final class SectionImports implements ImportTarget {
    private static final long MAX_FILE_BYTES = 512L << 20;
    private static final String FIRST_SITE = "sites/main";
    private static final String INITIAL_NAME = "Masthead";
    private static final Set<String> FIXED_NAMES =
            Set.of("admin", "login", "api", "ccm", "cms-service", "comments", "files", "redirect", "themes");

    private final ApiClient api;
    private final String key;
    private final String section;

    private record Ids(List<Id> ids) {}

    private record Id(String source, String id) {}

    private record Results(List<Result> results) {}

    private record Redirect(String from, String to) {}

    /** Blocks to ask for the section, so that a wrong address, token or key shows before any long work. */
    public SectionImports(ApiClient api, String key) {
        this.api = api;
        this.key = key;
        this.section = "sections/" + ApiClient.encode(key);
        api.get(section, JsonNode.class);
    }

    @Override
    public Set<String> reservedNames() {
        JsonNode site = firstSite();
        if (!hasSectionAtRoot(site)) {
            return Set.of();
        }
        Set<String> names = new HashSet<>(FIXED_NAMES);
        for (JsonNode mount : site.path("mounts")) {
            names.add(mount.path("path").asText().replaceAll("^/|/$", ""));
        }
        return names;
    }

    @Override
    public List<String> reserveIds(List<String> sources) {
        return api.post(section + "/imports/ids", Map.of("sources", sources), Ids.class).ids().stream()
                .map(Id::id)
                .toList();
    }

    @Override
    public List<Result> putCategories(List<Category> categories) {
        List<Result> results = new ArrayList<>();
        for (int from = 0; from < categories.size(); from += MAX_KEYS) {
            results.addAll(isolatingFaults(
                    categories.subList(from, Math.min(from + MAX_KEYS, categories.size())),
                    some -> api.post(section + "/imports/categories", Map.of("categories", some), Results.class)));
        }
        return results;
    }

    @Override
    public List<Result> putItems(List<Item> items) {
        return isolatingFaults(
                items, some -> api.post(section + "/imports/items", Map.of("items", some), Results.class));
    }

    /** If the site refuses a batch as a whole, halves it until only the entries at fault fail. */
    private static <T> List<Result> isolatingFaults(List<T> batch, Function<List<T>, Results> send) {
        try {
            return send.apply(batch).results();
        } catch (ApiException e) {
            if (batch.size() <= 1 || !e.isAboutTheRequest()) {
                return List.of(failure(e));
            }
            List<Result> results = new ArrayList<>(isolatingFaults(batch.subList(0, batch.size() / 2), send));
            results.addAll(isolatingFaults(batch.subList(batch.size() / 2, batch.size()), send));
            return results;
        }
    }

    @Override
    public Result putFile(File file) {
        if (file.length() > MAX_FILE_BYTES) {
            return Result.failed("The file is larger than 512 MB.");
        }
        String path = section + "/assets?name=" + ApiClient.encode(file.name()) + "&source="
                + ApiClient.encode(file.source());
        BodyPublisher body = file.length() == 0
                ? BodyPublishers.noBody()
                : BodyPublishers.fromPublisher(BodyPublishers.ofInputStream(() -> open(file)), file.length());
        try {
            return api.upload("POST", path, "application/octet-stream", body, Result.class);
        } catch (ApiException e) {
            return failure(e);
        }
    }

    private static InputStream open(File file) {
        try {
            return file.content().open();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Result failure(ApiException e) {
        if (!e.isAboutTheRequest()) {
            throw e;
        }
        return Result.failed(String.valueOf(e.getMessage()));
    }

    @Override
    public void putComments(List<Discussion> threads) {
        api.post("forums/comments/imports", Map.of("threads", threads), JsonNode.class);
    }

    @Override
    public void putRedirect(String from, String to) {
        api.put(section + "/redirects", new Redirect(from, to));
    }

    @Override
    public boolean isUnnamed() {
        JsonNode site = firstSite();
        return hasSectionAtRoot(site) && site.path("name").asText().equals(INITIAL_NAME);
    }

    @Override
    public void nameSite(String name, String language) {
        Versioned<ObjectNode> site = api.getVersioned(FIRST_SITE, ObjectNode.class);
        site.value().put("name", name).putArray("languages").add(language);
        api.putVersioned(FIRST_SITE, site);
    }

    /** Empty if it was removed, or is not for this token to see. */
    private JsonNode firstSite() {
        try {
            return api.get(FIRST_SITE, JsonNode.class);
        } catch (ApiException e) {
            if (e.status() != 403 && e.status() != 404) {
                throw e;
            }
            return MissingNode.getInstance();
        }
    }

    private boolean hasSectionAtRoot(JsonNode site) {
        return site.path("mounts")
                .valueStream()
                .anyMatch(mount -> mount.path("path").asText().equals("/")
                        && mount.path("application").asText().equals("content")
                        && mount.path("instance").asText().equals(key));
    }
}
