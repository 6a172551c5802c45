package org.masthead.content.atoz;

import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.masthead.platform.kit.Words;

/** A source of entries for the A to Z. Implementations are found by {@link java.util.ServiceLoader}. */
public interface AtoZProvider {
    /** What a provider may ask of the site, as a visitor sees it. All that is read through it keeps the cache exact. */
    interface Site {
        String language();

        /** The public, live pages that are not news, in the page's language where they have it. */
        List<Entry> pages();

        /** The categories of the menu that are offered to visitors, with their subcategories. */
        List<Entry> categories();

        /** The words that editors have added, whose targets are public and live. */
        List<Entry> aliases();

        /** For a provider with data of its own: an event that names this tag refreshes the page. */
        void dependsOn(String tag);
    }

    /** An entry without an address is a heading for its children. */
    record Entry(String title, String description, @Nullable String url, List<Entry> children) {}

    Words title();

    /** All its entries, in any order; the page picks one letter's and sorts them. */
    List<Entry> entries(Site site);

    /** The categories. */
    final class Topics implements AtoZProvider {
        @Override
        public Words title() {
            return Words.of("Topics", "Themen");
        }

        @Override
        public List<Entry> entries(Site site) {
            return site.categories();
        }
    }

    /** The pages by their titles. */
    final class Pages implements AtoZProvider {
        @Override
        public Words title() {
            return Words.of("Pages", "Seiten");
        }

        @Override
        public List<Entry> entries(Site site) {
            return site.pages();
        }
    }

    /** The other words for pages. Several with one title are gathered under it. */
    final class OtherWords implements AtoZProvider {
        @Override
        public Words title() {
            return Words.of("Also known as", "Auch bekannt als");
        }

        @Override
        public List<Entry> entries(Site site) {
            return site.aliases().stream().collect(Collectors.groupingBy(Entry::title)).values().stream()
                    .map(same -> same.size() == 1
                            ? same.getFirst()
                            : new Entry(
                                    same.getFirst().title(),
                                    "",
                                    null,
                                    same.stream()
                                            .map(one -> new Entry(
                                                    one.description().isEmpty()
                                                            ? String.valueOf(one.url())
                                                            : one.description(),
                                                    "",
                                                    one.url(),
                                                    List.of()))
                                            .toList()))
                    .toList();
        }
    }
}
