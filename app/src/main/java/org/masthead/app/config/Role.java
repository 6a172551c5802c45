package org.masthead.app.config;

/** The parts of Masthead that a process can run, in the order in which they start. */
public enum Role {
    RENDERER,
    ACCOUNTS,
    CONTENT,
    GATEWAY
}
