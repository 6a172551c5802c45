package org.masthead.renderer.theme;

import net.sf.saxon.s9api.XdmNode;

/** A well-formed XML file of a theme, with line numbers and without blank text. */
public record ThemeDocument(Layer layer, String path, XdmNode root) {}
