package org.masthead.platform.themes;

import java.util.List;

/**
 * The JSON reply to {@code POST} {@link #uri}, which has no body. The renderer fetches the version's bundles from the
 * store, so they must be committed there; it compiles the theme and renders sample pages with it.
 *
 * @param renders false if the theme must not be published. A theme with broken layouts that can fall back still
 *     renders, so this may be true although there are errors.
 */
public record ThemeReport(boolean renders, List<ThemeProblem> problems) {
    public ThemeReport {
        problems = List.copyOf(problems);
    }

    /** The address on the renderer's internal port. */
    public static String uri(ThemeVersion theme) {
        return "/renderer/check?theme=" + theme;
    }
}
