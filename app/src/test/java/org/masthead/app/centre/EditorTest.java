package org.masthead.app.centre;

import static org.assertj.core.api.Assertions.assertThat;
import static org.masthead.app.centre.Newsroom.ADMINISTRATOR;
import static org.masthead.app.centre.Newsroom.API;
import static org.masthead.app.centre.Newsroom.AUTHOR;
import static org.masthead.app.centre.Newsroom.SITE;
import static org.masthead.app.centre.Newsroom.article;
import static org.masthead.app.centre.Newsroom.autosaving;
import static org.masthead.app.centre.Newsroom.box;
import static org.masthead.app.centre.Newsroom.change;
import static org.masthead.app.centre.Newsroom.draft;
import static org.masthead.app.centre.Newsroom.editor;
import static org.masthead.app.centre.Newsroom.follow;
import static org.masthead.app.centre.Newsroom.illustrate;
import static org.masthead.app.centre.Newsroom.press;
import static org.masthead.app.centre.Newsroom.publish;
import static org.masthead.app.centre.Newsroom.ready;
import static org.masthead.app.centre.Newsroom.role;
import static org.masthead.app.centre.Newsroom.screen;
import static org.masthead.app.centre.Newsroom.sees;
import static org.masthead.app.centre.Newsroom.tab;
import static org.masthead.app.centre.Newsroom.tidy;

import com.fasterxml.jackson.databind.JsonNode;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.WaitForSelectorState;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.masthead.app.testing.Chromium;

/** The editor's script, in a browser. */
class EditorTest {
    /** As Word for Windows puts it on the clipboard. */
    private static final String FROM_WORD = """
            <html xmlns:o="urn:schemas-microsoft-com:office:office"><head><style>p.MsoNormal {margin:0cm}</style></head>
            <body lang=EN-GB><!--StartFragment-->
            <h1><a name="_Toc1"><span lang=EN-GB>Recycling</span></a><o:p></o:p></h1>
            <p class=MsoNormal><o:p>&nbsp;</o:p></p>
            <p class=MsoNormal><span style='font-family:Calibri'>Rinse <b>everything</b>.</span><o:p></o:p></p>
            <p class=MsoListParagraphCxSpFirst style='text-indent:-18.0pt;mso-list:l0 level1 lfo1'><![if !supportLists]><span
            style='font-family:Symbol'><span style='mso-list:Ignore'>·<span>&nbsp;&nbsp; </span></span></span><![endif]>Glass<o:p></o:p></p>
            <p class=MsoListParagraphCxSpMiddle style='mso-list:l0 level2 lfo1'><![if !supportLists]><span
            style='mso-list:Ignore'>o<span>&nbsp; </span></span><![endif]>Jars<o:p></o:p></p>
            <p class=MsoListParagraphCxSpLast style='mso-list:l0 level1 lfo1'><![if !supportLists]><span
            style='mso-list:Ignore'>·<span>&nbsp; </span></span><![endif]>Tins<o:p></o:p></p>
            <p class=MsoListParagraph style='mso-list:l1 level1 lfo2'><![if !supportLists]><span
            style='mso-list:Ignore'>1.<span>&nbsp; </span></span><![endif]>Sort it<o:p></o:p></p>
            <h2>Days<o:p></o:p></h2>
            <table class=MsoTableGrid border=1 style='border-collapse:collapse'>
            <tr><td width=301><p class=MsoNormal><b>Street<o:p></o:p></b></p></td><td><p class=MsoNormal><b>Day</b></p></td></tr>
            <tr><td><p class=MsoNormal>Quay</p></td><td><p class=MsoNormal>Monday</p></td></tr></table>
            <p class=MsoNormal><img src="file:///C:/Temp/clip_image001.png"></p>
            <!--EndFragment--></body></html>
            """;

    @AfterEach
    void closeTabs() {
        tidy();
    }

    @Test
    void pastingFromWordGivesRealHeadingsListsAndTables() {
        String item = article("editing", "Pasted", Map.of());
        Page page = ready(tab(AUTHOR, screen(item) + "#pasting"));
        box(page, "Text").click();
        autosaving(page, () -> box(page, "Text").evaluate("""
                (box, html) => {
                    const clipboardData = new DataTransfer();
                    clipboardData.setData("text/html", html);
                    box.dispatchEvent(new ClipboardEvent("paste", {clipboardData, bubbles: true, cancelable: true}));
                }""", FROM_WORD));

        assertThat(draft(item).at("/fields/body").asText()).isEqualTo("""
                <h2>Recycling</h2><p>Rinse <strong>everything</strong>.</p>\
                <ul><li>Glass<ul><li>Jars</li></ul></li><li>Tins</li></ul><ol><li>Sort it</li></ol><h3>Days</h3>\
                <table><thead><tr><th scope="col">Street</th><th scope="col">Day</th></tr></thead>\
                <tbody><tr><td>Quay</td><td>Monday</td></tr></tbody></table>""");
        sees(page, "The pictures were not pasted.");
    }

