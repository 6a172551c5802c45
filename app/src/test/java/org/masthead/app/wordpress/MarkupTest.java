package org.masthead.app.wordpress;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;
import static org.masthead.app.wordpress.Wxr.attachment;
import static org.masthead.app.wordpress.Wxr.post;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.masthead.app.wordpress.markup.PlainText;

class MarkupTest {
    @TempDir
    Path folder;

    static Stream<Arguments> conversions() {
        return Stream.of(
                arguments("One\ntwo\n\n\n<em>Three</em>\nfour", "<p>One<br>two</p><p><em>Three</em><br>four</p>"),
                arguments("A<br />\nb<!--more-->c\n<!--more-->\nD", "<p>A<br>bc</p><p>D</p>"),
                arguments(
                        "Intro\n<ul>\n<li>a</li>\n<li>b\nc</li>\n</ul>\nEnd",
                        "<p>Intro</p><ul><li>a</li><li>b<br>c</li></ul><p>End</p>"),
                arguments("<blockquote>A\n\nB</blockquote>", "<blockquote><p>A</p><p>B</p></blockquote>"),
                arguments("<h1>A</h1><h2>B</h2>&nbsp;\n\n<p></p>", "<h2>A</h2><h3>B</h3>"),
                arguments(
                        "<!-- wp:group --><div class='wp-block-group' style='color:red'><!-- wp:paragraph -->"
                                + "<p class='has-text-align-center'>A \nb</p><!-- /wp:paragraph --></div>",
                        "<p class=\"align-center\">A b</p>"),
                arguments(
                        "[caption id=\"x\" align=\"alignleft\"]<img src=\"//x.example/a.png\"> A <b>cat</b>[/caption]",
                        "<figure class=\"align-left\"><img src=\"//x.example/a.png\" alt=\"\">"
                                + "<figcaption>A <b>cat</b></figcaption></figure>"),
                arguments(
                        "[caption caption=\"Old style\"]<img src=\"//x.example/a.png\" alt=\"a\">[/caption]",
                        "<figure><img src=\"//x.example/a.png\" alt=\"a\"><figcaption>Old style</figcaption></figure>"),
                arguments(
                        "https://video.example/1\n\n[embed]https://video.example/2[/embed]",
                        "<p><a href=\"https://video.example/1\">https://video.example/1</a></p>"
                                + "<p><a href=\"https://video.example/2\">https://video.example/2</a></p>"),
                arguments(
                        "<iframe title=\"Map\" src=\"//maps.example/1\"></iframe>",
                        "<p><a href=\"https://maps.example/1\">Map</a></p>"),
                arguments(
                        "[audio mp3=\"https://x.example/a.mp3\"][/audio]",
                        "<figure><audio src=\"https://x.example/a.mp3\" controls></audio></figure>"),
                arguments("So [sic] it is [video], see [[gallery]]", "<p>So [sic] it is [video], see [gallery]</p>"),
                arguments("[row width=2]Kept[/row]", "<p>Kept</p>"),
                arguments("[code]if (a < b) {}[/code]", "<pre><code>if (a &lt; b) {}</code></pre>"));
    }

    @ParameterizedTest
    @MethodSource("conversions")
    void becomesCleanHtml(String stored, String html) {
        assertThat(convert(post(1, "a").content(stored)).body(0).replace("\n", ""))
                .isEqualTo(html);
    }

    @Test
    void leavesPreformattedTextAlone() {
        String code = "<pre>[gallery]\n\n  indented\nline</pre>";
        assertThat(convert(post(1, "a").content(code)).body(0)).isEqualTo(code);
    }

    @Test
    void fillsGalleriesFromTheNamedOrElseTheAttachedImages() {
        Recording result = convert(
                post(1, "a").content("[gallery]"),
                post(2, "b").content("[gallery ids=\"11,99\"]"),
                attachment(11, "late.jpg").parent(1).with("wp:menu_order", "2").with("excerpt:encoded", "Dusk"),
                attachment(12, "early.jpg").parent(1).meta("_wp_attachment_image_alt", "\"Dawn\""),
                attachment(13, "minutes.pdf").parent(1));

        assertThat(Jsoup.parse(result.body(0)).select(".gallery > figure > img").eachAttr("src"))
                .containsExactly(Wxr.UPLOADS + "early.jpg", Wxr.UPLOADS + "late.jpg");
        assertThat(result.body(0)).contains("alt=\"&quot;Dawn&quot;\"", "<figcaption>Dusk</figcaption>");
        assertThat(Jsoup.parse(result.body(1)).select("img")).hasSize(1);
        assertThat(result.warnings()).containsExactly("A gallery's image 99 is not in the export.");
    }

    @Test
    void rebuildsFootnotesAndPublishedReusableBlocksAndNamesTheBlocksItCannot() {
        Recording result = convert(
                post(1, "a")
                        .content("<!-- wp:block {\"ref\":5} /--><!-- wp:block {\"ref\":6} /-->"
                                + "<!-- wp:calendar /--><!-- wp:footnotes /-->")
                        .meta("footnotes", "[{\"id\":\"n1\",\"content\":\"Source\"}]"),
                post(5, "shared").with("wp:post_type", "wp_block").content("<p>Shared</p>"),
                post(6, "secret").with("wp:post_type", "wp_block").with("wp:status", "private"));

        assertThat(result.body(0)).isEqualTo("<p>Shared</p><hr><ol><li id=\"n1\">Source</li></ol>");
        assertThat(result.warnings()).singleElement().asString().contains("calendar", "reusable block 6");
    }

    @Test
    void endsAReusableBlockThatIncludesItself() {
        String include = "<!-- wp:block {\"ref\":5} /-->";
        Recording result = convert(
                post(1, "a").content(include),
                post(5, "loop").with("wp:post_type", "wp_block").content(include + include));

        assertThat(result.warnings()).singleElement().asString().contains("reusable block 5");
    }

    @Test
    void keepsEveryWordOfAnyJumbleOfMarkup() {
        String[] noise = ("\n|\n\n|<p>|</p>|<div>|</div>|<em>|</em>|<span>|</span>|<ul><li>|</ul>|<br>|<!--more-->|"
                        + "<blockquote>|<h1>|</h1>|[caption]|[/caption]|[row]|[/row]|[gallery]|<img src=x>|&nbsp;")
                .split("\\|");
        Random random = new Random(11);
        List<Wxr.Entry> posts = new ArrayList<>();
        List<String> words =
                Stream.iterate(0, n -> n + 1).limit(30).map(n -> "w" + n).toList();
        for (int id = 1; id <= 300; id++) {
            StringBuilder content = new StringBuilder();
            words.forEach(word -> content.append(noise[random.nextInt(noise.length)] + " " + word + " "));
            posts.add(post(id, "p" + id).content(content.toString()));
        }

        Recording result = convert(posts.toArray());

        assertThat(result.items)
                .hasSize(300)
                .allSatisfy(item -> assertThat(
                                Jsoup.parse(item.item().fields().body()).text().split("\\W+"))
                        .containsSubsequence(words.toArray(String[]::new)));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Mark<sup>up</sup> <em>here</em>|Markup here",
                "Q&amp;A &#8211; R&D|Q&A – R&D",
                "Cafe\u0301|Café",
                "List<T> when a < b > c|List<T> when a < b > c",
                "The &lt;b&gt; tag <b|The <b> tag <b"
            })
    void titlesBecomeThePlainTextThatReadersSaw(String stored, String text) {
        assertThat(PlainText.of(stored)).isEqualTo(text);
    }

    private Recording convert(Object... entries) {
        return Recording.of(Wxr.write(folder, entries));
    }
}
