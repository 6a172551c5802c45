package org.masthead.app.wordpress;

import java.util.List;

/**
 * The import as a whole.
 *
 * @param blog the title of the exported site
 * @param items how many the export holds
 * @param failedCategories categories and tags that the site refused; a warning says why
 * @param comments approved ones that are on the site now
 * @param failedComments those that the site refused; a warning says why
 * @param missingFiles addresses of uploads that pages use or the export lists, but that were not found
 * @param warnings those that belong to no single item
 */
public record ImportSummary(
        String blog,
        int items,
        int categories,
        int tags,
        int failedCategories,
        int comments,
        int failedComments,
        List<String> missingFiles,
        List<String> warnings) {}
