package org.masthead.renderer.engine;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import java.util.List;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.masthead.renderer.sandbox.Limits;
import org.masthead.renderer.theme.Layer;
import org.masthead.renderer.theme.ThemeStack;

/** What a page looks like when its theme lacks something, or is broken. */
class FallbackTest {
    private static final String ITEM =
            "<cms:contentPanel><cms:item><objectType>T</objectType><title>Bins</title><lead>Monday</lead></cms:item></cms:contentPanel>";

    @Test
    void aThemeOfOneStyleSheetGetsEverythingElseFromTheMaster() {
        var theme = new TestTheme()
                .file("conf/css-files.xml", "<css-files><default><css-file>own.css</css-file></default></css-files>")
                .file("conf/global.xml", "<c><supported-languages><language locale='cy'/></supported-languages></c>")
                .file("templates/parts/site-footer.xml", "<fragment-layout><footer>Own</footer></fragment-layout>");

        var page = Jsoup.parse(TestTheme.html(theme.render(TestTheme.data("", ITEM), TestTheme.OPTIONS)));

        assertThat(page.select("link[rel=stylesheet]").eachAttr("href")).containsExactly("/t/styles/own.css");
        assertThat(page.select("html[lang=cy] .skip-link, h1, .lead, footer").eachText())
                .containsExactly("Skip to the content", "Bins", "Monday", "Own");
    }

    @Test
    void anIllFormedOrMissingLayoutCostsOnlyItsOwnPages() {
        var theme = TestTheme.withBody("own:<content-item/>")
                .file("templates/broken.xml", "<content-item-layout>\n<p></b></content-item-layout>")
                .item("fine.xml", "fine")
                .mapping("""
                        <applications><application name='portal'>absent.xml</application><default>page.xml</default></applications>
                        <content-items><detail><content-item content-type='T'>broken.xml</content-item>
                        <default>fine.xml</default></detail></content-items>""");

        assertThat(theme.body("", ITEM)).isEqualTo("own:<article><p class=\"lead\">Monday</p></article>");
        assertThat(theme.body("", ITEM.replace(">T<", ">U<"))).isEqualTo("own:fine");
        assertThat(theme.body("application='portal'", "<portal:workspace><portal:portal/></portal:workspace>"))
                .contains("class=\"portal\"");
        assertThat(ThemeCheck.of(theme.compiled()).renders()).isTrue();
    }

    @Test
    void searchResultsAppearInAThemeThatKnowsNoSearch() {
        String results =
                "<search:results><search:documents><search:object url='/b' title='Bins'/></search:documents></search:results>";
        var theme = TestTheme.withBody("<main><content-item/></main>");

        assertThat(theme.body("application='search'", results))
                .startsWith("<main>")
                .contains("<a href=\"/b\">Bins</a>");
        assertThat(theme.body("application='navigation'", "")).isEqualTo("<main></main>");
    }

    @Test
    void aRuleThatDoesNotCompileIsLeftOutAndTheOthersWork() {
        var theme = TestTheme.withBody("<good/><bad>plain</bad><dependent>too</dependent>")
                .xsl("""
                <xsl:import href='ill-formed.xsl'/><xsl:template match='good'>good </xsl:template>
                <xsl:template match='bad'>
                  <xsl:value-of select='$undeclared'/></xsl:template>
                <xsl:function name='my:broken'><xsl:value-of select='1 +'/></xsl:function>
                <xsl:template match='dependent'><xsl:value-of select='my:broken()'/></xsl:template>""");
        theme.file("user/ill-formed.xsl", "<xsl:stylesheet");

        assertThat(theme.body("", "")).isEqualTo("good plaintoo");
        assertThat(theme.problems())
                .anyMatch(problem -> problem.matches("user/user.xsl:4: error: .*undeclared.*"))
                .anyMatch(problem -> problem.startsWith("user/ill-formed.xsl:1: error"));
        assertThat(ThemeCheck.of(theme.compiled()).renders()).isFalse();
    }

