package org.masthead.renderer.engine;

import java.util.List;
import org.masthead.platform.themes.ThemeProblem;

/**
 * A page of HTML in UTF-8.
 *
 * @param failures why the theme as written could not render it; empty unless this is a fallback
 */
public record RenderedPage(byte[] html, List<ThemeProblem> failures) {
    public boolean isFallback() {
        return !failures.isEmpty();
    }
}
