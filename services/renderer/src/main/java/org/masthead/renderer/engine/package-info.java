/** The theme engine as its users see it: compile a theme, check it, render pages with it. It needs no server. */
package org.masthead.renderer.engine;
