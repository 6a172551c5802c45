package org.masthead.app.wordpress;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;
import static org.masthead.app.wordpress.Wxr.SITE;
import static org.masthead.app.wordpress.Wxr.UPLOADS;
import static org.masthead.app.wordpress.Wxr.attachment;
import static org.masthead.app.wordpress.Wxr.category;
import static org.masthead.app.wordpress.Wxr.page;
import static org.masthead.app.wordpress.Wxr.post;

import com.microsoft.playwright.Page;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.masthead.app.client.ApiClient;
import org.masthead.app.client.ApiException;
import org.masthead.app.client.SectionImports;
import org.masthead.app.testing.Chromium;
import org.masthead.app.testing.MastheadProcess;
import org.masthead.app.testing.RunningSite;
import org.masthead.app.wordpress.ItemReport.Fate;
import org.masthead.platform.testing.TestVisitor.Response;

/** A parish blog, imported into an empty site and read through the gateway. */
class ImportIntoSiteTest {
    @TempDir
    static Path folder;

    private static RunningSite site;
    private static Path export;
    private static List<ItemReport> firstImport;

    @BeforeAll
    static void importTheBlog() throws IOException {
        Path photo = Files.createDirectories(folder.resolve("media/2020/05")).resolve("mill.png");
        ImageIO.write(new BufferedImage(40, 30, BufferedImage.TYPE_INT_RGB), "png", photo.toFile());
        Wxr.Entry awkward = post(9, "awkward")
                .with("title", "Unbreakable".repeat(12))
                .content("<table><tr><th>Wide</th>" + "<td><a href='#main'>unbreakable</a></td>".repeat(20)
                        + "</tr></table><pre>" + "x".repeat(300) + "</pre>[gallery ids=\"20,21\"]"
                        + "<img src='" + UPLOADS + "gone.jpg' alt='Gone' width='1600' height='400'>");
        IntStream.range(0, 30).forEach(n -> awkward.in("category", "subject-" + n));
        export = Wxr.write(
                folder,
                category(5, "roads", "Roads", ""),
                category(6, "potholes", "Potholes", "roads"),
                post(1, "fete")
                        .with("title", "The <em>fête</em> &amp; &lt;b&gt;")
                        .content("See <a href='" + SITE + "/about/%ce%b1/#map'>the map</a>.\n\n" + "<img src='"
                                + UPLOADS + "2020/05/mill-20x15.png' alt='Mill' onload='run()'>")
                        .meta("_wp_old_slug", "fair")
                        .in("category", "potholes")
                        .in("post_tag", "summer"),
                page(3, "%ce%b1").link("/about/%ce%b1/").parent(2).with("title", "Alpha"),
                page(2, "about"),
                page(4, "tags"),
                secret(post(5, "draft")).with("wp:status", "draft"),
                secret(post(6, "private")).with("wp:status", "private"),
                secret(post(7, "locked")).with("wp:post_password", "sesame"),
                secret(post(8, "later")).with("wp:status", "future").with("wp:post_date_gmt", "2999-01-01 00:00:00"),
                awkward,
                attachment(20, "2020/05/mill.png").parent(1),
                attachment(21, "2020/05/missing.png"));
        site = RunningSite.start(RunningSite.settings(), Clock.systemUTC());
        firstImport = run(export);
    }

    private static Wxr.Entry secret(Wxr.Entry post) {
        return post.with("title", "Secret").with("excerpt:encoded", "Secret").in("category", "roads");
    }

    @AfterAll
    static void stop() {
        site.close();
    }

    @ParameterizedTest
    @CsvSource({
        "/2020/05/fete/, The fête & <b>",
        "/2020/05/fair/, The fête & <b>",
        "/?p=1, The fête & <b>",
        "/file-20/, The fête & <b>",
        "/about/, About about",
        "/about/%CE%B1/, Alpha",
        "/?page_id=3, Alpha",
        "/tags/, About tags",
        "/category/roads/potholes/, Potholes",
        "/?cat=5, Roads",
        "/tag/summer/, summer",
        "/, Mill & Meadow"
    })
    void anOldAddressLeadsToItsPage(String address, String heading) {
        assertThat(read(address).select("h1").text()).isEqualTo(heading);
    }

