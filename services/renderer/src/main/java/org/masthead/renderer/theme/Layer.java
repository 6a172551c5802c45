package org.masthead.renderer.theme;

import org.masthead.platform.themes.ThemeFiles;

/** One theme in a {@link ThemeStack}. */
public record Layer(String name, ThemeFiles files) {}
