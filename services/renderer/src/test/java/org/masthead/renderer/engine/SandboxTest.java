package org.masthead.renderer.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.masthead.renderer.sandbox.Limits;

/** A theme reaches nothing outside itself, and cannot run away. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class SandboxTest {
    private static final Limits TIGHT = new Limits(Duration.ofMillis(400), 64 << 20, 1 << 20);
    private static final String SECRET = "outside-the-theme";

    @Test
    void nothingOutsideTheThemeIsReadOrWritten(@TempDir Path folder) throws IOException {
        var requests = new AtomicInteger();
        HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", exchange -> {
            requests.incrementAndGet();
            exchange.close();
        });
        server.start();
        Path file = Files.writeString(folder.resolve("secret.xml"), "<a>" + SECRET + "</a>");
        Path written = folder.resolve("written.xml");
        try {
            for (String address : List.of(
                    file.toUri().toString(),
                    "http://localhost:" + server.getAddress().getPort() + "/")) {
                List<String> attempts = attempts(address, written);
                TestTheme theme = themeOf(attempts).file("texts/global.xml", """
                        <!DOCTYPE t SYSTEM '%s' [<!ENTITY x SYSTEM '%1$s'><!ENTITY %% y SYSTEM '%1$s'>%%y;]>
                        <t><text id='x'><translation lang='en'>&x;</translation></text></t>""".formatted(address));
                for (int i = 0; i < attempts.size(); i++) {
                    assertThat(theme.body("application='" + i + "'", "") + theme.log())
                            .as(attempts.get(i))
                            .doesNotContain(SECRET);
                }
                assertThat(theme.body("application='0'", "")).isEqualTo("the rules run");
            }
        } finally {
            server.stop(0);
        }
        assertThat(requests).hasValue(0);
        assertThat(written).doesNotExist();
    }

    private static List<String> attempts(String address, Path written) {
        Stream<String> expressions = Stream.of(
                "'the rules run'",
                "doc('URL')",
                "document('URL')",
                "unparsed-text('URL')",
                "unparsed-text-lines('URL')",
                "json-doc('URL')",
                "doc-available('URL')",
                "collection('URL')",
                "uri-collection('URL')",
                "for-each('URL', doc#1)",
                "function-lookup(QName('http://www.w3.org/2005/xpath-functions', 'doc'), 1)('URL')",
                "transform(map{'stylesheet-location': 'URL', 'source-node': $data-tree})?output",
                "parse-xml('&lt;!DOCTYPE a [&lt;!ENTITY x SYSTEM &quot;URL&quot;>]>&lt;a>&amp;x;&lt;/a>')");
        return Stream.concat(
                        expressions.map(select -> "<xsl:value-of select=\"" + select + "\"/>"),
                        Stream.of(
                                "<show-text xsl:use-when=\"doc-available('URL')\"/>",
                                "<xsl:value-of select=\"foundry:get-static-text('', 'x')\"/>",
                                "<xsl:source-document href='URL'><xsl:value-of select='.'/></xsl:source-document>",
                                "<xsl:result-document href='" + written.toUri() + "'>x</xsl:result-document>"))
                .map(attempt -> attempt.replace("URL", address))
                .toList();
    }

    @Test
    void importsAndOutputSettingsStayInsideTheTheme(@TempDir Path folder) throws IOException {
        Path outside = Files.writeString(folder.resolve("outside.xsl"), """
                <xsl:stylesheet version='3.0' xmlns:xsl='http://www.w3.org/1999/XSL/Transform'>
                <xsl:template match='tag'>%s</xsl:template></xsl:stylesheet>""".formatted(SECRET));
        var theme = TestTheme.withBody("<tag>é</tag>")
                .xsl("<xsl:import href='%s'/><xsl:output method='text' encoding='UTF-16' parameter-document='%1$s'/>"
                        .formatted(outside.toUri()));

        assertThat(theme.body("", "")).isEqualTo("é");
    }

    @Test
    void theEnvironmentAndSystemPropertiesAreEmpty() {
        var theme = themeOf(
                List.of("""
                <xsl:value-of select="count(available-environment-variables()), environment-variable('PATH'),
                    system-property('java.version'), $early"/>"""), "<xsl:variable name='early' static='yes' select=\"system-property('java.version')\"/>");

        assertThat(theme.body("application='0'", "").strip()).isEqualTo("0");
    }

    @TestFactory
    Stream<DynamicTest> aRunawayRuleIsStoppedAndThePageFallsBack() {
        List<String> runaways = List.of(
                "<xsl:call-template name='for-ever'/>",
                "<b><xsl:apply-templates select='.'/></b>",
                "<xsl:value-of select='my:for-ever(1)'/>",
                "<xsl:for-each select='1 to 2000000000'><xsl:if test='. lt 0'>x</xsl:if></xsl:for-each>",
                "<xsl:value-of select='sum(for $a in 1 to 2000000000, $b in 1 to 2000000000 return $b mod 2)'/>",
                "<xsl:value-of select='string-length(string-join(1 to 2000000000))'/>",
                "<xsl:value-of select='let $f := function($g) { $g($g) } return $f($f)'/>",
                "<xsl:value-of select='string-length(fold-left(1 to 60, \"x\", function($s, $n) { $s || $s }))'/>",
                "<xsl:variable name='all'><xsl:for-each select='1 to 2000000000'><b/></xsl:for-each></xsl:variable><xsl:value-of select='count($all/*)'/>",
                "<xsl:for-each select='1 to 2000000000'>" + "x".repeat(2_000) + "</xsl:for-each>",
                "<xsl:value-of select='" + "replace(".repeat(20) + "\"x\"" + ", \"x\", \"xxxx\")".repeat(20) + "'/>",
                "<xsl:call-template name='stubborn'/>",
                "<xsl:apply-templates select='.' mode='pattern'/>");
        TestTheme theme = themeOf(runaways, """
                <xsl:template name='for-ever'><xsl:call-template name='for-ever'/></xsl:template>
                <xsl:template name='stubborn'><xsl:try><xsl:call-template name='stubborn'/>
                    <xsl:catch><xsl:call-template name='stubborn'/></xsl:catch></xsl:try></xsl:template>
                <xsl:template mode='pattern' match='*[some $a in 1 to 2000000000, $b in 1 to 2000000000 satisfies $a + $b lt 0]'/>
                <xsl:function name='my:for-ever'><xsl:param name='n'/><xsl:sequence select='my:for-ever($n + 1)'/></xsl:function>""").limits(TIGHT);

        return IntStream.range(0, runaways.size())
                .mapToObj(i -> DynamicTest.dynamicTest(runaways.get(i).substring(0, 36), () -> {
                    byte[] data = TestTheme.data("application='" + i + "'", "");
                    RenderedPage page = assertTimeoutPreemptively(
                            Duration.ofMinutes(1), () -> theme.render(data, TestTheme.OPTIONS));
                    assertThat(page.failures()).singleElement().asString().contains("The theme was stopped because");
                    assertThat(TestTheme.body(page)).isEqualTo("plain");
                }));
    }

    @Test
    void afterARunawayOnlyPagesOfThatKindSkipTheTheme() {
        TestTheme theme = themeOf(
                        List.of("<xsl:message>tried</xsl:message><b><xsl:apply-templates select='.'/></b>", "fine"))
                .limits(TIGHT);
        theme.body("application='0'", "");
        assertThat(theme.log()).contains("[Foundry INFO] tried").hasSizeLessThan(60);
        theme.log().clear();

        assertThat(theme.body("application='0'", "")).isEqualTo("plain");
        assertThat(theme.log()).doesNotContain("[Foundry INFO] tried");
        assertThat(theme.body("application='1'", "")).isEqualTo("fine");
    }

    @Test
    void workDoneWhileCompilingIsStoppedToo() {
        var theme = TestTheme.withBody("plain")
                .xsl("<xsl:variable name='early' static='yes' select='string-join(1 to 2000000000)'/>");

        assertThat(theme.body("", "")).isEqualTo("plain");
        assertThat(theme.problems()).anyMatch(problem -> problem.contains("does not compile: it used more than"));
    }

    @Test
    void layoutsAloneCannotRunAwayEither() {
        var circular = TestTheme.withBody("<include file='a.xml'/>")
                .file("templates/a.xml", "<fragment-layout><include file='a.xml'/></fragment-layout>");
        var doubling = TestTheme.withBody("<divIfNotEmpty>".repeat(60) + "x" + "</divIfNotEmpty>".repeat(60));
        var entities = TestTheme.withBody("")
                .file(
                        "templates/page.xml",
                        "<!DOCTYPE p [<!ENTITY a '" + "x".repeat(1_000) + "'><!ENTITY b '" + "&a;".repeat(1_000)
                                + "'>]><page-layout>" + "&b;".repeat(1_000) + "</page-layout>");

        for (TestTheme theme : List.of(circular, doubling, entities)) {
            assertThat(theme.limits(TIGHT).body("", "")).contains("Skip to the content");
            assertThat(ThemeCheck.of(theme.compiled()).renders()).isFalse();
        }
    }

    /** One page for each body, with the body's number as its application. */
    private static TestTheme themeOf(List<String> bodies, String... declarations) {
        var theme = new TestTheme();
        var pages = new StringBuilder();
        var rules = new StringBuilder(String.join("", declarations));
        for (int i = 0; i < bodies.size(); i++) {
            theme.page(i + ".xml", "<tag%d>plain</tag%1$d>".formatted(i));
            pages.append("<application name='%d'>%1$d.xml</application>".formatted(i));
            rules.append("\n<xsl:template match='tag%d'>%s</xsl:template>".formatted(i, bodies.get(i)));
        }
        return theme.mapping("<applications>" + pages + "</applications>").xsl(rules.toString());
    }
}
