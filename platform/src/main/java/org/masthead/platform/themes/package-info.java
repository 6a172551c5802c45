/**
 * Themes as they travel between the store, the gateway and the renderer.
 *
 * <p>The store (role {@code content}) answers {@code GET /content/themes/NAME[?stage=development]} with a
 * {@link org.masthead.platform.themes.ThemeVersion} as JSON, and {@code GET /content/theme-bundles/DIGEST} with
 * {@link org.masthead.platform.themes.ThemeFiles#toZip()}.
 *
 * <p>The renderer keeps no state: each request names a version, and it fetches the bundles that it lacks.
 *
 * <ul>
 *   <li>{@link org.masthead.platform.themes.RenderRequest}: a data tree in, HTML out;
 *   <li>{@link org.masthead.platform.themes.ThemeFileRequest}: a style, an image or the manual;
 *   <li>{@link org.masthead.platform.themes.ThemeReport}: whether a version can be published.
 * </ul>
 */
package org.masthead.platform.themes;
