package org.masthead.platform.config;

/** Text that stays out of logs and listings unless somebody asks for it by name. */
public record Secret(String reveal) {
    /** What is shown in a secret's place. It is refused as a value, so that a masked listing cannot set one. */
    public static final String MASK = "********";

    public Secret {
        if (reveal.equals(MASK)) {
            throw new IllegalArgumentException("That is the mask, not the secret; export with --show-secrets.");
        }
    }

    @Override
    public String toString() {
        return MASK;
    }
}
