/**
 * Imports a WordPress export. {@link org.masthead.app.wordpress.WordPressImport} does the work and knows nothing of the
 * command line; the {@code command} package puts it there.
 */
package org.masthead.app.wordpress;
