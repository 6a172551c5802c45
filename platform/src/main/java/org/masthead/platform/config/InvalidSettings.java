package org.masthead.platform.config;

import java.util.List;

/** Everything that is wrong with the settings, one sentence for each fault. */
public final class InvalidSettings extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient List<String> faults;

    public InvalidSettings(List<String> faults) {
        super(
                faults.size() == 1
                        ? faults.getFirst()
                        : faults.size() + " settings are wrong:\n  " + String.join("\n  ", faults));
        this.faults = List.copyOf(faults);
    }

    public List<String> faults() {
        return faults;
    }
}
