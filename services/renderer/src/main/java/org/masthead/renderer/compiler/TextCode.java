package org.masthead.renderer.compiler;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import net.sf.saxon.s9api.XdmNode;
import org.masthead.platform.text.Suggestions;
import org.masthead.renderer.theme.Texts;
import org.masthead.renderer.theme.Texts.Reach;
import org.masthead.renderer.theme.ThemeSources;

/** Writes a static text into the stylesheet, in all of the theme's languages, and reports it if it is missing. */
final class TextCode {
    private static final int LONGEST_INLINE = 500;

    private final ThemeSources sources;
    private final Texts texts;
    private final List<String> languages;

    TextCode(ThemeSources sources, Texts texts, List<String> languages) {
        this.sources = sources;
        this.texts = texts;
        this.languages = languages;
    }

    String expression(Reach reach, String module, String id, XdmNode usedAt) {
        if (id.isEmpty()) {
            return "''";
        }
        List<String> translations = new ArrayList<>();
        List<String> lacking = new ArrayList<>();
        for (String language : languages) {
            Optional<String> text = texts.find(reach, module, id, language);
            text.ifPresentOrElse(translations::add, () -> lacking.add(language));
        }
        boolean complete = !languages.isEmpty() && lacking.isEmpty();
        if (!complete) {
            report(reach, module, id, lacking, usedAt);
        }
        if (!complete || String.join("", translations).length() > LONGEST_INLINE) {
            return "e:text(%s, %s, %s)".formatted(Code.literal(reach.name()), Code.literal(module), Code.literal(id));
        }
        return translations.stream().distinct().count() == 1
                ? Code.literal(translations.getFirst())
                : translations.stream().map(Code::literal).collect(Collectors.joining(", ", "(", ")[$e:language]"));
    }

    private void report(Reach reach, String module, String id, List<String> lacking, XdmNode usedAt) {
        Set<String> ids = texts.ids(reach, module);
        String file = (reach == Reach.INTERNAL ? "foundry/" : "") + Texts.path(module);
        if (!ids.contains(id)) {
            sources.warn(
                    usedAt, "There is no text \"%s\" in %s.%s".formatted(id, file, Suggestions.didYouMean(id, ids)));
        } else if (!lacking.isEmpty()) {
            sources.warn(
                    usedAt,
                    "The text \"%s\" in %s has no translation for %s.".formatted(id, file, String.join(", ", lacking)));
        }
    }
}
