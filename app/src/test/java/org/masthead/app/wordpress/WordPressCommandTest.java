package org.masthead.app.wordpress;

import static org.assertj.core.api.Assertions.assertThat;
import static org.masthead.app.wordpress.Wxr.attachment;
import static org.masthead.app.wordpress.Wxr.post;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.masthead.app.Main;

class WordPressCommandTest {
    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    @TempDir
    Path folder;

    @Test
    void theReportAccountsForEveryItemAndProgressGoesElsewhere() {
        int status = dryRun(blog(), "--media", folder.toString());

        assertThat(status).isZero();
        assertThat(out.toString())
                .contains(
                        "parish.example/wp-content/uploads/poster.jpg",
                        "post 2 \"About old\": in the bin",
                        "1  post, published",
                        "1  attachment: its file is missing",
                        "Items in \"Mill & Meadow\": 3 (1 imported, 2 skipped).",
                        "dry run")
                .doesNotContain("100%");
        assertThat(err.toString()).contains("3 of 3 (100%)");
    }

    @Test
    void theJsonReportHasAnEntryForEveryItem() throws IOException {
        dryRun(blog(), "--json");

        JsonNode report = new ObjectMapper().readTree(out.toString());
        assertThat(report.get("items").findValuesAsText("outcome"))
                .containsExactlyInAnyOrder("imported", "skipped", "skipped");
        assertThat(report.at("/counts/skipped").asInt()).isEqualTo(2);
        assertThat(report.at("/summary/missingFiles")).hasSize(1);
    }

    @Test
    void aTruncatedFileFailsWithOneSentenceAndStillValidJson() throws IOException {
        Path cut = Files.writeString(
                folder.resolve("cut.xml"), Files.readString(blog()).replace("</rss>", ""));

        assertThat(dryRun(cut, "--json")).isEqualTo(1);

        assertThat(err.toString()).contains("The export is incomplete", "Nothing was changed.");
        assertThat(new ObjectMapper().readTree(out.toString()).get("error").asText())
                .contains("incomplete");
    }

    @Test
    void anItemThatFailsFailsTheCommand() {
        assertThat(dryRun(Wxr.write(folder, post(1, "long").content("x".repeat(1_000_001)))))
                .isEqualTo(1);
        assertThat(out.toString()).contains("1 failed");
    }

    private Path blog() {
        return Wxr.write(
                folder, post(1, "fete"), post(2, "old").with("wp:status", "trash"), attachment(3, "poster.jpg"));
    }

    private int dryRun(Path export, String... options) {
        return Main.commandLine()
                .setOut(new PrintWriter(out))
                .setErr(new PrintWriter(err, true))
                .execute(Stream.concat(
                                Stream.of("import", "wordpress", export.toString(), "--dry-run"), Stream.of(options))
                        .toArray(String[]::new));
    }
}