    @Test
    void aPastedPictureIsUploadedAndDescribed() {
        String item = article("editing", "Screenshot", Map.of());
        Page page = editor(AUTHOR, item);
        box(page, "Text").evaluate("""
                async box => {
                    const canvas = document.createElement("canvas");
                    const clipboardData = new DataTransfer();
                    clipboardData.items.add(new File([await new Promise(done => canvas.toBlob(done))], "shot.png"));
                    box.dispatchEvent(new ClipboardEvent("paste", {clipboardData, bubbles: true, cancelable: true}));
                }""");
        box(page, "Alternative text").fill("A blank");
        box(page, "Caption").fill("Figure 1");
        Chromium.assertAccessible(page);
        autosaving(page, () -> press(page, "Apply"));

        assertThat(draft(item).at("/fields/body").asText())
                .matches(
                        "<figure><img src=\"content.asset:\\d+\" alt=\"A blank\"><figcaption>Figure 1</figcaption></figure>");
    }

    @Test
    void workIsKeptThroughASignOutAndSavedAfterSigningInAgain() {
        String item = article("editing", "Interrupted", Map.of());
        Page page = editor(AUTHOR, item);
        page.context().clearCookies();
        box(page, "Text").fill("Half");
        sees(page, "you are signed out");
        AUTHOR.signIn(page);
        autosaving(page, () -> box(page, "Text").pressSequentially(" a thought"));

        assertThat(draft(item).at("/fields/body").asText()).isEqualTo("<p>Half a thought</p>");
    }

    @Test
    void editingKeepsTheMarkupThatAnImportBrought() {
        String asset = API.get("/api/v1/sections/content/assets")
                .json()
                .at("/items/0/id")
                .asText();
        String item = article("editing", "Imported", Map.of("body", """
                <h2 id="top" class="align-center">Title</h2>\
                <p lang="cy">Croeso <a href="content.item:1#days" title="t">link</a> <abbr title="Member">MP</abbr> \
                H<sub>2</sub>O <del>old</del> <ins>new</ins> <span dir="rtl">שלום</span> <code>x</code><a id="mark"></a></p>\
                <figure class="align-left"><a href="https://example.org/"><img src="%1$s" alt="007" width="40"></a>\
                <figcaption>A <em>caption</em></figcaption></figure>\
                <div class="columns"><div class="column"><p>One</p></div><div class="column"><p>Two</p></div></div>\
                <table id="t"><caption>Fees <em>now</em></caption><thead><tr><th colspan="2" scope="col">Head</th></tr></thead>\
                <tbody><tr><td>a</td><td>b</td></tr></tbody><tfoot><tr><td>c</td><td>d</td></tr></tfoot></table>\
                <details><summary>More</summary><p>Inside</p></details><dl><dt>Term</dt><dd>Meaning</dd></dl>\
                <ol start="3"><li>Third</li></ol><blockquote cite="https://example.org/"><p>Said</p></blockquote>\
                <figure><video src="%1$s" controls=""></video></figure><p>End</p>""".formatted(asset)));
        String before = draft(item).at("/fields/body").asText();
        Page page = editor(AUTHOR, item);
        box(page, "Text").getByText("End").click();
        page.keyboard().press("End");
        autosaving(page, () -> page.keyboard().type("!"));

        Document after = Jsoup.parse(draft(item).at("/fields/body").asText());
        assertThat(canonical(after)).isEqualTo(canonical(Jsoup.parse(before.replace("End", "End!"))));
    }

    /** The order of attributes means nothing. */
    private static String canonical(Document document) {
        for (Element element : document.getAllElements()) {
            var sorted = new TreeMap<String, String>();
            element.attributes().forEach(attribute -> sorted.put(attribute.getKey(), attribute.getValue()));
            sorted.forEach(element.clearAttributes()::attr);
        }
        return document.body().html();
    }

