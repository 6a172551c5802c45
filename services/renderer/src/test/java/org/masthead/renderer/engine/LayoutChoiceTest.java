package org.masthead.renderer.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;

/** Which layout and which style sheets a page gets. */
class LayoutChoiceTest {
    private static final List<String> DETAIL_STEPS =
            List.of("O SCYT SCT SCY SC SYT ST SY S CYT CT CY C YT T".split(" "));

    @Test
    void anItemTakesTheFirstStepThatFitsWhateverTheOrderInTheFile() {
        var theme =
                TestTheme.withBody("<content-item style='y'/>|<content-item/>").item("default.xml", "default");
        var entries =
                new StringBuilder("<default>default.xml</default><content-item style='y'>never.xml</content-item>");
        DETAIL_STEPS.reversed().forEach(step -> entries.append(entry(theme, step)));
        theme.mapping(
                "<applications><default>page.xml</default></applications><content-items><detail>%s</detail></content-items>"
                        .formatted(entries));

        for (int bits = 0; bits < 16; bits++) {
            String fitting = ((bits & 1) == 0 ? "" : "O")
                    + ((bits & 2) == 0 ? "" : "S")
                    + ((bits & 4) == 0 ? "" : "C")
                    + ((bits & 8) == 0 ? "" : "T");
            assertThat(theme.body("", page(fitting)))
                    .as(fitting)
                    .isEqualTo(firstFitting(fitting + "Y") + "|" + firstFitting(fitting));
        }
    }

    @Test
    void aStyledListDoesNotFallBackToTheTypeAndALinkKnowsOnlyTheType() {
        var theme = TestTheme.withBody("""
                <object-list id='l'><object-list-item><p><content-item mode='list' style='y'/>|<content-item \
                mode='list' style='other'/>|<content-item mode='list'/>|<content-item mode='link'/></p></object-list-item></object-list>""");
        theme.item("default.xml", "default").mapping("""
                <applications><default>page.xml</default></applications><content-items>
                <list>%s<default>default.xml</default></list><link>%s<default>default.xml</default></link></content-items>""".formatted(
                        entry(theme, "Y") + entry(theme, "ST") + entry(theme, "YT") + entry(theme, "CT"),
                        entry(theme, "SCYT")));
        String list = """
                <nav:simpleObjectList id='l'><nav:objectList><nav:item><nav:attribute name='objectType'>T</nav:attribute></nav:item>
                <nav:item/></nav:objectList></nav:simpleObjectList>""";

        assertThat(theme.body("", list))
                .isEqualTo("<p id=\"_\">YT|default|ST|SCYT</p><p id=\"_\">Y|default|default|default</p>");
        assertThat(theme.body("", page("C") + list)).startsWith("<p id=\"_\">YT|default|CT|");
    }

    @Test
    void aPageTakesNameAndClassThenNameThenTheDefault() {
        var theme = new TestTheme()
                .page("both.xml", "both")
                .page("name.xml", "name")
                .page("none.xml", "none")
                .page("default.xml", "default");
        theme.mapping("""
                <applications><default>default.xml</default><application name='a'> name.xml
                </application><application name='a' class='c'>both.xml</application><application name='a'>none.xml</application>
                <application name='none' class='none'>none.xml</application>
                <application name='login' origin='internal'>admin-layout.xml</application></applications>""");

        assertThat(theme.body("application='a' class='c'", "")).isEqualTo("both");
        assertThat(theme.body("application='a' class='d'", "")).isEqualTo("name");
        assertThat(theme.body("application='b' class='c'", "")).isEqualTo("default");
        assertThat(theme.body("", "")).isEqualTo("none");
        assertThat(theme.body("application='login'", "<bebop:title>In</bebop:title>"))
                .isEqualTo("<main><h1>In</h1></main>");
        assertThat(theme.problems())
                .containsExactly("conf/templates.xml:2: warning: The entry on line 1 has the same keys, and wins.");
    }

    @Test
    void aPortletTakesItsWorkspacesLayoutAndItsItemThatOfPortlets() {
        var theme = TestTheme.withBody("""
                <portal-workspace-column><column-layouts format='100%'><column-layout><portal-workspace-portlets/></column-layout>
                </column-layouts></portal-workspace-column>""");
        List.of("titled", "here", "plain")
                .forEach(name -> theme.file(
                        "templates/" + name + ".xml",
                        "<portlet-layout>" + name + "<portlet-contentitem/></portlet-layout>"));
        theme.item("small.xml", " small").mapping("""
                <applications><default>page.xml</default></applications><portlets>
                <portlet class='c' workspace='/w/' title='t'>titled.xml</portlet><portlet class='c' workspace='/w/'>here.xml</portlet>
                <portlet class='c'>plain.xml</portlet></portlets>
                <content-items><portlet-item><default>small.xml</default></portlet-item></content-items>""");
        String workspace = """
                <portal:workspace><portal:workspaceDetails><primaryURL>URL</primaryURL></portal:workspaceDetails>
                <portal:portal layout='100%'><bebop:portlet cellNumber='1' bebop:classname='c' title='t'>
                <portlet:contentItem><cms:item/></portlet:contentItem></bebop:portlet></portal:portal></portal:workspace>""";

        assertThat(theme.body("", workspace.replace(">URL", ">/w/"))).isEqualTo("here small");
        assertThat(theme.body("", workspace)).isEqualTo("plain small");
    }

