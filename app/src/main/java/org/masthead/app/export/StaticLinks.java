package org.masthead.app.export;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.masthead.platform.identity.Tokens;
import org.masthead.platform.url.Query;
import org.masthead.platform.url.UrlPaths;

/** Gives each address of the site a file, and points links at those files. A file server ignores queries, so they move into the path. */
final class StaticLinks {
    /** A forum's files are among these: anybody can upload one, and a file server would run it as the site. */
    private static final Pattern DYNAMIC =
            Pattern.compile("(admin|api|comments|login|preview|search|(.*/)?attachments/[0-9]+)/.*");

    private static final Pattern IN_STYLES = Pattern.compile("(url\\(\\s*['\"]?|@import\\s+['\"])([^'\")\\s]+)");
    private static final Pattern RUNNABLE_UPLOAD = Pattern.compile("(?i)files/.*\\.([sx]?html?|xml)");
    private static final Map<String, String> EXTENSIONS = Map.of(
            "image/jpeg",
            ".jpg",
            "image/png",
            ".png",
            "image/webp",
            ".webp",
            "image/gif",
            ".gif",
            "image/svg+xml",
            ".svg",
            "application/pdf",
            ".pdf",
            "text/css",
            ".css",
            "text/javascript",
            ".js",
            "text/plain",
            ".txt");

    private final String root;
    private final Function<String, String> mediaType;
    private final Map<String, String> paths = new HashMap<>();

    /** @param mediaType asks the site what an address gives; empty if nothing */
    StaticLinks(String root, Function<String, String> mediaType) {

        this.root = root;
        this.mediaType = mediaType;
    }

    /** Relative to the folder, and decoded. */
    String file(String address) {
        String path = path(address);
        return String.join("/", UrlPaths.segments(path.endsWith("/") ? path + "index.html" : path));
    }

    /** @param found gains the addresses on this site that the page points at */
    String inPage(String address, String html, Set<String> found) {
        Document page = Jsoup.parse(html);
        page.outputSettings().prettyPrint(false);
        for (String attribute : List.of("href", "src", "poster")) {
            page.select("[" + attribute + "]")
                    .forEach(element -> element.attr(attribute, rewrite(address, element.attr(attribute), found)));
        }
        for (Element image : page.select("[srcset]")) {
            image.attr(
                    "srcset",
                    Stream.of(image.attr("srcset").split(",\\s+"))
                            .map(candidate -> candidate.strip().split("\\s+", 2))
                            .map(parts -> rewrite(address, parts[0], found) + (parts.length > 1 ? " " + parts[1] : ""))
                            .collect(Collectors.joining(", ")));
        }
        return page.outerHtml();
    }

    String inStyles(String address, String css, Set<String> found) {
        return IN_STYLES
                .matcher(css)
                .replaceAll(
                        match -> Matcher.quoteReplacement(match.group(1) + rewrite(address, match.group(2), found)));
    }

    /** A link that leads elsewhere, or to something that cannot be a file, stays as it is. */
    String rewrite(String from, String link, Set<String> found) {
        String[] parts = link.strip().split("#", 2);
        if (parts[0].isEmpty() || parts[0].matches("(?s)([A-Za-z][A-Za-z0-9+.-]*:|//).*")) {
            return link;
        }
        String[] target = parts[0].split("\\?", 2);
        String base = from.split("\\?", 2)[0];
        String path = UrlPaths.canonical(
                target[0].startsWith("/")
                        ? target[0]
                        : target[0].isEmpty() ? base : base.substring(0, base.lastIndexOf('/') + 1) + target[0]);
        if (!path.startsWith(root)
                || DYNAMIC.matcher(path.substring(root.length())).matches()) {
            return link;
        }
        String query = target.length > 1 ? Query.parse(target[1]).toString() : "";
        String address = path + (query.isEmpty() ? "" : "?" + query);
        found.add(address);
        return path(address) + (parts.length > 1 ? "#" + parts[1] : "");
    }

    private String path(String address) {
        String[] parts = address.split("\\?", 2);
        String path = parts[0];
        if (parts.length == 1) {
            // A file server goes by the extension, and would run an uploaded page as the site.
            return RUNNABLE_UPLOAD.matcher(path.substring(root.length())).matches()
                    ? path + ".download"
                    : path.endsWith("/") || UrlPaths.hasExtension(path) ? path : path + "/";
        }
        return paths.computeIfAbsent(address, _ -> {
            String directory = path.substring(0, path.lastIndexOf('/') + 1);
            String name = path.substring(directory.length());
            String type = mediaType.apply(address).split(";")[0];
            String mark = "~" + Tokens.digest(address).substring(0, 12);
            boolean page = type.isEmpty() || (type.equals("text/html") && !path.matches(".*/(files|cms-service)/.*"));
            return directory
                    + mark
                    + (page
                            ? "/"
                            : (name.isEmpty() ? "" : "-" + name.replaceFirst("\\.[^.]*$", "")) + extension(type, name));
        });
    }

    private static String extension(String type, String name) {
        String own = name.contains(".") ? name.substring(name.lastIndexOf('.')) : "";
        return EXTENSIONS.getOrDefault(
                type, RUNNABLE_UPLOAD.matcher("files/" + own).matches() ? own + ".download" : own);
    }
}
