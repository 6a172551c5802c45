package org.masthead.renderer.compiler;

import java.util.Set;

/** The names of Foundry's tags for units, projects, publications and profiles, which this engine does not render. */
final class ScientificTags {
    private static final Set<String> PREFIXES = Set.of(
            "orgaunit",
            "scidepartment-",
            "sciinstitute-",
            "sciproject-",
            "scipublications",
            "department",
            "funding",
            "involved-organization",
            "project",
            "publication",
            "publisher",
            "series",
            "signature",
            "library",
            "journal-",
            "export-link",
            "sponsor",
            "proceedings",
            "member",
            "owner-",
            "profile-",
            "available-",
            "show-tab-");

    private static final Set<String> NAMES = names("""
            abstract addendum article-item articles assigned-terms author authors chapter collected-volume contact
            date-from-of-conference date-of-talk date-to-of-conference doi doi-href edition editor event givenName isbn
            issn issue journal language-of-publication last-accessed misc name name-of-conference number
            number-of-pages number-of-volumes orderer organization pages-from pages-to paper personal-publications
            place place-of-conference public-personal-profile reviewed separator surname tab tab-label tab-name
            titlePost titlePre url url-href urn urn-href volume year-first-published year-of-publication""");

    private ScientificTags() {}

    static boolean contains(String tag) {
        String name = tag.replaceFirst("^if-", "");
        return NAMES.contains(name) || PREFIXES.stream().anyMatch(name::startsWith);
    }

    private static Set<String> names(String list) {
        return Set.of(list.split("\\s+"));
    }
}
