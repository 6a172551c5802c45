package org.masthead.app.wordpress.export;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.zip.GZIPInputStream;
import javax.xml.stream.XMLStreamException;
import org.masthead.app.wordpress.export.ExportXml.Fields;
import org.masthead.app.wordpress.export.Term.Taxonomy;

/** Streams the entries of an export, holding one at a time. */
public final class ExportReader {
    /** The most characters read from any one element. */
    public static final int MAX_FIELD_LENGTH = 4_000_000;

    private static final Set<String> USEFUL_META = Set.of(
            "_thumbnail_id",
            "_wp_attachment_image_alt",
            "_wp_attachment_metadata",
            "_wp_old_date",
            "_wp_old_slug",
            "_yoast_wpseo_primary_category",
            "footnotes");

    private final ExportXml xml;
    private final Consumer<Entry> receiver;
    private int posts;

    private ExportReader(ExportXml xml, Consumer<Entry> receiver) {
        this.xml = xml;
        this.receiver = receiver;
    }

    /**
     * Hands each entry to the receiver in the file's order, and the {@link Entry.Blog} last. Blocks. The file may be
     * gzipped.
     *
     * @return warnings about what had to be mended
     * @throws BadExportException if the file is unreadable, incomplete or no export; the receiver may have seen entries
     */
    public static List<String> read(Path file, Consumer<Entry> receiver) {
        if (!Files.isRegularFile(file)) {
            throw new BadExportException(
                    Files.exists(file) ? file + " is not a plain file." : "There is no file " + file + ".");
        }
        Repairs repairs = new Repairs();
        try (InputStream bytes = new BufferedInputStream(Files.newInputStream(file))) {
            parse(new MendingReader(new DecodingReader(unzipped(bytes), repairs), repairs), receiver);
            return repairs.warnings();
        } catch (EOFException e) {
            throw new BadExportException(file + " is incomplete: copy or export it again.", e);
        } catch (AccessDeniedException e) {
            throw new BadExportException("You are not allowed to read " + file + ".", e);
        } catch (IOException e) {
            throw new BadExportException("Cannot read " + file + ": " + e.getMessage(), e);
        }
    }

    private static InputStream unzipped(InputStream in) throws IOException {
        in.mark(2);
        boolean gzip = (in.read() | in.read() << 8) == GZIPInputStream.GZIP_MAGIC;
        in.reset();
        return gzip ? new GZIPInputStream(in, 1 << 16) : in;
    }

    private static void parse(MendingReader text, Consumer<Entry> receiver) throws IOException {
        boolean begun = false;
        try {
            ExportXml xml = new ExportXml(text);
            begun = xml.nextChild() && xml.name().equals("rss");
            if (!begun) {
                throw notAnExport("it does not begin with <rss>");
            }
            new ExportReader(xml, receiver).readRss();
        } catch (XMLStreamException e) {
            if (e.getNestedException() instanceof IOException cause) {
                throw cause;
            }
            throw begun ? malformed(e, text.isAtEnd()) : notAnExport("it does not begin with <rss>");
        }
    }

    private static BadExportException notAnExport(String why) {
        return new BadExportException(
                "The file is not a WordPress export: " + why + ". WordPress writes one under Tools > Export.");
    }

    private static BadExportException malformed(XMLStreamException e, boolean atEnd) {
        String line =
                e.getLocation() == null ? "" : " on line " + e.getLocation().getLineNumber();
        String fault = String.valueOf(e.getMessage()).replaceFirst("(?s).*Message: ", "");
        if (fault.contains("JAXP00010006")) {
            return new BadExportException(
                    "The export nests deeper than " + ExportXml.MAX_DEPTH + " levels" + line + ".", e);
        }
        return new BadExportException(
                atEnd
                        ? "The export is incomplete: it breaks off" + line + ". Copy or export it again."
                        : "The export is not well-formed XML" + line + ": " + fault,
                e);
    }

    private void readRss() throws XMLStreamException {
        Fields blog = new Fields();
        while (xml.nextChild()) {
            if (xml.name().equals("channel")) {
                readChannel(blog);
            } else {
                xml.text();
            }
        }
        // Reading on makes the parser refuse anything after </rss>, such as a second export pasted on.
        xml.nextChild();
        String version = blog.get("wp:wxr_version");
        if (version.isEmpty()) {
            throw notAnExport("it has no wp:wxr_version, so it may be an ordinary feed");
        }
        if (!version.startsWith("1.")) {
            throw new BadExportException("The export is WXR " + version + "; versions 1.0 to 1.2 can be imported.");
        }
        receiver.accept(new Entry.Blog(
                blog.get("title"),
                blog.get("description"),
                blog.get("wp:base_blog_url", blog.get("link")),
                blog.get("language")));
    }

