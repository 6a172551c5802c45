/** What a theme says: its files over its master's, and its settings and texts. */
package org.masthead.renderer.theme;
