/** The {@code theme} subcommands that work on a running site's theme store. */
package org.masthead.app.themestore;
