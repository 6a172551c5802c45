package org.masthead.forum.messages;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Random;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.masthead.platform.testing.RandomText;

class BodyTest {
    @Test
    void plainTextKeepsItsLinesAndLinksItsAddresses() {
        Body body = Body.accept("\uFEFFa <b> & c\r\nd\r\n\r\nSee https://example.org/?a=1&b=2.\0", null);

        assertThat(body.html())
                .isEqualTo("<p>a &lt;b&gt; &amp; c<br>d</p><p>See <a href=\"https://example.org/?a=1&amp;b=2\""
                        + " rel=\"nofollow ugc\">https://example.org/?a=1&amp;b=2</a>.</p>");
    }

    @Test
    void plainTextNeverBecomesMarkup() {
        var random = new Random(7);
        for (int i = 0; i < 500; i++) {
            Body body = Body.accept("x" + RandomText.of(random) + "http://a/" + RandomText.of(random) + "x", null);
            Element shown = Jsoup.parseBodyFragment(body.html()).body();

            assertThat(shown.select("*:not(body, p, br, a[href^=http://a/])"))
                    .as(body.source())
                    .isEmpty();
            assertThat(shown.wholeText().replaceAll("\\s", ""))
                    .isEqualTo(body.source().replaceAll("\\s", ""));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <p onclick='x()' id='main' class='button'>a</p><script>x()</script> | <p>a</p>
            <a href='javascript:x()'>a</a><img src='https://example.org/t.gif'> | a
            <a href='https://example.org/' rel='me'>a</a> | <a href="https://example.org/" rel="nofollow ugc">a</a>
            </div></article><h1>a</h1><b>b | a<b>b</b>
            """)
    void htmlKeepsOnlyWhatIsHarmless(String typed, String kept) {
        assertThat(Body.accept(typed, Body.Format.HTML).html()).isEqualTo(kept);
    }

    @Test
    void aBodyNeedsWordsAndHasALimit() {
        assertThatThrownBy(() -> Body.accept("<script>x()</script><p>&nbsp;</p>", Body.Format.HTML))
                .hasMessage("body: This is required.");
        assertThatThrownBy(() -> Body.accept("x".repeat(20_001), null)).hasMessageContaining("the limit is 20000");
        assertThat(Body.accept("<b>".repeat(6000) + "deep", Body.Format.HTML).excerpt())
                .isEqualTo("deep");
    }

    @ParameterizedTest
    @CsvSource({
        "Bins, Re: Bins",
        "Re: Bins, Re: Bins",
        "RE:re: AW: Bins, Re: Bins",
        "Recycling: when, Re: Recycling: when"
    })
    void aReplySaysReOnce(String subject, String reply) {
        assertThat(Message.re(subject)).isEqualTo(reply);
    }
}
