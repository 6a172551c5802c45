package org.masthead.renderer.manual;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.masthead.renderer.compiler.TagLibrary;
import org.masthead.renderer.engine.TestTheme;
import org.masthead.renderer.theme.ThemeStack;

class ManualTest {
    private static final String OWN_TAG = """
            <foundry:doc section='mine' type='template-tag'>
              <foundry:doc-desc><p>Shows <em>the</em> <b>tide</b>.<script>alert(1)</script></p></foundry:doc-desc>
              <foundry:doc-attributes><foundry:doc-attribute name='port'>Where.</foundry:doc-attribute></foundry:doc-attributes>
              <foundry:doc-see-also><foundry:doc-link href='javascript:alert(1)'>time</foundry:doc-link></foundry:doc-see-also>
            </foundry:doc>
            <xsl:template match='footer//tide'/>""";

    @Test
    void everyTagIsInTheManualAndEveryLinkInItLeadsSomewhere() {
        Document manual = manual(ThemeStack.builtIn());

        assertThat(manual.select("#part-tags h5 code").eachText())
                .containsAll(TagLibrary.builtIn().tagNames());
        assertThat(manual.select("h5 code").eachText())
                .contains("$data-tree", "foundry:gen-path(path, origin)", "foundry:message-warn(message)");
        assertThat(manual.select("[id]").eachAttr("id"))
                .doesNotHaveDuplicates()
                .containsAll(manual.select("a[href^=#]").eachAttr("href").stream()
                        .map(href -> href.substring(1))
                        .toList());
        assertThat(manual.select("#part-how-it-works").text()).contains("Data tags set values");
    }

    @Test
    void aThemesOwnTagsAreCoveredButItsScriptsAreNot() {
        Document manual =
                manual(ThemeStack.of("town", new TestTheme().xsl(OWN_TAG).files()));

        assertThat(manual.select("article:has(#tide)").text())
                .isEqualTo("tide Inside footer Shows the tide. port Where. See also time");
        assertThat(manual.html()).doesNotContain("alert(1)");
    }

    @Test
    void aThemeCanArrangeItsOwnManual() {
        var theme = new TestTheme()
                .xsl(OWN_TAG)
                .file(
                        "doc/hello.xhtml",
                        "<html xmlns='http://www.w3.org/1999/xhtml'><body>outside<main><p>Inside</p></main></body></html>")
                .file("doc/foundry-documentation.xml", """
                        <documentation title='Ours'><doc-chapter title='One' static='hello.xhtml'>
                        <doc-section title='Two' generate='template-tag' section='mine'/></doc-chapter></documentation>""");

        Document manual = manual(ThemeStack.of("town", theme.files()));

        assertThat(manual.select("main").text()).startsWith("Ours: town One Inside Two town/user/user.xsl tide");
        assertThat(manual.select("article")).hasSize(1);
    }

    private static Document manual(ThemeStack stack) {
        return Jsoup.parse(new String(Manual.of(stack), UTF_8));
    }
}
