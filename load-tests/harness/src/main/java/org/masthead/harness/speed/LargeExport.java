package org.masthead.harness.speed;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Random;

/** Writes a WordPress export of a given number of posts, the same each time. */
final class LargeExport {
    private static final String SITE = "https://borough.example";
    private static final int CATEGORIES = 200;
    private static final int TAGS = 2000;
    private static final DateTimeFormatter DATE = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss");
    private static final String[] WORDS = ("the council will review its plans for roads parks libraries and housing "
                    + "after residents asked about parking recycling schools buses flooding café licences and grants")
            .split(" ");

    private final Random random = new Random(1);

    private LargeExport() {}

    static void write(int posts, Path file) throws IOException {
        var export = new LargeExport();
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write("<rss xmlns:wp='http://wordpress.org/export/1.2/'"
                    + " xmlns:content='http://purl.org/rss/1.0/modules/content/'><channel><title>Borough</title>"
                    + "<link>" + SITE + "</link><wp:wxr_version>1.2</wp:wxr_version>\n");
            for (int id = 1; id <= posts; id++) {
                out.write(export.post(id, posts));
            }
            out.write("</channel></rss>\n");
        }
    }

    /** About 5 KB: ten paragraphs, a link to another post, a category and two tags. */
    private String post(int id, int posts) {
        StringBuilder body = new StringBuilder("<h2>" + words(4) + "</h2>\n");
        for (int i = 0; i < 10; i++) {
            body.append(words(30) + " <em>" + words(3) + "</em> " + words(28) + ".\n\n");
        }
        body.append("<a href=\"" + link(1 + random.nextInt(posts)) + "\">" + words(3) + "</a>");
        String date = DATE.format(LocalDateTime.of(2005, 1, 1, 0, 0).plusMinutes(30L * id));
        return "<item><title>" + words(6) + "</title><link>" + link(id) + "</link><guid>" + SITE + "/?p=" + id
                + "</guid><content:encoded><![CDATA[" + body + "]]></content:encoded><wp:post_id>" + id
                + "</wp:post_id><wp:post_date_gmt>" + date + "</wp:post_date_gmt><wp:post_name>report-number-" + id
                + "</wp:post_name><wp:status>publish</wp:status><wp:post_type>post</wp:post_type>"
                + term("category", CATEGORIES) + term("post_tag", TAGS) + term("post_tag", TAGS) + "</item>\n";
    }

    private static String link(int id) {
        return SITE + "/archive/report-number-" + id + "/";
    }

    private String term(String taxonomy, int choices) {
        int n = random.nextInt(choices);
        return "<category domain='" + taxonomy + "' nicename='term-" + n + "'>Term " + n + "</category>";
    }

    private String words(int count) {
        return String.join(
                " ", random.ints(count, 0, WORDS.length).mapToObj(i -> WORDS[i]).toList());
    }
}
