/** Runs XSLT that nobody has vouched for: nothing outside the theme can be read, and no work goes on without end. */
package org.masthead.renderer.sandbox;