    @Test
    void aRuleThatFailsOnOnePageCostsThatPageItsCustomTags() {
        var theme = TestTheme.withBody("own <risky>plain</risky>")
                .xsl(
                        "<xsl:template match='risky'>\n<xsl:value-of select='1 idiv count($data-tree/*)'/></xsl:template>");

        RenderedPage page = theme.render(TestTheme.data("", ""), TestTheme.OPTIONS);

        assertThat(TestTheme.body(page)).isEqualTo("own plain");
        assertThat(theme.log()).singleElement().asString().startsWith("[Foundry ERROR] user/user.xsl:3: error:");
        assertThat(theme.body("", ITEM)).isEqualTo("own 1");
    }

    @Test
    void aMasterOfASitesOwnStandsBetweenChildAndEngine() {
        var county = TestTheme.withBody(
                        "<include file='part.xml'/><include file='part.xml' origin='master'/><badge/><script src='a' origin='master'/>")
                .file("templates/part.xml", "<fragment-layout>county,</fragment-layout>")
                .xsl("<xsl:template match='badge'>badge</xsl:template>");
        var town = new TestTheme()
                .file("conf/global.xml", "<c><setting id='master-theme'>county</setting></c>")
                .file("templates/part.xml", "<fragment-layout>town,</fragment-layout>");
        var stack = ThemeStack.of("county", county.files()).under(new Layer("town", town.files()));

        RenderedPage page = CompiledTheme.compile(stack, Limits.DEFAULT)
                .render(TestTheme.data("", ""), TestTheme.OPTIONS, message -> {});

        assertThat(TestTheme.body(page)).isEqualTo("town,county,badge<script src=\"/ctx/themes/county/a\"></script>");
    }

    @Test
    void filesAreReadInWhateverEncodingTheyMarkOrDeclare() {
        String layout = "<fragment-layout>é\r\n</fragment-layout>";
        var theme = TestTheme.withBody(
                        "<include file='a.xml'/><include file='b.xml'/><include file='c.xml'/><include file='d.xml'/><include file='e.xml'/>")
                .file("templates/a.xml", "\uFEFF" + layout)
                .file("templates/b.xml", ("\uFEFF" + layout).getBytes(Charset.forName("UTF-16LE")))
                .file(
                        "templates/c.xml",
                        ("<?xml version='1.0' encoding='windows-1252'?>" + layout)
                                .getBytes(Charset.forName("windows-1252")))
                .file(
                        "templates/e.xml",
                        ("<?xml version='1.0' encoding='UTF-8'?>" + layout).getBytes(Charset.forName("UTF-16")))
                .file("templates/d.xml", layout.getBytes(Charset.forName("windows-1252")));

        assertThat(theme.body("", "")).isEqualTo("ééééé");
        assertThat(theme.problems()).singleElement().asString().contains("templates/d.xml", "not UTF-8");
    }

    @Test
    void aMegabyteOfRichTextAndOddCharactersGetThrough() {
        String rich = "&lt;p>&#x85;😀&lt;/p>".repeat(120_000);
        var theme = TestTheme.withBody("<content-item/>");

        RenderedPage page = theme.render(
                TestTheme.data(
                        "",
                        ITEM.replace("</lead>", "&#x92;</lead><textAsset><content>" + rich + "</content></textAsset>")),
                TestTheme.OPTIONS);

        assertThat(page.failures()).isEmpty();
        assertThat(new String(page.html(), UTF_8).split("😀</p>")).hasSize(120_001);
    }

    @Test
    void anIllFormedDataTreeIsNotTheThemesFault() {
        var theme = TestTheme.withBody("x");
        for (String tree : List.of("", "<a>\n<b></a>")) {
            assertThatThrownBy(() -> theme.render(tree.getBytes(UTF_8), TestTheme.OPTIONS))
                    .isInstanceOf(InvalidDataTreeException.class);
        }
        assertThat(theme.body("", "")).isEqualTo("x");
    }
}
