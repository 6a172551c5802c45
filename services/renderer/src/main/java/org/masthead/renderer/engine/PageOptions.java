package org.masthead.renderer.engine;

/**
 * What a page is rendered with, besides its data.
 *
 * @param language the negotiated one; the theme may not speak it
 * @param debug also on whenever the theme prefix contains {@code devel-themedir}
 */
public record PageOptions(
        String language, String themePrefix, String contextPrefix, String dispatcherPrefix, boolean debug) {
    /** For a site without a context path. */
    public static PageOptions of(String language, String themePrefix) {
        return new PageOptions(language, themePrefix, "", "/ccm", false);
    }

    boolean isDebug() {
        return debug || themePrefix.contains("devel-themedir");
    }

    PageOptions withThemePrefix(String prefix) {
        return new PageOptions(language, prefix, contextPrefix, dispatcherPrefix, debug);
    }
}
