package org.masthead.renderer;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.masthead.platform.themes.ThemeFiles;
import org.masthead.platform.themes.ThemeVersion;
import org.masthead.renderer.engine.CompiledTheme;
import org.masthead.renderer.sandbox.Limits;
import org.masthead.renderer.theme.Layer;
import org.masthead.renderer.theme.ThemeStack;

/** The themes that come with Masthead never change, so a process compiles each once, and can begin before it has a role. */
final class ShippedThemes {
    private static final List<String> NAMES = List.of(ThemeVersion.MASTER, ThemeVersion.DEFAULT, ThemeVersion.ADMIN);
    private static final Map<Key, CompiledTheme> COMPILED = new ConcurrentHashMap<>();

    private record Key(List<String> names, Limits limits) {}

    private ShippedThemes() {}

    /** Blocks. Any other theme is compiled afresh. */
    static CompiledTheme compile(ThemeStack stack, Limits limits) {
        if (!stack.layers().stream().allMatch(ShippedThemes::isShipped)) {
            return CompiledTheme.compile(stack, limits);
        }
        var key = new Key(stack.layers().stream().map(Layer::name).toList(), limits);
        return COMPILED.computeIfAbsent(key, _ -> CompiledTheme.compile(stack, limits));
    }

    private static boolean isShipped(Layer layer) {
        return NAMES.contains(layer.name())
                && ThemeFiles.fromClassPath(layer.name())
                        .digest()
                        .equals(layer.files().digest());
    }
}
