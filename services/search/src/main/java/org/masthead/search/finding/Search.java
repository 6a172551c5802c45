package org.masthead.search.finding;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.masthead.platform.kit.Words;
import org.masthead.platform.sites.Site;
import org.masthead.platform.sites.SiteMap;
import org.masthead.search.engine.Index;
import org.masthead.search.text.TypedQuery;

/**
 * What somebody is looking for.
 *
 * @param scope where, and among what
 * @param language the reader's: documents in it come first among equals
 * @param page from 1
 */
public record Search(Scope scope, TypedQuery query, String language, Filters filters, int page) {
    public static final int PAGE_SIZE = 10;
    public static final int MAX_PAGE = Index.WINDOW / PAGE_SIZE;

    /** @param drafts the drafts of all sites, instead of the live pages of this one */
    public record Scope(SiteMap siteMap, Site site, boolean drafts) {}

    /** A document must have one of the values of each filter that has any. */
    public record Filters(List<String> categories, List<String> types, Optional<Period> period) {
        public static final Filters NONE = new Filters(List.of(), List.of(), Optional.empty());
        private static final int MOST_VALUES = 20;

        /** What cannot be a value is left out. */
        public static Filters of(Function<String, List<String>> parameters) {
            List<String> dates = parameters.apply("date");
            return new Filters(
                    keys(parameters.apply("category")),
                    keys(parameters.apply("type")),
                    Stream.of(Period.values())
                            .filter(period -> dates.contains(period.key()))
                            .reduce((_, longer) -> longer));
        }

        private static List<String> keys(List<String> given) {
            return given.stream()
                    .filter(key -> key.matches("[\\w.:-]{1,100}"))
                    .distinct()
                    .limit(MOST_VALUES)
                    .toList();
        }
    }

    /** The days up to now. */
    public enum Period {
        WEEK(7, Words.of("Past week", "Letzte Woche")),
        MONTH(31, Words.of("Past month", "Letzter Monat")),
        YEAR(366, Words.of("Past year", "Letztes Jahr"));

        final int days;

        @SuppressWarnings("ImmutableEnumChecker")
        final Words title;

        Period(int days, Words title) {
            this.days = days;
            this.title = title;
        }

        public String key() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** Anything but a page that can exist is the first. */
    public static int pageNumber(Optional<String> given) {
        return given.filter(text -> text.matches("[1-9][0-9]{0,5}"))
                .map(text -> Math.min(Integer.parseInt(text), MAX_PAGE))
                .orElse(1);
    }
}
