package org.masthead.portal.workspaces;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.masthead.platform.json.Json;
import org.masthead.platform.testing.RandomText;
import org.masthead.platform.url.UrlPaths;

class PagesTest {
    private static final List<String> LAYOUTS = List.of("100%", "50%,50%", "100%,66%,34%", "25%,25%,25%,25%");

    private static Portlet.Content titled(String title) {
        return new Portlet.Content(title, false, Portlet.Look.PLAIN, JsonNodeFactory.instance.objectNode());
    }

    private static Page.Heading heading(String title, String layout) {
        return new Page.Heading(null, title, "", layout);
    }

    private static <T> T any(Random random, List<T> all) {
        return all.get(random.nextInt(all.size()));
    }

    /** The model is a list of ids for each cell of each page. */
    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4, 5})
    void portletsAreWhereASimpleModelSaysAfterAnyChanges(long seed) {
        var random = new Random(seed);
        Pages pages = Pages.startingWith("One").addPage(heading("Two", Layout.USUAL));
        var model = new HashMap<Integer, List<List<Integer>>>();
        pages.all()
                .forEach(page -> model.put(page.id(), new ArrayList<>(List.of(new ArrayList<>(), new ArrayList<>()))));
        for (int step = 0; step < 400; step++) {
            int page = any(random, pages.all()).id();
            List<List<Integer>> cells = model.get(page);
            int cell = 1 + random.nextInt(cells.size());
            int position = 1 + random.nextInt(6);
            List<Integer> present = pages.portlets().map(Portlet::id).toList();
            Integer portlet = present.isEmpty() ? null : any(random, present);
            int action = portlet == null ? 0 : random.nextInt(present.size() < 20 ? 0 : 1, 5);
            if (action == 4) {
                String layout = any(random, LAYOUTS);
                pages = pages.changePage(page, heading("Page", layout));
                while (cells.size() > Layout.cells(layout)) {
                    List<Integer> gone = cells.removeLast();
                    cells.getLast().addAll(gone);
                }
                while (cells.size() < Layout.cells(layout)) {
                    cells.add(new ArrayList<>());
                }
            } else {
                pages = switch (action) {
                    case 0 -> pages.addPortlet(page, cell, position, "links", titled("Same"));
                    case 1 -> pages.deletePortlet(portlet);
                    default -> pages.movePortlet(portlet, page, cell, position);
                };
                Integer subject = action == 0 ? Integer.valueOf(pages.lastId()) : portlet;
                model.values().forEach(lists -> lists.forEach(ids -> ids.removeIf(subject::equals)));
                if (action != 1) {
                    List<Integer> target = cells.get(cell - 1);
                    target.add(Math.min(position - 1, target.size()), subject);
                }
            }
            for (Page actual : Json.read(Json.text(pages), Pages.class).all()) {
                assertThat(IntStream.rangeClosed(1, Layout.cells(actual.layout()))
                                .mapToObj(n ->
                                        actual.cell(n).stream().map(Portlet::id).toList())
                                .toList())
                        .as("step %s", step)
                        .isEqualTo(model.get(actual.id()));
            }
        }
    }

    @Test
    void anyTitleGivesANameThatSurvivesAnAddress() {
        var random = new Random(7);
        for (int i = 0; i < 2000; i++) {
            String name = Wording.name(RandomText.of(random));
            assertThat(UrlPaths.segments(UrlPaths.canonical(UrlPaths.of(List.of(name), true))))
                    .containsExactly(name);
            assertThat(Wording.name(name)).isEqualTo(name);
        }
    }

    @Test
    void pagesWithOneTitleGetNamesOfTheirOwnAndKeepThemWhenRenamed() {
        Pages pages = Pages.startingWith("What's on").addPage(heading("What's on", "100%"));
        pages = pages.changePage(1, heading("Events", "100%")).movePage(1, Pages.LAST);

        assertThat(pages.all()).extracting(Page::name).containsExactly("whats-on-2", "whats-on");
        Pages both = pages;
        assertThatThrownBy(() -> both.changePage(1, new Page.Heading("Whats on 2", "X", "", "100%")))
                .hasMessage("name: Another page has this name.");
    }

    @Test
    void theOnlyPageStaysAndThereAreLimits() {
        Pages pages = Pages.startingWith("One");
        assertThatThrownBy(() -> Pages.startingWith("One").deletePage(1)).hasMessageContaining("only page");
        for (int i = 0; i < Pages.MOST_PORTLETS; i++) {
            pages = pages.addPortlet(1, 1, 1, "links", titled(""));
        }
        for (int i = 1; i < Pages.MOST_PAGES; i++) {
            pages = pages.addPage(heading("More", "100%"));
        }
        Pages full = pages;

        assertThatThrownBy(() -> full.addPortlet(1, 1, 1, "links", titled(""))).hasMessageContaining("30 portlets");
        assertThatThrownBy(() -> full.addPage(heading("More", "100%"))).hasMessageContaining("20 pages");
        assertThat(full.movePortlet(2, 1, 2, 1).portlet(2).cell()).isEqualTo(2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "50%", "60%,60%", "10%,90%", "100", "100%,", "50%,100%,50%", "0%,100%"})
    void aLayoutMustFillItsRows(String layout) {
        assertThatThrownBy(() -> Layout.checked(layout)).hasMessageContaining("adding up to 100%");
    }
}
