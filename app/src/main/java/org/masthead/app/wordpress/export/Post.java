package org.masthead.app.wordpress.export;

import java.util.List;

/**
 * An item of the export. To WordPress, pages, attachments and menu entries are posts too.
 *
 * @param position the item's place in the file, from 0; unlike the id, it never repeats
 * @param oversized whether the content was longer than {@link ExportReader#MAX_FIELD_LENGTH} and was cut
 */
public record Post(
        int position,
        String id,
        String type,
        String guid,
        String link,
        String slug,
        String parentId,
        int menuOrder,
        String title,
        String content,
        String excerpt,
        String author,
        String status,
        boolean hasPassword,
        Dates dates,
        List<Term> terms,
        String attachmentUrl,
        List<Meta> meta,
        List<Comment> comments,
        boolean takesComments,
        boolean oversized)
        implements Entry {

    /**
     * What a reader wrote. Their e-mail and network addresses are never read.
     *
     * @param shown it is approved, and is no pingback or note of a plugin's
     */
    public record Comment(String id, String parentId, String author, Dates dates, String content, boolean shown) {}

    /** A custom field. */
    public record Meta(String key, String value) {}

    public List<Term> terms(Term.Taxonomy taxonomy) {
        return terms.stream().filter(term -> term.taxonomy() == taxonomy).toList();
    }

    public List<String> metaValues(String key) {
        return meta.stream().filter(m -> m.key().equals(key)).map(Meta::value).toList();
    }

    /** The first value of a custom field, or the empty string. */
    public String metaValue(String key) {
        List<String> values = metaValues(key);
        return values.isEmpty() ? "" : values.getFirst();
    }
}
