package org.masthead.app.wordpress;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;

/** Writes small exports of an invented parish blog. */
final class Wxr {
    static final String SITE = "https://parish.example";
    static final String UPLOADS = SITE + "/wp-content/uploads/";

    private Wxr() {}

    static String export(Object... entries) {
        StringBuilder xml = new StringBuilder("""
                <?xml version="1.0" encoding="UTF-8" ?>
                <rss version="2.0" xmlns:wp="http://wordpress.org/export/1.2/"
                  xmlns:excerpt="http://wordpress.org/export/1.2/excerpt/"
                  xmlns:content="http://purl.org/rss/1.0/modules/content/"
                  xmlns:dc="http://purl.org/dc/elements/1.1/">
                <channel>
                <title>Mill &amp;amp; Meadow</title>
                <link>https://parish.example</link>
                <description>Notes from the parish</description>
                <language>en-GB</language>
                <wp:wxr_version>1.2</wp:wxr_version>
                <wp:author><wp:author_login>clerk</wp:author_login>
                <wp:author_display_name>Zoë Clerk</wp:author_display_name></wp:author>
                """);
        for (Object entry : entries) {
            xml.append(entry).append('\n');
        }
        return xml.append("</channel>\n</rss>\n").toString();
    }

    static Path write(Path folder, Object... entries) {
        try {
            return Files.writeString(Files.createTempFile(folder, "export", ".xml"), export(entries));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static Entry post(int id, String slug) {
        return new Entry(id, "post", slug).link("/2020/05/" + slug + "/");
    }

    static Entry page(int id, String slug) {
        return new Entry(id, "page", slug).link("/" + slug + "/");
    }

    static Entry attachment(int id, String file) {
        return new Entry(id, "attachment", "file-" + id)
                .link("/file-" + id + "/")
                .with("wp:status", "inherit")
                .with("wp:attachment_url", UPLOADS + file);
    }

    static String category(int id, String slug, String name, String parent) {
        return "<wp:category>" + element("wp:term_id", "" + id) + element("wp:category_nicename", slug)
                + element("wp:category_parent", parent) + element("wp:cat_name", name) + "</wp:category>";
    }

    private static String element(String name, String text) {
        return "<" + name + "><![CDATA[" + text.replace("]]>", "]]]]><![CDATA[>") + "]]></" + name + ">";
    }

    static final class Entry {
        private final Map<String, String> fields = new LinkedHashMap<>();
        private final StringBuilder more = new StringBuilder();

        private Entry(int id, String type, String slug) {
            with("title", "About " + slug).with("guid", SITE + "/?p=" + id).with("dc:creator", "clerk");
            with("wp:post_id", "" + id).with("wp:post_type", type).with("wp:post_name", slug);
            with("wp:post_date", "2020-05-04 00:30:00").with("wp:post_date_gmt", "2020-05-03 23:30:00");
            with("wp:status", "publish").content("Words of " + slug + ".");
        }

        Entry with(String element, String text) {
            fields.put(element, text);
            return this;
        }

        Entry link(String path) {
            return with("link", SITE + path);
        }

        Entry content(String markup) {
            return with("content:encoded", markup);
        }

        Entry parent(int id) {
            return with("wp:post_parent", "" + id);
        }

        Entry meta(String key, String value) {
            return raw(
                    "<wp:postmeta>" + element("wp:meta_key", key) + element("wp:meta_value", value) + "</wp:postmeta>");
        }

        Entry in(String taxonomy, String slug) {
            return raw("<category domain=\"" + taxonomy + "\" nicename=\"" + slug + "\">" + slug + "</category>");
        }

        /** Adds XML as it is; the reader takes it in place of a field of the same name. */
        Entry raw(String xml) {
            more.append(xml);
            return this;
        }

        @Override
        public String toString() {
            StringBuilder xml = new StringBuilder("<item>").append(more);
            fields.forEach((name, text) -> xml.append(element(name, text)).append('\n'));
            return xml.append("</item>").toString();
        }
    }
}