    @Test
    void markupThatTheVisualEditorCannotHoldIsEditedAsHtml() {
        String body =
                "<table><colgroup><col span=\"2\"></colgroup><tbody><tr><td>a</td><td>b</td></tr></tbody></table>";
        String item = article("editing", "Columns", Map.of("body", body));
        Page page = editor(AUTHOR, item);
        sees(page, "would drop or change: <colgroup>");
        autosaving(page, () -> box(page, "Title").fill("Columns, retitled"));

        assertThat(box(page, "Text").inputValue()).isEqualTo(body);
        assertThat(draft(item).at("/fields/body").asText()).isEqualTo(body);
    }

    @Test
    void linksArePickedThenSortedByKeyboardAndByDragging() {
        String target = article("editing", "Harbour dues", Map.of());
        String item = article(
                "editing",
                "Sorted",
                Map.of(
                        "links",
                        List.of(
                                Map.of("title", "First", "target", "https://example.org/1"),
                                Map.of("title", "Second", "target", "https://example.org/2"))));
        Page page = editor(AUTHOR, item);
        page.setViewportSize(Chromium.WIDE, 1900);
        role(page, AriaRole.TAB, "Text").focus();
        List.of("ArrowRight", "ArrowRight", "ArrowRight").forEach(page.keyboard()::press);
        press(page, "Add to Related links");
        role(page, AriaRole.SEARCHBOX, "Search").fill("harbour dues");
        page.keyboard().press("Enter");
        page.locator(".choice").nth(1).waitFor(new Locator.WaitForOptions().setState(WaitForSelectorState.DETACHED));
        Chromium.assertAccessible(page);
        page.locator(".choice").click();
        page.locator(".entry").nth(2).getByLabel("Title").fill("Third");
        role(page, AriaRole.BUTTON, "Move up: Related links 3").press("Enter");
        page.keyboard().press("Enter");
        page.locator(".grip").nth(2).dragTo(page.locator(".grip").nth(1));
        press(page, "Save");
        sees(page, "Your changes are saved.");

        JsonNode links = draft(item).at("/fields/links");
        assertThat(links.findValuesAsText("title")).containsExactly("Third", "Second", "First");
        assertThat(links.at("/0/target").asText()).isEqualTo(target);
        sees(page, "It links to “Harbour dues”, which is not published.");
    }

    @Test
    void aTranslationIsWrittenBesideItsOriginalAndDoesNotCollideWithIt() {
        String item = article(
                "editing",
                "Swimming lessons",
                Map.of(
                        "lead",
                        "For children from four years.",
                        "body",
                        "<p>Lessons are on Saturdays at the lido.</p><p>Bring a towel.</p>"));
        Page page = editor(AUTHOR, item);
        follow(page, "Add German");
        sees(page, "Swimming lessons, in German");
        box(ready(page), "Title").fill("Schwimmkurse");
        change("/api/v1/items/" + item, english -> english.put("title", "Swimming classes"));
        autosaving(page, () -> box(page, "Text").fill("Die Kurse finden samstags im Freibad statt."));
        illustrate(page, "translation");

        assertThat(page.locator("#text-step .original").first().innerText()).contains("Lessons are on Saturdays");
        assertThat(draft(item + "?lang=de").get("title").asText()).isEqualTo("Schwimmkurse");
        assertThat(draft(item).get("title").asText()).isEqualTo("Swimming classes");
    }

    @Test
    void aRefusedSaveKeepsWhatWasTypedAndOnlySaveChangesTheAddress() {
        String item = publish(article("editing", "Moorings", Map.of()));
        Page page = editor(ADMINISTRATOR, item);
        role(page, AriaRole.TAB, "Properties").click();
        box(page, "Name in the address").fill("no spaces");
        box(page, "Summary").fill("Where to tie up.");
        sees(page, "Choose Save to apply the name and categories.");
        assertThat(draft(item).at("/fields/lead").asText()).isEqualTo("Where to tie up.");
        assertThat(draft(item).get("name").asText()).isEqualTo("moorings");

        box(page, "Author").fill("The harbour master");
        role(page, AriaRole.TAB, "Categories").click();
        press(page, "Add to Categories");
        page.locator(".choice").first().click();
        press(page, "Save");
        sees(page, "There is a problem");
        ready(page).locator(".errors a").click();
        page.keyboard().press("Control+A");
        page.keyboard().type("berths");
        press(page, "Save");
        sees(page, "Your changes are saved.");
        assertThat(draft(item).at("/fields/author").asText()).isEqualTo("The harbour master");
        assertThat(draft(item).get("categories")).hasSize(1);
        SITE.visitor().get("/editing/berths/").expect(200);
    }
}
