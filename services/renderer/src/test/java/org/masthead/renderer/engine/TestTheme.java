package org.masthead.renderer.engine;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.masthead.platform.themes.ThemeFiles;
import org.masthead.renderer.sandbox.Limits;
import org.masthead.renderer.theme.ThemeStack;

/** A child theme written in a test, and compiled when it is first used. */
public final class TestTheme {
    static final PageOptions OPTIONS = new PageOptions("en", "/t", "/ctx", "/ctx/ccm", false);

    private final Map<String, byte[]> files = new HashMap<>();
    private final List<String> log = new ArrayList<>();
    private Limits limits = Limits.DEFAULT;
    private CompiledTheme compiled;

    /** A theme with one layout for all pages. */
    public static TestTheme withBody(String layout) {
        return new TestTheme()
                .mapping("<applications><default>page.xml</default></applications>")
                .page("page.xml", layout);
    }

    /** A data tree with every namespace declared. */
    public static byte[] data(String attributes, String content) {
        return """
                <bebop:page xmlns:bebop="http://www.arsdigita.com/bebop/1.0" xmlns:cms="http://www.arsdigita.com/cms/1.0"
                    xmlns:ui="http://www.arsdigita.com/ui/1.0" xmlns:forum="http://www.arsdigita.com/forum/1.0"
                    xmlns:portal="http://www.uk.arsdigita.com/portal/1.0" xmlns:nav="http://ccm.redhat.com/navigation"
                    xmlns:portlet="http://www.uk.arsdigita.com/portlet/1.0" xmlns:atoz="http://xmlns.redhat.com/atoz/1.0"
                    xmlns:search="http://rhea.redhat.com/search/1.0" %s>%s</bebop:page>""".formatted(attributes, content).getBytes(UTF_8);
    }

    public TestTheme file(String path, String content) {
        return file(path, content.getBytes(UTF_8));
    }

    TestTheme file(String path, byte[] content) {
        files.put(path, content);
        return this;
    }

    TestTheme mapping(String entries) {
        return file("conf/templates.xml", "<templates>" + entries + "</templates>");
    }

    TestTheme page(String file, String body) {
        return file("templates/" + file, "<page-layout><body>" + body + "</body></page-layout>");
    }

    TestTheme item(String file, String layout) {
        return file("templates/" + file, "<content-item-layout>" + layout + "</content-item-layout>");
    }

    /** Custom XSL whose first declaration is on line 2. */
    public TestTheme xsl(String declarations) {
        return file("user/user.xsl", """
                <xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" \
                xmlns:foundry="http://foundry.libreccm.org" xmlns:my="urn:test" exclude-result-prefixes="#all">
                %s</xsl:stylesheet>""".formatted(declarations));
    }

    TestTheme limits(Limits other) {
        limits = other;
        return this;
    }

    public ThemeFiles files() {
        return ThemeFiles.of(files);
    }

    CompiledTheme compiled() {
        if (compiled == null) {
            compiled = CompiledTheme.compile(ThemeStack.of("town", files()), limits);
        }
        return compiled;
    }

    List<String> problems() {
        return ThemeCheck.of(compiled()).problems().stream()
                .map(Object::toString)
                .toList();
    }

    List<String> log() {
        return log;
    }

    RenderedPage render(byte[] data, PageOptions options) {
        return compiled().render(data, options, message -> log.add(message.toString()));
    }

    /** What is inside the body of a page. */
    String body(String attributes, String content) {
        return body(render(data(attributes, content), OPTIONS));
    }

    static String body(RenderedPage page) {
        return html(page).replaceFirst("(?s).*?<body[^>]*>(.*)</body>.*", "$1");
    }

    /** The page without its indentation. */
    static String html(RenderedPage page) {
        return new String(page.html(), UTF_8).replaceAll("\n *", "");
    }
}