    @Test
    void linksAndPicturesPointIntoTheNewSite() {
        Document post = read("/?p=1");

        assertThat(post.select(".prose a").attr("href")).isEqualTo("/about/%CE%B1/#map");
        assertThat(post.select("[onload]")).isEmpty();
        for (String picture : List.of(post.select(".prose img").attr("src"), "/wp-content/uploads/2020/05/mill.png")) {
            assertThat(follow(picture).expect(200).header("Content-Type")).isEqualTo("image/png");
        }
    }

    @ParameterizedTest
    @CsvSource({"5, draft", "6, private", "7, locked", "8, later"})
    void whatWasNotPublicAnswersAtNoAddress(int id, String slug) {
        for (String address : List.of("/?p=" + id, "/2020/05/" + slug + "/", "/news/" + slug)) {
            follow(address).expect(404);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"/", "/news/", "/topics/roads/"})
    void whatWasNotPublicIsInNoList(String address) {
        assertThat(read(address).outerHtml()).doesNotContain("Secret");
    }

    @Test
    void aSecondImportChangesNothing() {
        assertThat(firstImport)
                .filteredOn(item -> item.outcome() == Fate.IMPORTED)
                .hasSize(10);

        List<ItemReport> again = run(export);

        assertThat(again).filteredOn(item -> item.outcome() == Fate.UNCHANGED).hasSize(10);
        assertThat(again)
                .extracting(ItemReport::url)
                .isEqualTo(firstImport.stream().map(ItemReport::url).toList());
    }

    @Test
    void aLaterExportUpdatesWhatChangedAndTakesDownWhatBecamePrivate() {
        run(Wxr.write(folder, page(31, "rota"), page(32, "keys")));
        read("/rota/");
        read("/keys/");

        run(Wxr.write(
                folder, page(31, "rota").content("New rota"), page(32, "keys").with("wp:status", "private")));

        await().untilAsserted(() -> {
            assertThat(read("/rota/").select(".prose").text()).isEqualTo("New rota");
            follow("/keys/").expect(404);
        });
    }

    @Test
    void awkwardContentStaysAccessibleAndOnTheScreen() {
        try (Chromium chromium = new Chromium();
                Page page = chromium.open(site.url(), Chromium.NARROW, true)) {
            for (String address : List.of("/", "/?p=9")) {
                page.navigate(address);
                Chromium.assertAccessible(page);
            }
        }
    }

    @Test
    void theCommandTakesItsTokenFromTheEnvironment() {
        Path file = Wxr.write(folder, page(41, "hall"));

        String report = MastheadProcess.output(
                Map.of("MASTHEAD_TOKEN", RunningSite.TOKEN), "import", "wordpress", file, "--url", site.url());

        assertThat(report).contains("1 imported");
        assertThat(read("/?page_id=41").select("h1").text()).isEqualTo("About hall");
    }

    @Test
    void aWrongTokenOrSectionIsNamed() {
        try (ApiClient stranger = new ApiClient(site.url(), "wrong");
                ApiClient api = site.api()) {
            assertThatThrownBy(() -> new SectionImports(stranger, "content")).hasMessageContaining("MASTHEAD_TOKEN");
            assertThatThrownBy(() -> new SectionImports(api, "archive"))
                    .isInstanceOf(ApiException.class)
                    .hasMessageContaining("archive");
        }
    }

    private static List<ItemReport> run(Path file) {
        Recording listener = new Recording();
        var request = new WordPressImport.Request(file, new MediaFolder(folder.resolve("media")), Recording.NOW);
        try (ApiClient api = site.api()) {
            WordPressImport.run(request, new SectionImports(api, "content"), listener);
        }
        return listener.reports;
    }

    private static Document read(String address) {
        return Jsoup.parse(follow(address).expect(200).text());
    }

    private static Response follow(String address) {
        Response response = site.visitor().get(address);
        for (int hops = 0; hops < 3 && response.header("Location") != null; hops++) {
            response = site.visitor().get(response.header("Location"));
        }
        return response;
    }
}
