package org.masthead.content.types;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RichTextTest {
    private static String clean(String html) {
        return RichText.sanitise(html, address -> address).html();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <p onclick="x()" style="a:b" class="callout big">Hi</p> | <p class="callout">Hi</p>
            <script>x()</script><iframe src="/a"></iframe>Text       | Text
            <a href=" java&#9;script:x()">a</a>                      | <a>a</a>
            <img src="data:text/html,x"><b>open                      | <b>open</b>
            <a href="content.item:4#top">a</a>                       | <a href="content.item:4#top">a</a>
            <a href="../a:b?c=d&e">a</a>                             | <a href="../a:b?c=d&amp;e">a</a>
            """)
    void keepsWhatIsAllowedAndTheTextOfTheRest(String given, String kept) {
        assertThat(clean(given)).isEqualTo(kept);
    }

    @Test
    void noJumbleOfMarkupYieldsAnythingThatRuns() {
        List<String> pieces = List.of(
                "<script>",
                "</script>",
                "<svg>",
                "<math>",
                "<img src=x ",
                "onerror=x()",
                ">",
                "<",
                "\"",
                "'",
                "<a href=",
                "javascript:x()",
                "<!--",
                "-->",
                "<table>",
                "<noscript>",
                "<style>",
                "<p title=",
                "&lt;",
                "text");
        var random = new Random(6);
        for (int i = 0; i < 3000; i++) {
            String html =
                    random.ints(12, 0, pieces.size()).mapToObj(pieces::get).collect(Collectors.joining());
            assertThat(RichText.parse(clean(html))
                            .select("script, svg, math, style, noscript, [^on], [href^=javascript]"))
                    .as(html)
                    .isEmpty();
        }
    }
}
