package org.masthead.platform.pages;

import java.util.HashMap;
import java.util.Map;
import org.masthead.platform.url.UrlPaths;

/**
 * The pages of one application by their path below the mount, and a fallback for every other path. An address with
 * neither an extension nor a trailing slash is first redirected to the slash, keeping the query. Immutable.
 */
public record PageMap(Map<String, Page> pages, Page fallback) {
    @FunctionalInterface
    public interface Page {
        PageReply serve(PageRequest request);
    }

    /** A map whose fallback is "not found". */
    public static PageMap empty() {
        return new PageMap(Map.of(), _ -> PageReply.Refusal.notFound());
    }

    public PageMap with(String path, Page page) {
        var more = new HashMap<>(pages);
        more.put(UrlPaths.canonical(path), page);
        return new PageMap(Map.copyOf(more), fallback);
    }

    public PageMap orElse(Page other) {
        return new PageMap(pages, other);
    }

    public PageReply serve(PageRequest request) {
        String path = request.url().path();
        if (!pages.containsKey(path) && !path.endsWith("/") && !UrlPaths.hasExtension(path)) {
            return PageReply.Redirect.permanent(request.url().at(path + "/").toString());
        }
        return pages.getOrDefault(path, fallback).serve(request);
    }
}
