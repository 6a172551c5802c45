package org.masthead.renderer.sandbox;

/**
 * Work went over its {@link Limits}. It is an {@code Error}, like running out of stack, so that it passes through Saxon
 * untouched and {@code xsl:try} cannot catch it.
 */
public final class Runaway extends Error {
    Runaway(String message) {
        super(message, null, false, false);
    }
}
