/**
 * Turns what WordPress stores (blocks, shortcodes, blank-line paragraphs) into plain HTML. The content service still
 * sanitises the result, so nothing here is a security boundary.
 */
package org.masthead.app.wordpress.markup;
