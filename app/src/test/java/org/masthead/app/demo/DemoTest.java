package org.masthead.app.demo;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.masthead.app.client.ApiClient;
import org.masthead.app.demo.Town.Page;
import org.masthead.app.testing.RunningSite;
import org.masthead.platform.testing.TestVisitor.Response;

class DemoTest {
    private final RunningSite site = RunningSite.demo();

    @Test
    void everyPageButTheScheduledOneCanBeReachedFromTheFrontPageAndNoLinkIsBroken() {
        Set<String> headings = new HashSet<>();
        Set<String> seen = new HashSet<>(List.of("/"));
        Deque<String> waiting = new ArrayDeque<>(seen);
        while (!waiting.isEmpty()) {
            String address = waiting.pop();
            Response response = site.visitor().get(address);
            assertThat(response.status()).as(address).isLessThan(400);
            if (response.status() != 200 || !response.header("Content-Type").startsWith("text/html")) {
                continue;
            }
            Document page = Jsoup.parse(response.text());
            headings.add(page.expectFirst("h1").text());
            assertThat(page.select("[id]").eachAttr("id")).doesNotHaveDuplicates();
            page.select("a[href^=/]").eachAttr("href").stream()
                    .map(link -> link.split("#")[0])
                    .filter(seen::add)
                    .forEach(waiting::add);
        }

        assertThat(Town.read().pages())
                .filteredOn(page -> !headings.contains(page.title()))
                .extracting(Page::daysAgo)
                .containsExactly(-7);
    }

    @Test
    void itIsLoadedOnlyOnce() {
        try (ApiClient api = site.api()) {
            assertThat(Demo.load(api)).isFalse();
        }
    }
}
