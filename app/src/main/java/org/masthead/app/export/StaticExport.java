package org.masthead.app.export;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.masthead.app.client.ApiClient;
import org.masthead.app.client.ApiException;
import org.masthead.app.client.Politely;
import org.masthead.platform.url.Percent;
import org.masthead.platform.url.UrlPaths;

/** Copies what a visitor can reach into a folder. A later run asks only what has changed, and removes what has gone. */
public final class StaticExport implements AutoCloseable {
    private static final Duration POLL = Duration.ofSeconds(1);
    private static final Duration PATIENCE = Duration.ofSeconds(60);

    private final ApiClient api;
    private final URI site;
    private final String root;
    private final ExportFolder folder;
    private final HttpClient http =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private Map<String, Copy> copies = Map.of();

    public record Report(int files, int written, int removed, List<String> failures) {}

    /** What became of one address. */
    private record Copy(
            String file,
            @Nullable String etag,
            Set<String> links,
            @Nullable String redirect) {}

    private record State(String stamp) {}

    public StaticExport(ApiClient api, URI site, Path folder) throws IOException {
        this.api = api;
        this.site = site;
        this.root = UrlPaths.canonical(site.getRawPath() + "/");
        this.folder = new ExportFolder(folder);
    }

    /** Runs again whenever the site has changed, until the thread is interrupted. */
    public void follow(Consumer<Report> done, Consumer<String> trouble) throws InterruptedException {
        String exported = "";
        String complaint = "";
        while (true) {
            try {
                String stamp = api.get("state", State.class).stamp() + " " + stampOfForums();
                if (!stamp.equals(exported) || anyPortalHasChanged()) {
                    Report report = run();
                    done.accept(report);
                    exported = report.failures().isEmpty() ? stamp : "";
                }
                complaint = "";
            } catch (ApiException | IOException failure) {
                if (!complaint.equals(failure.getMessage())) {
                    complaint = String.valueOf(failure.getMessage());
                    trouble.accept(complaint + " Trying again every second.");
                }
            }
            Thread.sleep(POLL);
        }
    }

    /** Empty while there is no forum role to ask, which must not hold up the content. */
    private String stampOfForums() {
        try {
            return api.get("forums/_state", State.class).stamp();
        } catch (ApiException away) {
            return "";
        }
    }

    /** The stamp covers content and forums. A portal also changes with its own edits, with feeds and with the date. */
    private boolean anyPortalHasChanged() throws IOException, InterruptedException {
        for (String address : new StartingPoints(api, site, root).ofPortals(copies.keySet())) {
            HttpResponse<Void> head =
                    Politely.send(http, request(address).HEAD().build(), HttpResponse.BodyHandlers.discarding());
            String etag =
                    head.statusCode() == 200 ? head.headers().firstValue("ETag").orElse(null) : null;
            if (!Objects.equals(etag, requireNonNull(copies.get(address)).etag())) {
                return true;
            }
        }
        return false;
    }

    public Report run() throws IOException, InterruptedException {
        var next = new LinkedHashMap<String, Copy>();
        var failures = new ArrayList<String>();
        var seen = new LinkedHashSet<>(new StartingPoints(api, site, root).all());
        var queue = new ArrayDeque<>(seen);
        var links = new StaticLinks(root, this::mediaType);
        folder.begin();
        while (!queue.isEmpty()) {
            String address = queue.poll();
            Copy copy = copies.get(address);
            try {
                copy = fetch(address, copy, links);
            } catch (IOException failure) {
                failures.add(address + " could not be exported: " + failure.getMessage());
            }
            if (copy != null) {
                next.put(address, copy);
                copy.links().stream().filter(seen::add).forEach(queue::add);
            }
        }
        // A page that failed before it was ever read may be all that leads to others, so nothing is removed then.
        boolean complete = failures.isEmpty() || !copies.isEmpty();
        copies = next;
        Set<String> files = next.values().stream()
                .map(Copy::file)
                .filter(file -> !file.isEmpty())
                .collect(Collectors.toCollection(HashSet::new));
        files.addAll(extras(links));
        int removed = folder.finish(files, complete);
        return new Report(files.size(), folder.written(), removed, failures);
    }

