package org.masthead.app.wordpress.export;

/**
 * A category or tag, declared at the head of the export or just named by a post.
 *
 * @param parent the parent's slug; in WXR 1.0 its name
 */
public record Term(Taxonomy taxonomy, String id, String slug, String name, String parent, String description)
        implements Entry {
    public enum Taxonomy {
        CATEGORY,
        TAG
    }
}
