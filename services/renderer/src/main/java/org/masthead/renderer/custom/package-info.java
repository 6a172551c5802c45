/** A theme's own XSL: {@code start.xsl} and what it imports from {@code user/}. */
package org.masthead.renderer.custom;
