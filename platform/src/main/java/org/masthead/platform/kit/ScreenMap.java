package org.masthead.platform.kit;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.masthead.platform.http.Problem;
import org.masthead.platform.http.Reply;
import org.masthead.platform.pages.PageMap;
import org.masthead.platform.pages.PageReply;
import org.masthead.platform.pages.PageRequest;
import org.masthead.platform.url.UrlPaths;

/** Finds the page for a path. A {@code *} in a pattern stands for one segment; the first pattern that fits wins. */
public final class ScreenMap {
    private final Map<List<String>, Page> pages = new LinkedHashMap<>();

    @FunctionalInterface
    public interface Page {
        /** @param arguments the decoded segments that stood for each {@code *} */
        PageReply serve(PageRequest request, List<String> arguments);
    }

    /** Call while the service is being built, and no more after. */
    public ScreenMap add(String pattern, Page page) {
        pages.put(UrlPaths.segments(pattern), page);
        return this;
    }

    /** As {@link #add}, for a page that refuses everybody else. */
    public ScreenMap addForAdministrators(String pattern, Page page) {
        return add(pattern, (request, arguments) -> {
            request.identity().requireAdministrator();
            return page.serve(request, arguments);
        });
    }

    /** @throws Problem 404 unless the segment is a number */
    public static long number(String segment) {
        if (!segment.matches("[0-9]{1,18}")) {
            throw PageReply.Refusal.notFound().problem();
        }
        return Long.parseLong(segment);
    }

    /** Every pattern, in the order in which they were added. */
    public List<String> patterns() {
        return pages.keySet().stream()
                .map(pattern -> pattern.stream().map(segment -> "/" + segment).collect(Collectors.joining("", "", "/")))
                .toList();
    }

    /** For signed-in users alone. A {@link Problem} below 500 becomes the refusal that the gateway shows. */
    public Reply serveSignedIn(PageRequest request) {
        try {
            request.identity().requireSignedIn();
            return PageMap.empty().orElse(this::find).serve(request).toReply(request);
        } catch (Problem problem) {
            if (problem.status() >= 500) {
                throw problem;
            }
            return new PageReply.Refusal(problem).toReply(request);
        }
    }

    public PageReply find(PageRequest request) {
        List<String> path = UrlPaths.segments(request.url().path());
        for (var page : pages.entrySet()) {
            List<String> pattern = page.getKey();
            if (pattern.size() == path.size()
                    && IntStream.range(0, path.size())
                            .allMatch(i ->
                                    pattern.get(i).equals("*") || pattern.get(i).equals(path.get(i)))) {
                return page.getValue()
                        .serve(
                                request,
                                IntStream.range(0, path.size())
                                        .filter(i -> pattern.get(i).equals("*"))
                                        .mapToObj(path::get)
                                        .toList());
            }
        }
        return PageReply.Refusal.notFound();
    }
}
