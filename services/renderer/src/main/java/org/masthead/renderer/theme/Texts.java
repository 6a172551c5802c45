package org.masthead.renderer.theme;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import net.sf.saxon.s9api.XdmNode;

/** The static texts in {@code texts/}. Safe for use by several threads. */
public final class Texts {
    /** How far to look for a text. */
    public enum Reach {
        /** For a theme's own layouts: one file and one language, as the format says. */
        OWN,
        /** For a master's layouts, whose texts a child need not know: each layer in turn, then in English. */
        INHERITED,
        /** The engine's own words. */
        INTERNAL
    }

    private static final String LAST_RESORT = "en";
    private static final int MOST_ANSWERS = 5_000;
    private static final int LONGEST_QUESTION = 200;

    private record Question(Reach reach, String module, String id, String language) {}

    private final Map<Question, Optional<String>> answers = new ConcurrentHashMap<>();
    private final ThemeSources sources;
    private final Map<ThemeDocument, Map<String, Map<String, String>>> files = new ConcurrentHashMap<>();

    public Texts(ThemeSources sources) {
        this.sources = sources;
    }

    public static String path(String module) {
        return "texts/" + (module.isEmpty() ? "global" : module) + ".xml";
    }

    /** What debug mode shows in place of a missing text. */
    public static String placeholder(String module, String id) {
        return "[" + id + " in " + path(module) + "]";
    }

    public Optional<String> find(Reach reach, String module, String id, String language) {
        var question = new Question(reach, module, id, language);
        // Questions come from data and from custom XSL too, so there is no end to them.
        return answers.size() < MOST_ANSWERS && module.length() + id.length() + language.length() < LONGEST_QUESTION
                ? answers.computeIfAbsent(question, _ -> search(reach, module, id, language))
                : search(reach, module, id, language);
    }

    private Optional<String> search(Reach reach, String module, String id, String language) {
        Optional<String> text = documents(reach, module)
                .map(document -> index(document).getOrDefault(id, Map.of()))
                .flatMap(translations -> Stream.ofNullable(translations.get(language)))
                .findFirst();
        return text.isPresent() || reach == Reach.OWN || language.equals(LAST_RESORT)
                ? text
                : search(reach, module, id, LAST_RESORT);
    }

    public Set<String> ids(Reach reach, String module) {
        return documents(reach, module)
                .findFirst()
                .map(document -> index(document).keySet())
                .orElse(Set.of());
    }

    private Stream<ThemeDocument> documents(Reach reach, String module) {
        return switch (reach) {
            case OWN -> sources.find(path(module)).stream();
            case INTERNAL -> sources.find(path(module), "internal").stream();
            case INHERITED ->
                sources.stack().layers().stream().flatMap(layer -> sources.load(layer, path(module)).stream());
        };
    }

    private Map<String, Map<String, String>> index(ThemeDocument document) {
        return files.computeIfAbsent(document, file -> {
            Map<String, Map<String, String>> texts = new HashMap<>();
            for (XdmNode text : Nodes.elements(file.root(), "text")) {
                var translations = texts.computeIfAbsent(Nodes.attribute(text, "id"), id -> new HashMap<>());
                for (XdmNode translation : Nodes.elements(text, "translation")) {
                    translations.putIfAbsent(Nodes.attribute(translation, "lang"), translation.getStringValue());
                }
            }
            return texts;
        });
    }
}
