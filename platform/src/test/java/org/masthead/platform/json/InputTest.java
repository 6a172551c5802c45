package org.masthead.platform.json;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.masthead.platform.http.Problem;
import org.masthead.platform.ids.ObjectId;

class InputTest {
    record Line(String text, @Nullable ObjectId target) {}

    record Order(
            String title, @Nullable Instant from, @Nullable List<Line> lines, boolean urgent) {}

    private static Order read(String json) {
        return Input.json(json.getBytes(UTF_8), Order.class);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            {}                                               | title: This is required.
            {"title":"a","lines":[{},null]}                  | lines[0].text: This is required. lines[1]: This is required.
            {"title":"a","form":null}                        | form: There is no such property. Did you mean "from"?
            {"title":"a","from":"tomorrow"}                  | from: Expected an instant
            {"title":"a","from":2030}                        | from: Expected an instant
            {"title":["a"]}                                  | title: Expected text.
            {"title":"a","lines":[{"text":"","target":"7"}]} | lines[0].target: "7" is not an id
            {"title":"a","title":"b"}                        | Duplicate field 'title'
            {"title":                                        | not well-formed at line 1
            [1]                                              | must be an object
            """)
    void aFaultIsNamedWithItsField(String json, String message) {
        assertThatThrownBy(() -> read(json)).isInstanceOf(Problem.class).hasMessageContaining(message);
    }

    @Test
    void nestingIsLimited() {
        assertThatThrownBy(() -> read("[".repeat(100_000))).hasMessageContaining("deeper than 32");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void aByteOrderMarkAndWindowsLineEndsMakeNoDifference(String encoding) {
        var expected = new Order("Café", Instant.parse("2030-01-01T08:00:00Z"), null, false);
        String json = "\uFEFF{\r\n\"title\":\"Café\",\"from\":\"2030-01-01T09:00:00+01:00\"}\r\n";
        String yaml = "\uFEFFtitle: Café\r\nfrom: 2030-01-01T09:00:00+01:00\r\n";
        assertThat(Input.json(json.getBytes(Charset.forName(encoding)), Order.class))
                .isEqualTo(expected);
        assertThat(Input.yaml(yaml.getBytes(Charset.forName(encoding)), Order.class))
                .isEqualTo(expected);
    }

    @Test
    void aLegacyCodePageIsTheOneNamedOrElseTheWesternOne() {
        record Titled(String title) {}
        byte[] western = "title: Café – 5 €".getBytes(Charset.forName("windows-1252"));
        byte[] polish = "{\"title\": \"Łódź\"}".getBytes(Charset.forName("windows-1250"));

        assertThat(Input.yaml(western, Titled.class).title()).isEqualTo("Café – 5 €");
        assertThat(Input.file(polish, "application/json; charset=windows-1250", Titled.class)
                        .title())
                .isEqualTo("Łódź");
    }

    @Test
    void noBreakSpacesAroundKeysAreSpacesAndThoseInValuesStay() {
        record Titled(String title, String note) {}

        assertThat(Input.yaml("title:\u00a05\u00a0km\nnote: x".getBytes(StandardCharsets.UTF_8), Titled.class))
                .isEqualTo(new Titled("5\u00a0km", "x"));
    }
}
