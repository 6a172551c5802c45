package org.masthead.content.site;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.masthead.content.folders.Node;
import org.masthead.platform.db.Sql;
import org.masthead.platform.pages.DataTree;
import org.masthead.platform.pages.PageReply;

/** {@code sitemap.xml} and {@code robots.txt}. A site with more addresses than one file may hold gets an index. */
record Sitemap(View view) {
    private static final int MOST_ADDRESSES = 50_000;

    private static final int MOST_BYTES = 50_000_000;
    private static final int MARKUP_PER_ADDRESS = 80;
    private static final String NAMESPACE = "http://www.sitemaps.org/schemas/sitemap/0.9";

    record Address(String url, @Nullable Instant changed) {}

    PageReply whole() {
        List<List<Address>> parts = parts(addresses(), MOST_ADDRESSES, MOST_BYTES);
        if (parts.size() == 1) {
            return write("urlset", "url", parts.getFirst());
        }
        return write(
                "sitemapindex",
                "sitemap",
                IntStream.rangeClosed(1, parts.size())
                        .mapToObj(number -> new Address(
                                view.absolute(view.addresses().frontPage() + "sitemap-" + number + ".xml"), null))
                        .toList());
    }

    PageReply part(int number) {
        List<List<Address>> parts = parts(addresses(), MOST_ADDRESSES, MOST_BYTES);
        if (number > parts.size()) {
            throw view.noSuchPage();
        }
        return write("urlset", "url", parts.get(number - 1));
    }

    PageReply robots() {
        String root = view.addresses().frontPage();
        String rules = Stream.of("admin/", "api/", "login/", "preview/", "search/")
                .map(path -> "Disallow: " + root + path + "\n")
                .collect(Collectors.joining());
        return View.document(
                "text/plain",
                ("User-agent: *\n" + rules + "\nSitemap: " + view.absolute(root + "sitemap.xml") + "\n")
                        .getBytes(UTF_8));
    }

    static List<List<Address>> parts(List<Address> addresses, int mostAddresses, int mostBytes) {
        var parts = new ArrayList<List<Address>>();
        long bytes = 0;
        for (Address address : addresses) {
            int length = address.url().length() + MARKUP_PER_ADDRESS;
            if (parts.isEmpty() || parts.getLast().size() == mostAddresses || bytes + length > mostBytes) {
                parts.add(new ArrayList<>());
                bytes = 0;
            }
            parts.getLast().add(address);
            bytes += length;
        }
        return parts;
    }

    private List<Address> addresses() {
        var site = new WholeSite(view);
        var all = new LinkedHashMap<String, Address>();
        Consumer<Address> add = address -> all.put(address.url(), address);
        add.accept(new Address(view.absolute(view.addresses().frontPage()), null));
        Frame.menuRoot(view).stream()
                .flatMap(site::offeredBelow)
                .flatMap(category -> view.url(category).stream())
                .forEach(url -> add.accept(new Address(view.absolute(url), null)));
        view.rows("""
                        select node.*, language, starts, count(*) over (partition by node.id) as languages
                        from node join publication on item_id = node.id where section_id = any($3) and %s and %s order by node.id, variant_id
                        """.formatted(View.VISIBLE, View.LIVE), (Object) site.dependOnEverything())
                .forEach(row -> view.url(Node.of(row))
                        .ifPresent(url -> add.accept(new Address(
                                view.absolute(url)
                                        + (row.getLong("languages") > 1 ? "?lang=" + row.getString("language") : ""),
                                Sql.instant(row, "starts")))));
        return List.copyOf(all.values());
    }

    private static PageReply write(String root, String entry, List<Address> addresses) {
        DataTree xml = DataTree.document(root, NAMESPACE);
        addresses.forEach(address -> xml.open(entry)
                .element("loc", address.url())
                .element(
                        "lastmod",
                        address.changed() == null ? null : address.changed().truncatedTo(ChronoUnit.SECONDS))
                .close());
        return View.document("application/xml", xml.toBytes());
    }
}
