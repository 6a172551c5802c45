package org.masthead.app.wordpress;

import static org.assertj.core.api.Assertions.assertThat;
import static org.masthead.app.wordpress.Wxr.post;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.masthead.app.client.ApiClient;
import org.masthead.app.client.ImportTarget;
import org.masthead.app.client.SectionImports;
import org.masthead.app.testing.RunningSite;

class CommentsImportTest {
    @TempDir
    Path folder;

    private static String comment(int id, int parent, String approved, String author, String text) {
        return """
                <wp:comment><wp:comment_id>%d</wp:comment_id><wp:comment_author><![CDATA[%s]]></wp:comment_author>
                <wp:comment_author_email>secret@example.org</wp:comment_author_email>
                <wp:comment_author_IP>192.0.2.7</wp:comment_author_IP>
                <wp:comment_date_gmt>2020-05-%02d 10:00:00</wp:comment_date_gmt>
                <wp:comment_content><![CDATA[%s]]></wp:comment_content><wp:comment_approved>%s</wp:comment_approved>
                <wp:comment_parent>%d</wp:comment_parent></wp:comment>
                """.formatted(id, author, id % 28 + 1, text, approved, parent);
    }

    @Test
    void approvedCommentsComeAlongThreadedOnceAndWithoutAddresses() {
        Path export = Wxr.write(
                folder,
                post(7001, "commented-fete")
                        .with("wp:comment_status", "closed")
                        .raw(comment(5, 4, "1", "Dee", "Under a spam one"))
                        .raw(comment(1, 0, "1", "Zoë &amp; Al", "First\nline\n\n<b onclick='x()'>Bold</b>"))
                        .raw(comment(2, 0, "1", "secret@example.org", "Second"))
                        .raw(comment(3, 0, "0", "Waiting", "Unapproved"))
                        .raw(comment(4, 1, "spam", "Spammer", "Pills"))
                        .raw(comment(6, 0, "1", "Other blog", "Pinged")
                                .replace("</wp:comment>", "<wp:comment_type>pingback</wp:comment_type></wp:comment>")));
        RunningSite site = RunningSite.shared();
        var listener = new Recording();
        try (ApiClient api = site.api()) {
            // The shared site keeps its name, and gets no categories from this export.
            var request = new WordPressImport.Request(unnamed(export), null, Recording.NOW);
            assertThat(WordPressImport.run(request, new SectionImports(api, "content"), listener)
                            .comments())
                    .isEqualTo(3);
            WordPressImport.run(request, new SectionImports(api, "content"), listener);
        }

        Document page = Jsoup.parse(site.visitor()
                .get(listener.reports.getFirst().url())
                .expect(200)
                .text());

        assertThat(page.select(".message").stream()
                        .map(message -> message.className() + " "
                                + message.select("strong").text()))
                .containsExactly("message depth-0 Zoë & Al", "message depth-1 Dee", "message depth-0 secret");
        assertThat(page.expectFirst(".message .prose").html()).contains("First", "<br>", "<b>Bold</b>");
        assertThat(page.html())
                .contains("Comments are closed.", "2 May 2020")
                .doesNotContain("@example.org", "192.0.2.7");
    }

    @Test
    void damagedThreadingLosesNoCommentAndALongThreadGoesInBatches() {
        Wxr.Entry circle = post(1, "circle")
                .raw(comment(1, 2, "1", "", "One")
                        + comment(2, 1, "1", "B", "Two")
                        + comment(2, 99, "1", "C", "Same id"));
        Wxr.Entry busy = post(2, "busy");
        IntStream.rangeClosed(1, 5001).forEach(id -> busy.raw(comment(id, id - 1, "1", "A", "Text")));

        Recording run = Recording.of(Wxr.write(folder, circle, busy));

        assertThat(run.summary.comments()).isEqualTo(5004);
        assertThat(run.discussions)
                .extracting(thread -> thread.messages().size())
                .containsExactly(3, 4997, 4);
        assertThat(run.discussions.getFirst().messages())
                .extracting(ImportTarget.Comment::source)
                .doesNotHaveDuplicates();
        assertThat(run.discussions.getLast().messages().getFirst().parent())
                .isEqualTo(run.discussions.get(1).messages().getLast().source());
    }

    private static Path unnamed(Path export) {
        try {
            return Files.writeString(export, Files.readString(export).replace("Mill &amp;amp; Meadow", ""));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
