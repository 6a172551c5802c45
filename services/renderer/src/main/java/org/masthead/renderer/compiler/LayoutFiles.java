package org.masthead.renderer.compiler;

import java.util.List;
import java.util.Optional;
import net.sf.saxon.s9api.XdmNode;
import org.masthead.platform.text.Suggestions;
import org.masthead.renderer.theme.Nodes;
import org.masthead.renderer.theme.ThemeDocument;
import org.masthead.renderer.theme.ThemeSources;
import org.masthead.renderer.theme.ThemeStack;

/** Finds the files that layouts and settings name, and reports those that are not there. */
final class LayoutFiles {
    static final String FOLDER = "templates/";

    private final ThemeSources sources;

    LayoutFiles(ThemeSources sources) {
        this.sources = sources;
    }

    /** A layout that {@code templates.xml} names. One that extends a missing page is as good as missing. */
    Optional<ThemeDocument> mapped(XdmNode entry, String origin) {
        return find(entry, FOLDER + entry.getStringValue().strip(), origin)
                .filter(layout -> layout.root().attribute("extends") == null
                        || base(layout).isPresent());
    }

    Optional<ThemeDocument> fragment(XdmNode at, String file, String origin) {
        Optional<ThemeDocument> found = find(at, FOLDER + file.strip(), origin);
        if (found.isPresent() && !Nodes.name(found.get().root()).equals("fragment-layout")) {
            sources.warn(at, "%s gives nothing here: its root is not <fragment-layout>.".formatted(file.strip()));
            return Optional.empty();
        }
        return found;
    }

    /** The page that a page extends. */
    Optional<ThemeDocument> base(ThemeDocument page) {
        XdmNode root = page.root();
        String path = ThemeStack.normalize(
                page.path() + "/../" + Nodes.attribute(root, "extends").strip());
        Optional<ThemeDocument> base = path.startsWith("foundry/")
                ? find(root, path.substring("foundry/".length()), "internal")
                : find(root, path, Nodes.attribute(root, "origin"));
        if (base.isPresent() && base.get().root().attribute("extends") != null) {
            sources.warn(root, "%s extends a page itself, and only one level is allowed.".formatted(path));
            return Optional.empty();
        }
        return base;
    }

    void needStatic(XdmNode at, String address, String origin) {
        String path = address.strip().replaceFirst("[?#].*", "");
        if (!path.isEmpty() && !sources.exists(path, origin)) {
            missing(at, path, origin);
        }
    }

    private Optional<ThemeDocument> find(XdmNode at, String path, String origin) {
        if (!sources.exists(path, origin)) {
            missing(at, path, origin);
        }
        return sources.find(path, origin);
    }

    private void missing(XdmNode at, String path, String origin) {
        String full = ThemeStack.pathFor(path, origin);
        List<String> known = sources.stack().layersFor(origin).stream()
                .flatMap(layer -> layer.files().paths().stream())
                .toList();
        sources.warn(at, "There is no file %s.%s".formatted(full, Suggestions.didYouMean(full, known)));
    }
}
