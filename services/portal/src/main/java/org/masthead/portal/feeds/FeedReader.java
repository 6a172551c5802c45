package org.masthead.portal.feeds;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.net.URI;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.jsoup.parser.Parser;
import org.jspecify.annotations.Nullable;
import org.masthead.platform.text.TextFile;

/**
 * Reads RSS 0.9 to 2.0 and Atom as sites really write them, with bare ampersands and HTML's entities. The parser knows
 * no DTD, so it loads and expands nothing.
 */
final class FeedReader {
    private static final int LONGEST_TITLE = 200;
    private static final int LONGEST_SUMMARY = 300;
    /** Of a field, only so much is looked at. */
    private static final int LONGEST_MARKUP = 20_000;

    private static final int MOST_READ = 1000;
    private static final Pattern MARKUP = Pattern.compile("</[a-zA-Z]|<(br|img|p)\\b|&#?\\w{1,10};");

    private FeedReader() {}

    /**
     * @param address where it came from, for relative links
     * @throws IOException with the cause, for the editor who gave the address
     */
    static Feed read(byte[] bytes, @Nullable String mediaType, URI address) throws IOException {
        String text = TextFile.decode(bytes, mediaType);
        if (text.isBlank()) {
            throw new IOException("The feed is empty.");
        }
        Element root = Jsoup.parse(text, "", Parser.xmlParser()).firstElementChild();
        if (root == null || !Set.of("rss", "rdf", "feed").contains(localName(root))) {
            throw new IOException(
                    root != null && localName(root).equals("html")
                            ? "This is a web page, not an RSS or Atom feed."
                            : "This is not an RSS or Atom feed.");
        }
        if (!text.contains("</" + root.tagName())) {
            throw new IOException("The feed is cut off before its end.");
        }
        Element channel = children(root, "channel").findFirst().orElse(root);
        URI base = base(root, address);
        List<Feed.Entry> entries = Stream.of(children(channel, "item"), children(root, "item"), children(root, "entry"))
                .flatMap(some -> some)
                .distinct()
                .limit(MOST_READ)
                .flatMap(item -> entry(item, base(item, base)).stream())
                .collect(Collectors.toCollection(ArrayList::new));
        if (entries.stream().allMatch(entry -> entry.date() != null)) {
            entries.sort(Comparator.comparing((Feed.Entry entry) -> requireNonNull(entry.date()))
                    .reversed());
        }
        return new Feed(
                plain(channel, LONGEST_TITLE, "title"),
                linkOf(channel, base),
                entries.stream().limit(Feed.MOST_ENTRIES).toList());
    }

    /** An entry without a title goes by the start of its text. */
    private static Optional<Feed.Entry> entry(Element item, URI base) {
        String title = plain(item, LONGEST_TITLE, "title");
        String summary = plain(item, LONGEST_SUMMARY, "description", "summary", "content", "content:encoded");
        Instant date = Stream.of("pubdate", "published", "dc:date", "updated", "atom:updated")
                .flatMap(name -> children(item, name))
                .flatMap(element -> FeedDates.parse(element.text()).stream())
                .findFirst()
                .orElse(null);
        if (title == null) {
            return Optional.ofNullable(summary)
                    .map(text -> new Feed.Entry(tidy(text, LONGEST_TITLE), linkOf(item, base), null, date));
        }
        return Optional.of(new Feed.Entry(title, linkOf(item, base), summary, date));
    }

    private static @Nullable String linkOf(Element owner, URI base) {
        Stream<String> links = children(owner, "link")
                .filter(link -> Set.of("", "alternate").contains(link.attr("rel")))
                .map(link -> link.hasAttr("href") ? link.attr("href") : link.text());
        Stream<String> permalinks = children(owner, "guid")
                .filter(guid -> !guid.attr("isPermaLink").equals("false"))
                .map(Element::text)
                .filter(guid -> guid.startsWith("http"));
        return Stream.concat(links, permalinks)
                .map(link -> link(base, link))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
    }

    /** Absolute; null unless it is an address on the web. */
    static @Nullable String link(URI base, String text) {
        if (text.isBlank() || text.length() > Feeds.LONGEST_ADDRESS) {
            return null;
        }
        String link = new Element(org.jsoup.parser.Tag.valueOf("a"), base.toString())
                .attr("href", text.strip().replace(" ", "%20"))
                .absUrl("href");
        return link.matches("(?i)https?://[^\\s\\p{Cntrl}]+") ? link : null;
    }

    private static URI base(Element element, URI outer) {
        try {
            return Optional.ofNullable(link(outer, element.attr("xml:base")))
                    .map(URI::create)
                    .orElse(outer);
        } catch (IllegalArgumentException malformed) {
            return outer;
        }
    }

    /** The first of these children that has any text. */
    private static @Nullable String plain(Element owner, int longest, String... names) {
        return Stream.of(names)
                .flatMap(name -> children(owner, name))
                .map(element -> tidy(textOf(element), longest))
                .filter(text -> !text.isEmpty())
                .findFirst()
                .orElse(null);
    }

    /** Atom says whether text is HTML. RSS does not, so there it is taken for HTML if it looks like that. */
    private static String textOf(Element element) {
        if (element.childrenSize() > 0) {
            element.select("script, style").remove();
            element.select("p, div, li, br").forEach(block -> block.appendText(" "));
        }
        String text = element.wholeText();
        String start = text.substring(0, Math.min(text.length(), LONGEST_MARKUP));
        boolean atom = localName(element.root().child(0)).equals("feed");
        boolean html = atom
                ? Set.of("html", "text/html").contains(element.attr("type"))
                : MARKUP.matcher(start).find();
        return html ? Jsoup.parseBodyFragment(start).text() : start;
    }

    /** One line without control characters, cut at a word. */
    static String tidy(String text, int longest) {
        String line = text.replaceAll("[\\p{Cc}\\p{Cs}\\p{Z}]+", " ").strip();
        if (line.codePointCount(0, line.length()) <= longest) {
            return line;
        }
        String start = line.substring(0, line.offsetByCodePoints(0, longest - 1));
        int space = start.lastIndexOf(' ');
        return (space > longest / 2 ? start.substring(0, space) : start) + "…";
    }

    /** A name without a prefix also means the one with the owner's own prefix. */
    private static Stream<Element> children(Element owner, String name) {
        String prefix = owner.normalName().substring(0, owner.normalName().indexOf(':') + 1);
        return owner.children().stream()
                .filter(child ->
                        child.normalName().equals(name) || child.normalName().equals(prefix + name));
    }

    private static String localName(Element element) {
        return element.normalName().substring(element.normalName().indexOf(':') + 1);
    }
}