    private @Nullable Copy fetch(String address, @Nullable Copy known, StaticLinks links)
            throws IOException, InterruptedException {
        HttpRequest.Builder request = request(address);
        if (known != null && known.etag() != null && folder.has(known.file())) {
            request.header("If-None-Match", known.etag());
        }
        HttpResponse<InputStream> response =
                Politely.send(http, request.build(), HttpResponse.BodyHandlers.ofInputStream());
        try (InputStream body = response.body()) {
            int status = response.statusCode();
            if (status == 304) {
                return known;
            }
            if (status >= 500 || status == 429) {
                throw new IOException("HTTP " + status);
            }
            if (status == 200) {
                return save(address, response, body, links);
            }
            return status / 100 == 3
                    ? redirect(
                            address, response.headers().firstValue("Location").orElse(root), links)
                    : null;
        }
    }

    private Copy save(String address, HttpResponse<?> response, InputStream body, StaticLinks links)
            throws IOException {
        String mediaType = response.headers().firstValue("Content-Type").orElse("");
        boolean upload = response.headers().firstValue("Content-Disposition").isPresent();
        String file = links.file(address);
        var found = new LinkedHashSet<String>();
        if (!upload && (mediaType.startsWith("text/html") || mediaType.startsWith("text/css"))) {
            String text = new String(body.readAllBytes(), UTF_8);
            folder.write(
                    file,
                    mediaType.startsWith("text/html")
                            ? links.inPage(address, text, found)
                            : links.inStyles(address, text, found));
        } else {
            folder.write(file, body);
        }
        return new Copy(file, response.headers().firstValue("ETag").orElse(null), found, null);
    }

    /** A page that sends browsers on, for servers that do not read the map of redirects. */
    private Copy redirect(String address, String location, StaticLinks links) throws IOException {
        var found = new LinkedHashSet<String>();
        String target = links.rewrite(address, location, found);
        String file = links.file(address);
        if (!file.endsWith("index.html")) {
            return new Copy("", null, found, target);
        }
        String escaped = org.jsoup.nodes.Entities.escape(target);
        folder.write(
                file,
                "<!DOCTYPE html>\n<meta charset=\"utf-8\"><title>Moved</title><meta http-equiv=\"refresh\" content=\"0; url=%1$s\"><a href=\"%1$s\">%1$s</a>\n"
                        .formatted(escaped));
        return new Copy(file, null, found, target);
    }

    /** The site's own error page, and the redirects as the body of an nginx map. */
    private List<String> extras(StaticLinks links) throws IOException, InterruptedException {
        String missing = root + "404.html";
        HttpResponse<String> page = Politely.send(http, request(missing).build(), HttpResponse.BodyHandlers.ofString());
        folder.write(links.file(missing), links.inPage(missing, page.body(), new HashSet<>()));
        var map = new TreeMap<String, String>(String.CASE_INSENSITIVE_ORDER);
        copies.forEach((address, copy) -> {
            if (copy.redirect() != null) {
                map.put(quoted(address), quoted(copy.redirect()));
            }
        });
        folder.write(
                ExportFolder.REDIRECTS,
                map.entrySet().stream()
                        .map(entry -> entry.getKey() + " " + entry.getValue() + ";\n")
                        .collect(Collectors.joining()));
        return List.of(links.file(missing), ExportFolder.REDIRECTS);
    }

    private static String quoted(String address) {
        return '"'
                + Pattern.compile("[\"$\\\\\\s]")
                        .matcher(address)
                        .replaceAll(special -> Percent.encode(special.group()))
                + '"';
    }

    private String mediaType(String address) {
        try {
            HttpResponse<Void> head =
                    Politely.send(http, request(address).HEAD().build(), HttpResponse.BodyHandlers.discarding());
            return head.statusCode() == 200
                    ? head.headers().firstValue("Content-Type").orElse("")
                    : "";
        } catch (IOException e) {
            return "";
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return "";
        }
    }

    private HttpRequest.Builder request(String address) {
        return HttpRequest.newBuilder(site.resolve(address)).timeout(PATIENCE);
    }

    @Override
    public void close() {
        http.shutdownNow();
    }
}
