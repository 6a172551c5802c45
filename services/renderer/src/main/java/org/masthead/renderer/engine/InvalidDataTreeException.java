package org.masthead.renderer.engine;

import org.masthead.renderer.sandbox.SafeXml;

/** The data tree is not well-formed XML. */
public final class InvalidDataTreeException extends RuntimeException {
    InvalidDataTreeException(SafeXml.Fault fault, Throwable cause) {
        super("The data tree is ill-formed at line %d: %s".formatted(fault.line(), fault.reason()), cause);
    }
}
