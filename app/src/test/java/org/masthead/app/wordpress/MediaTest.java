package org.masthead.app.wordpress;

import static org.assertj.core.api.Assertions.assertThat;
import static org.masthead.app.wordpress.Wxr.UPLOADS;
import static org.masthead.app.wordpress.Wxr.attachment;
import static org.masthead.app.wordpress.Wxr.post;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.masthead.app.client.ImportTarget.File;

class MediaTest {
    @TempDir
    Path folder;

    @Test
    void aFileIsSentOnceAndAllItsAddressesLeadToIt() throws IOException {
        save("media/2020/05/mill.jpg");

        Recording result = run(
                post(1, "a")
                        .content("<a href='/file-7/'><img src='" + UPLOADS + "2020/05/mill-300x200.jpg?w=9'></a>")
                        .meta("_thumbnail_id", "7"),
                attachment(7, "2020/05/mill.jpg")
                        .parent(1)
                        .meta("_wp_attachment_metadata", "a:1:{s:4:\"file\";s:14:\"mill-50x50.jpg\";}"));

        assertThat(result.files).extracting(File::name).containsExactly("mill.jpg");
        assertThat(result.body(0))
                .isEqualTo("<p><a href=\"content.asset:1\"><img src=\"content.asset:1\" alt=\"file-7\"></a></p>");
        assertThat(result.items.getFirst().item().fields().images().getFirst().image())
                .isEqualTo("content.asset:1");
        assertThat(result.redirects)
                .containsOnlyKeys(
                        "/wp-content/uploads/2020/05/mill.jpg",
                        "/wp-content/uploads/2020/05/mill-300x200.jpg",
                        "/wp-content/uploads/2020/05/mill-50x50.jpg");
        assertThat(result.summary.warnings()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"wp-content/uploads/2020/05/", "uploads/2020/05/", "2020/05/", ""})
    void theFolderMayBeginAnywhereInThePath(String prefix) throws IOException {
        save("media/" + prefix + "a b.pdf");
        assertThat(run(attachment(7, "2020/05/a%20b.pdf")).files).hasSize(1);
    }

    @Test
    void aNameAloneIsNotEnoughWhenTwoFilesShareIt() throws IOException {
        save("media/minutes.pdf");
        assertThat(run(attachment(7, "2020/05/minutes.pdf"), attachment(8, "2021/05/minutes.pdf")).files)
                .isEmpty();
    }

    @Test
    void aMissingFileIsReportedAndKeepsItsOldAddress() throws IOException {
        save("media/unlisted.pdf");

        Recording result = run(
                post(1, "a").content("<a href='" + UPLOADS + "unlisted.pdf'>x</a><img src='" + UPLOADS + "gone.png'>"));

        assertThat(Jsoup.parse(result.body(0)).select("a").attr("href")).isEqualTo("content.asset:1");
        assertThat(result.body(0)).contains(UPLOADS + "gone.png");
        assertThat(result.summary.missingFiles()).containsExactly("parish.example/wp-content/uploads/gone.png");
    }

    @Test
    void noAddressReachesOutsideTheFolderOrAnInstallationsCode() throws IOException {
        Path secret = save("secret.txt");
        save("media/wp-config.php");
        save("media/.env");
        Files.createSymbolicLink(folder.resolve("media/link.txt"), secret);

        Recording result = run(
                attachment(1, "../secret.txt"),
                attachment(2, "%2e%2e%2fsecret.txt"),
                attachment(3, secret.toString()),
                attachment(4, "link.txt"),
                attachment(5, "wp-config.php"),
                attachment(6, ".env"),
                attachment(7, "nul%00.txt"));

        assertThat(result.files).isEmpty();
        assertThat(result.reports).hasSize(7).allMatch(report -> report.reason().equals("its file is missing"));
    }

    private Path save(String path) throws IOException {
        Files.createDirectories(folder.resolve(path).getParent());
        return Files.writeString(folder.resolve(path), "bytes");
    }

    private Recording run(Object... entries) {
        return new Recording().run(Wxr.write(folder, entries), folder.resolve("media"));
    }
}
