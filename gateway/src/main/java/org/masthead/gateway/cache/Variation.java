package org.masthead.gateway.cache;

import java.util.Collection;
import java.util.List;
import org.masthead.platform.pages.Languages;
import org.masthead.platform.url.Percent;
import org.masthead.platform.url.Query;

/**
 * The parts of a request, beyond its address, that a page depends on.
 *
 * @param offers each list of languages that some part of the page was chosen from
 * @param anonymous the page answers no request that has credentials
 */
public record Variation(List<String> parameters, List<List<String>> offers, boolean anonymous) {
    static final Variation NONE = new Variation(List.of(), List.of(), false);

    static Variation of(Collection<String> parameters, List<String> languages, boolean anonymous) {
        return new Variation(
                parameters.stream().sorted().toList(),
                languages.size() > 1 ? List.of(languages) : List.of(),
                anonymous);
    }

    public boolean byLanguage() {
        return !offers.isEmpty();
    }

    Variation and(Variation other) {
        return new Variation(
                Terms.union(parameters, other.parameters).stream().sorted().toList(),
                Terms.union(offers, other.offers),
                anonymous || other.anonymous);
    }

    /** What is left of a request when all that does not matter is taken away. Equal results get equal pages. */
    String reduce(Lookup lookup) {
        String asked = lookup.query();
        if (offers.isEmpty() && (asked == null || parameters.isEmpty())) {
            return "";
        }
        var reduced = new StringBuilder();
        Query query = asked == null ? Query.EMPTY : Query.parse(asked);
        for (String name : parameters) {
            for (String value : query.all(name)) {
                reduced.append('&').append(Percent.encode(name)).append('=').append(Percent.encode(value));
            }
        }
        for (List<String> offered : offers) {
            reduced.append(' ').append(Languages.negotiate(offered, lookup.acceptLanguage()));
        }
        return reduced.toString();
    }
}
