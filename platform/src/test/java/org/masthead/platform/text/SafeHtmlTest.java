package org.masthead.platform.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class SafeHtmlTest {
    private static final List<String> PIECES = List.of(
            "<a href='/a?b=1&c=\"2\"'>",
            "<a title='x href=' href=/b>",
            "<a title='<img src=\"/title\">' href='https://c.test/>'>",
            "<video controls poster=/d src=/é&nbsp;e>",
            "<blockquote class=callout cite=/f>",
            "<img alt='' src=/g>",
            "<h2 id=h>",
            "<a href='javascript:x'>",
            "<!-- <a href=\"/comment\"> -->",
            "<textarea><a href=\"/typed\"></textarea>",
            "&lt;a href=\"/text\"&gt;",
            " href=\"/words\" ",
            "< ",
            "</a>",
            "<table><td>");

    @Test
    void theAddressesFoundInCleanedTextAreThoseThatAParserFinds() {
        var random = new Random(5);
        int found = 0;
        for (int i = 0; i < 500; i++) {
            String given =
                    random.ints(8, 0, PIECES.size()).mapToObj(PIECES::get).collect(Collectors.joining());
            String cleaned =
                    SafeHtml.clean(given, _ -> false, address -> address).html();
            List<String> parsed = SafeHtml.parse(cleaned).getAllElements().stream()
                    .flatMap(element -> SafeHtml.ADDRESS_ATTRIBUTES.stream().map(element::attr))
                    .filter(address -> !address.isEmpty())
                    .distinct()
                    .toList();

            assertThat(SafeHtml.addressesIn(cleaned)).as(cleaned).hasSameElementsAs(parsed);
            found += parsed.size();
        }
        assertThat(found).isGreaterThan(500);
    }
}
