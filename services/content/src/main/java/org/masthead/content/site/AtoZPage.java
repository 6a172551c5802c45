package org.masthead.content.site;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.masthead.content.atoz.Alphabet;
import org.masthead.content.atoz.AtoZProvider;
import org.masthead.platform.kit.Words;
import org.masthead.platform.pages.DataTree;
import org.masthead.platform.pages.PageReply;
import org.masthead.platform.url.Percent;

/** The A to Z: one letter's entries from every provider, in the order of the page's language. */
record AtoZPage(View view) {
    private static final String LETTER = "letter";
    private static final int MOST_ENTRIES = 1000;
    private static final List<AtoZProvider> PROVIDERS = ServiceLoader.load(AtoZProvider.class).stream()
            .map(ServiceLoader.Provider::get)
            .toList();

    private record Offer(AtoZProvider provider, Map<String, List<AtoZProvider.Entry>> byLetter) {}

    PageReply serve() {
        view.chooseLanguage(view.site().languages());
        Alphabet alphabet = Alphabet.of(view.language());
        var site = new WholeSite(view);
        List<Offer> offers = PROVIDERS.stream()
                .map(provider -> new Offer(
                        provider,
                        provider.entries(site).stream()
                                .collect(Collectors.groupingBy(entry -> alphabet.letterOf(entry.title())))))
                .toList();
        Predicate<String> used =
                letter -> offers.stream().anyMatch(offer -> offer.byLetter().containsKey(letter));
        List<String> letters = Stream.concat(
                        alphabet.letters().stream(), Stream.of(Alphabet.OTHERS).filter(used))
                .toList();
        String chosen = view.request()
                .parameter(LETTER)
                .orElseGet(() -> letters.stream().filter(used).findFirst().orElse(letters.getFirst()));
        if (!letters.contains(chosen)) {
            throw view.noSuchPage();
        }

        DataTree tree = Frame.page(
                view, "atoz", "atozPage", Words.of("A to Z", "A bis Z").in(view.language()));
        new Frame(view, tree).atFrontPage();
        tree.open("atoz:atoz").attribute("xmlns:atoz", "http://xmlns.redhat.com/atoz/1.0");
        for (String letter : letters) {
            tree.open("atoz:letter")
                    .attribute("isSelected", letter.equals(chosen) ? true : null)
                    .attribute("url", view.here(LETTER, Percent.encode(letter)))
                    .text(letter)
                    .close();
        }
        for (Offer offer : offers) {
            if (offer.byLetter().containsKey(chosen)) {
                tree.open("atoz:provider")
                        .attribute("title", offer.provider().title().in(view.language()))
                        .attribute("description", "");
                write(tree, offer.byLetter().getOrDefault(chosen, List.of()), alphabet);
                tree.close();
            }
        }
        return new PageReply.Tree(tree, view.language());
    }

    private static void write(DataTree tree, List<AtoZProvider.Entry> entries, Alphabet alphabet) {
        entries.stream()
                .sorted(Comparator.comparing(AtoZProvider.Entry::title, alphabet.order()))
                .limit(MOST_ENTRIES)
                .forEach(entry -> {
                    tree.open(entry.url() == null ? "atoz:compoundEntry" : "atoz:atomicEntry")
                            .attribute("title", entry.title())
                            .attribute("description", entry.description())
                            .attribute("url", entry.url());
                    write(tree, entry.url() == null ? entry.children() : List.of(), alphabet);
                    tree.close();
                });
    }
}
