package org.masthead.platform.forum;

import org.masthead.platform.ids.ObjectId;
import org.masthead.platform.pages.Dependencies;
import org.masthead.platform.pages.Visit;

/**
 * A live item that has comments switched on, as one reader finds it on one site. Both routes take a {@link Visit}, and
 * answer with their {@link Dependencies}.
 *
 * @param open false if its comments are shown, but no more are taken
 */
public record CommentedItem(ObjectId id, String title, String url, boolean open) {
    /** The content role's: gives the {@code item} of the query in its {@code language}, or 401, 403 or 404. */
    public static final String ROUTE = "/commented";

    /** The forum role's: gives the comments on the item in {@link #HEADER}, as a data tree in the query's language. */
    public static final String COMMENTS_ROUTE = "/comments";

    public static final String HEADER = "Masthead-Commented";
}