    @Test
    void oneGroupOfStyleSheetsIsLinked() {
        var theme = TestTheme.withBody("<load-css-files/>")
                .file("texts/global.xml", "<t><text id='big'><translation lang='en'>Big</translation></text></t>")
                .file("conf/css-files.xml", """
                        <css-files><application name='a' class='other'><css-file>no.css</css-file></application>
                        <application name='a'><css-file origin='master'>a.css</css-file><css-file origin='internal'>admin.css</css-file></application>
                        <application name='a' class='c'><css-file less='true'>c</css-file></application>
                        <default><css-file media='print'>
                        d.css?v=1 </css-file><css-file media='screen' alternate='true' title='big'>lib/e.css</css-file><iehacks>ie.css</iehacks></default></css-files>""");

        assertThat(sheets(theme.body("application='a' class='c'", ""))).containsExactly("/t/styles/c.css");
        assertThat(sheets(theme.body("application='a'", "")))
                .containsExactly("/ctx/themes/foundry/styles/a.css", "/ctx/themes/foundry/foundry/styles/admin.css");
        assertThat(theme.body("", "")).isEqualTo("""
                <link rel="stylesheet" type="text/css" href="/t/styles/print/d.css?v=1" media="print">\
                <link rel="alternate stylesheet" type="text/css" href="/t/lib/e.css" media="screen" title="Big">\
                <!--[if lt IE 9]><link rel="stylesheet" type="text/css" href="/t/styles/ie.css"><![endif]-->""");
    }

    @Test
    void aMasterWithoutEntriesUsesTheBuiltInLayoutsAndItsOwnFilesForEveryOrigin() {
        var theme = new TestTheme()
                .file("conf/global.xml", "<c><setting id='theme-mode'>master</setting></c>")
                .mapping("<applications><application name='a'>a.xml</application></applications>")
                .page("a.xml", """
                        <content-item/><object-list id='l'><object-list-item><content-item mode='list'/><content-item mode='link'/>\
                        </object-list-item></object-list><script src='a' origin='master'/><script src='b' origin='internal'/>""");
        String data = """
                <cms:contentPanel><cms:item><title>T</title><pageDescription>D</pageDescription></cms:item></cms:contentPanel>
                <nav:simpleObjectList id='l'><nav:objectList><nav:item><nav:attribute name='title'>E</nav:attribute>
                <nav:path>/e</nav:path></nav:item></nav:objectList></nav:simpleObjectList>""";

        assertThat(theme.body("", data)).isEqualTo("<h1>T</h1>");
        assertThat(theme.body("application='a'", data))
                .isEqualTo(
                        "<div>D</div><h2>E</h2><a href=\"/e\">E</a><script src=\"/t/a\"></script><script src=\"/t/foundry/b\"></script>");
    }

    private static List<String> sheets(String html) {
        return Jsoup.parse(html).select("link").eachAttr("href");
    }

    private static String firstFitting(String keys) {
        return DETAIL_STEPS.stream()
                .filter(step -> step.chars().allMatch(key -> keys.indexOf(key) >= 0))
                .findFirst()
                .orElse("default");
    }

    /** An entry with these keys, whose layout prints them. */
    private static String entry(TestTheme theme, String step) {
        theme.item(step + ".xml", step);
        return "<content-item%s%s%s%s%s>%s.xml</content-item>"
                .formatted(
                        step.contains("O") ? " oid='O'" : "",
                        step.contains("S") ? " content-section='S'" : "",
                        step.contains("C") ? " category='root/C'" : "",
                        step.contains("Y") ? " style='y'" : "",
                        step.contains("T") ? " content-type='T'" : "",
                        step);
    }

    /** A page on which exactly these keys fit. */
    private static String page(String keys) {
        return """
                <nav:categoryPath><nav:category name='root'/><nav:category name='%s'/></nav:categoryPath>
                <cms:contentPanel><cms:pathInfo><cms:sectionPath>%s</cms:sectionPath></cms:pathInfo>
                <cms:item><masterVersion oid='%s'/><objectType>%s</objectType></cms:item></cms:contentPanel>""".formatted(List.of("C", "S", "O", "T").stream()
                .map(key -> keys.contains(key) ? key : "x")
                .toArray());
    }
}
