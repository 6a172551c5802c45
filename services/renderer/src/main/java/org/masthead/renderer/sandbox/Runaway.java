package org.masthead.renderer.sandbox;

/** Work went over its {@link Limits}. This is no XPath error, so {@code xsl:try} cannot catch it. */
public final class Runaway extends RuntimeException {
    Runaway(String message) {
        super(message, null, false, false);
    }
}
