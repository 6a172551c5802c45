package org.masthead.platform.url;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.masthead.platform.json.Json;
import org.masthead.platform.testing.RandomText;

class UrlTest {
    private final Url page =
            new Url(Origin.parse("https://Example.org:443"), "/web", "/topics/", "/bins/", Query.parse("a=1&b=2&a=3"));

    @Test
    void printsRelativeOrAbsoluteWithoutADefaultPort() {
        assertThat(page).hasToString("/web/topics/bins/?a=1&b=2&a=3");
        assertThat(page.root().absolute()).isEqualTo("https://example.org/web/");
        assertThat(Origin.parse("http://example.org:443")).hasToString("http://example.org:443");
    }

    @Test
    void tellsNoQueryFromAnEmptyOne() {
        assertThat(page.withQuery(null)).hasToString("/web/topics/bins/");
        assertThat(page.withQuery(Query.EMPTY)).hasToString("/web/topics/bins/?");
        assertThat(Json.read(Json.header(page.withQuery(Query.EMPTY)), Url.class)
                        .query())
                .isEqualTo(Query.EMPTY);
    }

    @Test
    void leadsToOtherParametersPathsAndApplications() {
        assertThat(page.parameters().all("a")).containsExactly("1", "3");
        assertThat(page.with("a", "x y", "&")).hasToString("/web/topics/bins/?b=2&a=x%20y&a=%26");
        assertThat(page.with("a").with("b")).hasToString("/web/topics/bins/");
        assertThat(page.at("/roads/")).hasToString("/web/topics/roads/");
        assertThat(page.inApplication("/login", "/")).hasToString("/web/login/");
    }

    @Test
    void anExcursionReturnsToWhereItBegan() {
        assertThat(page.excursionTo(page.inApplication("/login/", "/")).returnAddress())
                .hasToString(page.toString());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "https://other.example/",
                "//other.example/",
                "/\\other.example",
                "/\t/other.example",
                "/.//other.example",
                "javascript:x"
            })
    void anExcursionNeverLeavesTheSite(String target) {
        var login = new Url(page.origin(), "", "/login/", "/", null).with("return", target);
        assertThat(login.returnAddress().toString()).matches("/([^/\\\\\\s]\\S*)?");
    }

    @ParameterizedTest
    @ValueSource(strings = {"/café/", "/caf%c3%a9/", "/%63af%C3%A9/", "/cafe%CC%81/", "/caf%E9/", "//x/../café/."})
    void everySpellingOfAPathIsTheSamePath(String spelling) {
        assertThat(UrlPaths.canonical(spelling)).isEqualTo("/caf%C3%A9/");
    }

    @Test
    void rawBytesInARequestLineAreReadAsUtf8() {
        String wire = new String("/café/".getBytes(UTF_8), StandardCharsets.ISO_8859_1);
        assertThat(UrlPaths.canonical(Percent.escapeRawBytes(wire))).isEqualTo("/caf%C3%A9/");
    }

    @Test
    void anySegmentsAndParametersSurviveTheTrip() {
        var random = new Random(2);
        for (int i = 0; i < 2000; i++) {
            List<String> segments = List.of(RandomText.of(random), RandomText.of(random));
            String name = RandomText.of(random);
            String value = RandomText.of(random);
            Url url = page.at(UrlPaths.of(segments, random.nextBoolean())).with(name, value);
            Url received = Json.read(Json.header(url), Url.class);
            assertThat(received).isEqualTo(url);
            assertThat(UrlPaths.segments(received.path())).isEqualTo(segments);
            assertThat(received.parameters().all(name)).containsExactly(value);
            assertThat(URI.create(url.absolute()).getRawPath())
                    .isEqualTo(url.withQuery(null).toString());
        }
    }
}