    private void readChannel(Fields blog) throws XMLStreamException {
        while (xml.nextChild()) {
            switch (xml.name()) {
                case "item" -> receiver.accept(readPost());
                case "wp:author", "wp:wp_author" -> {
                    Fields author = xml.children();
                    receiver.accept(
                            new Entry.Author(author.get("wp:author_login"), author.get("wp:author_display_name")));
                }
                case "wp:category" ->
                    emitTerm(Taxonomy.CATEGORY, xml.children(), "category", "category_nicename", "cat_name");
                case "wp:tag" -> emitTerm(Taxonomy.TAG, xml.children(), "tag", "tag_slug", "tag_name");
                case "wp:term" -> {
                    Fields term = xml.children();
                    for (Taxonomy taxonomy : taxonomyNamed(term.get("wp:term_taxonomy"))) {
                        emitTerm(taxonomy, term, "term", "term_slug", "term_name");
                    }
                }
                default -> blog.put(xml.name(), xml.text());
            }
        }
    }

    private void emitTerm(Taxonomy taxonomy, Fields term, String kind, String slug, String name) {
        receiver.accept(new Term(
                taxonomy,
                term.get("wp:term_id"),
                term.get("wp:" + slug),
                term.get("wp:" + name),
                term.get("wp:" + kind + "_parent"),
                term.get("wp:" + kind + "_description")));
    }

    /** None for menus, post formats and the taxonomies of plugins. */
    private static List<Taxonomy> taxonomyNamed(String name) {
        return switch (name) {
            case "category", "" -> List.of(Taxonomy.CATEGORY);
            case "post_tag", "tag" -> List.of(Taxonomy.TAG);
            default -> List.of();
        };
    }

    private Post readPost() throws XMLStreamException {
        Fields item = new Fields();
        List<Term> terms = new ArrayList<>();
        List<Post.Meta> meta = new ArrayList<>();
        List<Post.Comment> comments = new ArrayList<>();
        boolean oversized = false;
        while (xml.nextChild()) {
            String name = xml.name();
            switch (name) {
                case "category" -> readTermOfPost(terms);
                case "wp:postmeta" -> readMeta(meta);
                case "wp:comment" -> comments.add(comment(xml.children()));
                default -> item.put(name, xml.text());
            }
            oversized |= xml.wasCut() && name.equals("content:encoded");
        }
        String order = item.get("wp:menu_order");
        return new Post(
                posts++,
                item.get("wp:post_id"),
                item.get("wp:post_type", "post"),
                item.get("guid"),
                item.get("link"),
                item.get("wp:post_name"),
                item.get("wp:post_parent", "0"),
                order.matches("-?[0-9]{1,9}") ? Integer.parseInt(order) : 0,
                item.get("title"),
                item.get("content:encoded"),
                item.get("excerpt:encoded"),
                item.get("dc:creator"),
                item.get("wp:status"),
                !item.get("wp:post_password").isEmpty(),
                new Dates(item.get("wp:post_date_gmt"), item.get("wp:post_date"), item.get("pubDate")),
                terms,
                item.get("wp:attachment_url", item.get("guid")),
                meta,
                comments,
                item.get("wp:comment_status").equals("open"),
                oversized);
    }

    private static Post.Comment comment(Fields comment) {
        boolean shown = comment.get("wp:comment_approved").equals("1")
                && comment.get("wp:comment_type", "comment").equals("comment");
        return new Post.Comment(
                comment.get("wp:comment_id"),
                comment.get("wp:comment_parent", "0"),
                comment.get("wp:comment_author"),
                new Dates(comment.get("wp:comment_date_gmt"), comment.get("wp:comment_date"), ""),
                shown ? comment.get("wp:comment_content") : "",
                shown);
    }

    private void readTermOfPost(List<Term> terms) throws XMLStreamException {
        List<Taxonomy> taxonomies = taxonomyNamed(xml.attribute("domain"));
        String slug = xml.attribute("nicename");
        String name = xml.text();
        for (Taxonomy taxonomy : taxonomies) {
            terms.add(new Term(taxonomy, "", slug, name, "", ""));
        }
    }

    private void readMeta(List<Post.Meta> meta) throws XMLStreamException {
        Fields field = xml.children();
        if (USEFUL_META.contains(field.get("wp:meta_key"))) {
            meta.add(new Post.Meta(field.get("wp:meta_key"), field.get("wp:meta_value")));
        }
    }
}
