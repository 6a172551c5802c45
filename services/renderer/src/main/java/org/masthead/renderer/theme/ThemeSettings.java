package org.masthead.renderer.theme;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import net.sf.saxon.s9api.XdmNode;

/** The files in {@code conf/} that hold settings, and the choice of language that follows from them. */
public final class ThemeSettings {
    private final ThemeSources sources;
    private final List<String> languages;
    private final Optional<String> defaultLanguage;

    public ThemeSettings(ThemeSources sources) {
        this.sources = sources;
        List<XdmNode> lists = file("").map(root -> Nodes.elements(root, "supported-languages"))
                .orElse(List.of());
        List<XdmNode> entries = lists.stream()
                .flatMap(list -> Nodes.elements(list, "language").stream())
                .toList();
        languages = entries.stream().map(ThemeSettings::locale).distinct().toList();
        defaultLanguage = Stream.of(
                        entries.stream()
                                .filter(entry -> Nodes.isTrue(Nodes.attribute(entry, "default")))
                                .map(ThemeSettings::locale),
                        lists.stream().map(list -> Nodes.attribute(list, "default")),
                        languages.stream())
                .flatMap(candidates -> candidates)
                .filter(languages::contains)
                .findFirst();
    }

    /** The root of {@code conf/MODULE.xml}; the empty module is {@code global}. */
    public Optional<XdmNode> file(String module) {
        return sources.find("conf/" + (module.isEmpty() ? "global" : module) + ".xml")
                .map(ThemeDocument::root);
    }

    /** A setting's text, untrimmed; empty if it is not set. */
    public String get(String module, String id) {
        return file(module).stream()
                .flatMap(root -> Nodes.elements(root, "setting").stream())
                .filter(setting -> id.equals(setting.attribute("id")))
                .map(XdmNode::getStringValue)
                .findFirst()
                .orElse("");
    }

    public List<String> languages() {
        return languages;
    }

    /** The language for texts, dates and {@code html/@lang}. A theme that lists none speaks any. */
    public String chooseLanguage(String negotiated) {
        if (languages.contains(negotiated)) {
            return negotiated;
        }
        String withoutRegion = negotiated.split("[-_]", -1)[0];
        return languages.contains(withoutRegion) ? withoutRegion : defaultLanguage.orElse(negotiated);
    }

    private static String locale(XdmNode language) {
        return Nodes.attribute(language, "locale").strip();
    }
}
