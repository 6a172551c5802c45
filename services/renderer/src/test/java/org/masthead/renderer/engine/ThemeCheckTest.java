package org.masthead.renderer.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.masthead.platform.themes.ThemeFiles;
import org.masthead.renderer.sandbox.Limits;
import org.masthead.renderer.theme.ThemeStack;

/** What a theme's author is told. */
class ThemeCheckTest {
    @ParameterizedTest
    @ValueSource(strings = {"foundry", "default", "admin"})
    void theBuiltInThemesHaveNoProblems(String name) {
        var theme = CompiledTheme.compile(ThemeStack.of(name, ThemeFiles.fromClassPath(name)), Limits.DEFAULT);
        assertThat(ThemeCheck.of(theme).problems()).isEmpty();
    }

    @Test
    void eachProblemHasItsFileAndLine() {
        var theme = TestTheme.withBody("""

                <navigaton/>
                <lead-text/>
                <sciproject-desc/><if-isbn/>
                <show-text>welcom</show-text><show-text>welcome</show-text>
                <include file='fragments/heder.xml'/><load-css-files/>
                <mine><branch/><brunch/></mine>""")
                .file(
                        "conf/global.xml",
                        "<c><supported-languages><language locale='en'/><language locale='cy'/></supported-languages></c>")
                .file(
                        "conf/css-files.xml",
                        "<css-files><default>\n<css-file>site.css?v=2</css-file></default></css-files>")
                .file("texts/global.xml", "<t><text id='welcome'><translation lang='en'>Hi</translation></text></t>")
                .file("templates/fragments/header.xml", "<fragment-layout><unchecked/></fragment-layout>")
                .file("templates/spare.xml", "<a>\n</b>")
                .file("templates/unreached.xml", "<a>\n\n</b>")
                .xsl("<xsl:template match='mine'><xsl:apply-templates select='branch/*'/></xsl:template>")
                .mapping("""
                        <applications><default>page.xml</default></applications><content-items><list>
                        <content-item style='s'>gone.xml</content-item><default>unreached.xml</default></list></content-items>""");

        assertThat(theme.problems().stream().map(problem -> problem.replaceFirst("XML: .*\"\\.", "XML.")))
                .containsExactlyInAnyOrder(
                        "conf/css-files.xml:2: warning: There is no file styles/site.css.",
                        "conf/templates.xml:2: warning: There is no file templates/gone.xml. Did you mean \"templates/page.xml\"?",
                        "templates/page.xml:2: warning: Unknown tag <navigaton>. Did you mean \"navigation\"?",
                        "templates/page.xml:3: warning: <lead-text> works only inside <content-item-layout>, in the same file; here it counts as unknown.",
                        "templates/page.xml:4: warning: <sciproject-desc> is a tag for scientific content types, which are not supported; it counts as unknown.",
                        "templates/page.xml:4: warning: <if-isbn> is a tag for scientific content types, which are not supported; it counts as unknown.",
                        "templates/page.xml:5: warning: There is no text \"welcom\" in texts/global.xml. Did you mean \"welcome\"?",
                        "templates/page.xml:5: warning: The text \"welcome\" in texts/global.xml has no translation for cy.",
                        "templates/page.xml:6: warning: There is no file templates/fragments/heder.xml. Did you mean \"templates/fragments/header.xml\"?",
                        "templates/page.xml:7: warning: Unknown tag <brunch>.",
                        "templates/spare.xml:2: warning: Ill-formed XML. No page uses this file.",
                        "templates/unreached.xml:3: error: Ill-formed XML.");
    }

    @Test
    void aFolderThatIsNoThemeCannotBePublished() {
        assertThat(ThemeCheck.of(new TestTheme().file("holiday.jpg", "x").compiled())
                        .renders())
                .isFalse();
    }

    @Test
    void debugModeMarksMissingTextsAndListsProblems() {
        var theme = TestTheme.withBody("<show-text module='menu'>home</show-text>");

        var page = Jsoup.parse(
                TestTheme.html(theme.render(TestTheme.data("", ""), PageOptions.of("en", "/devel-themedir/town"))));

        assertThat(page.select("mark.foundry-missing-text").text()).isEqualTo("[home in texts/menu.xml]");
        assertThat(page.select("#foundry-debug-panel").text())
                .contains("layout templates/page.xml", "templates/page.xml:1: warning");
        assertThat(theme.body("", "")).isEmpty();
    }

    @Test
    void messagesGoToTheLogAsFarAsTheLevelAllowsAndOnOneLine() {
        var theme = TestTheme.withBody("<talk/>")
                .file("conf/global.xml", "<c><setting id='log-level'>info</setting></c>")
                .xsl(List.of("debug", "info", "warn", "error").stream()
                        .map(
                                "<xsl:call-template name='foundry:message-%s'><xsl:with-param name='message'>a\nb</xsl:with-param></xsl:call-template>"
                                        ::formatted)
                        .collect(Collectors.joining("", "<xsl:template match='talk'>", "</xsl:template>")));

        assertThat(theme.body("", "")).isEmpty();
        assertThat(theme.log()).containsExactly("[Foundry INFO] a b", "[Foundry WARNING] a b", "[Foundry ERROR] a b");
    }

    @Test
    void noValueOfAnAttributeCanBreakTheCompiledStylesheet() {
        var random = new Random(3);
        List<String> values = List.of(
                "", "'", "&quot;", "{", "}}", "`1`", "$href", "-1", "99999999999", "1.5", "true", "a b", "(:", "]]>");
        for (String name : List.of("navigation", "items", "applications", "html")) {
            var file = new CaseFile(
                    name,
                    layout -> layout.replaceAll("<(?!/|!)([\\w-]+)[^>]*?(/?)>", "<$1§$2>")
                            .chars()
                            .mapToObj(c -> c == '§' ? attributes(random, values) : Character.toString(c))
                            .collect(Collectors.joining()));
            for (CaseFile.Case each : file.cases) {
                assertThat(file.theme.render(each.data(), TestTheme.OPTIONS).failures())
                        .as(each.name())
                        .isEmpty();
            }
        }
    }

    private static String attributes(Random random, List<String> values) {
        return List.of(
                        "id class name mode style width limit min-level max-level from format unit lang key src-static href-static file module is around rows for"
                                .split(" "))
                .stream()
                .filter(name -> random.nextInt(3) == 0)
                .map(name -> " %s=\"%s\"".formatted(name, values.get(random.nextInt(values.size()))))
                .collect(Collectors.joining());
    }
}
