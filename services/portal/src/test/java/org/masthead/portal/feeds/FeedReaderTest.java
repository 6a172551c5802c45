package org.masthead.portal.feeds;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.URI;
import java.nio.charset.Charset;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FeedReaderTest {
    private static final URI ADDRESS = URI.create("https://county.example/news/feed");
    private static final String RSS = """
            <?xml version="1.0" encoding="%s"?>
            <rss version="2.0" xmlns:atom="http://www.w3.org/2005/Atom"><channel>
              <atom:link rel="self" href="https://county.example/news/feed"/>
              <image><title>Logo</title></image><title>County news</title><link>https://county.example/</link>
              <item><title>Fish & chips &ndash; £5 < £6</title><link>fish?a=1&b=2</link>
                <pubDate>Tue, 1 Jan 2030 09:00:00 GMT</pubDate></item>
              <item><title>Café reopens</title><guid>https://county.example/2</guid>
                <description><![CDATA[<p>One</p><p>“Two”</p><script>three()</script>]]></description>
                <pubDate>Wed, 02 Jan 2030 09:00:00 +0100</pubDate></item>
            </channel></rss>
            """;
    private static final Feed NEWS = new Feed(
            "County news",
            "https://county.example/",
            List.of(
                    new Feed.Entry(
                            "Café reopens",
                            "https://county.example/2",
                            "One “Two”",
                            Instant.parse("2030-01-02T08:00:00Z")),
                    new Feed.Entry(
                            "Fish & chips – £5 < £6",
                            "https://county.example/news/fish?a=1&b=2",
                            null,
                            Instant.parse("2030-01-01T09:00:00Z"))));

    private static Feed read(String xml) throws IOException {
        return FeedReader.read(xml.getBytes(UTF_8), null, ADDRESS);
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8, UTF-8, false",
        "UTF-8, UTF-8, true",
        "UTF-16, UTF-16LE, true",
        "UTF-16, UTF-16BE, false",
        "UTF-16, UTF-8, false",
        "ISO-8859-1, windows-1252, false",
        "ISO-8859-1, UTF-8, false",
        "UTF-8, windows-1252, false"
    })
    void rssIsReadHoweverItWasSaved(String declared, String actual, boolean marked) throws IOException {
        String text = (marked ? "\uFEFF" : "") + RSS.formatted(declared).replace("\n", "\r\n");

        assertThat(FeedReader.read(text.getBytes(Charset.forName(actual)), "text/xml", ADDRESS))
                .isEqualTo(NEWS);
    }

    @Test
    void theServersLabelCountsWhereTheFileHasNone() throws IOException {
        byte[] bytes = "<rss><channel><title>Новости</title></channel></rss>".getBytes(Charset.forName("windows-1251"));

        assertThat(FeedReader.read(bytes, "text/xml; charset=windows-1251", ADDRESS)
                        .title())
                .isEqualTo("Новости");
    }

    @Test
    void aStrayByteCostsNoOtherCharacter() throws IOException {
        byte[] bytes = "<rss><channel><title>Größe # 5</title></channel></rss>".getBytes(UTF_8);
        bytes[new String(bytes, ISO_8859_1).indexOf('#')] = (byte) 0xA3;

        assertThat(FeedReader.read(bytes, null, ADDRESS).title()).isEqualTo("Größe £ 5");
    }

    @Test
    void atomSaysWhichTextIsHtml() throws IOException {
        Feed feed = read("""
                <a:feed xmlns:a="http://www.w3.org/2005/Atom" xml:base="https://college.example/blog/">
                  <a:title type="html">A &lt;em&gt;blog&lt;/em&gt;</a:title>
                  <a:entry><a:title>The &lt;/p&gt; tag</a:title><a:link rel="edit" href="edit"/><a:link href="one"/>
                    <a:content type="xhtml"><div><p>One</p><p>two</p></div></a:content></a:entry>
                  <a:entry><a:summary>No title</a:summary><a:link href="javascript:go()"/></a:entry>
                </a:feed>
                """);

        assertThat(feed.title()).isEqualTo("A blog");
        assertThat(feed.entries())
                .containsExactly(
                        new Feed.Entry("The </p> tag", "https://college.example/blog/one", "One two", null),
                        new Feed.Entry("No title", null, null, null));
    }

    @Test
    void rssOneHasItsItemsBesideTheChannel() throws IOException {
        Feed feed = read("""
                <rdf:RDF><channel><title>Old</title></channel>
                <item><title>One</title><dc:date>2030-01-31</dc:date></item></rdf:RDF>
                """);

        assertThat(feed.entries())
                .containsExactly(new Feed.Entry("One", null, null, Instant.parse("2030-01-31T12:00:00Z")));
    }

    @Test
    void entitiesAreNotExpandedAndLengthIsLimited() throws IOException {
        String items = ("<item><title>" + "word ".repeat(100) + "</title></item>").repeat(50);
        Feed feed = read("<!DOCTYPE rss [<!ENTITY own \"expanded\">]><rss><channel><title>&own;</title>" + items
                + "<x>".repeat(50_000) + "</channel></rss>");

        assertThat(feed.title()).isEqualTo("&own;");
        assertThat(feed.entries())
                .hasSize(Feed.MOST_ENTRIES)
                .allSatisfy(entry -> assertThat(entry.title()).endsWith("word…").hasSizeLessThanOrEqualTo(200));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <!DOCTYPE html><html><body>Hello</body></html>  | a web page
            {"items": []}                                   | not an RSS or Atom feed
            <rss><channel><item><title>Half                 | cut off
            <?xml version="1.0" encoding="klingon"?><rss/>  | unknown encoding klingon
            """)
    void whatIsNoFeedIsRefusedWithTheCause(String text, String cause) {
        assertThatThrownBy(() -> read(text)).isInstanceOf(IOException.class).hasMessageContaining(cause);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Thu, 31 Jan 2030 09:30:00 EST     | 2030-01-31T14:30:00Z
            Monday, 31 January 30 9:30 +01:00 | 2030-01-31T08:30:00Z
            2030-01-31T09:30:00.250-0200      | 2030-01-31T11:30:00Z
            2030-01-31 09:30:00               | 2030-01-31T09:30:00Z
            31 Feb 2030                       |
            01/02/2030                        |
            """)
    void datesAreReadOrLeftOut(String text, Instant expected) {
        assertThat(FeedDates.parse(text)).isEqualTo(Optional.ofNullable(expected));
    }
}
