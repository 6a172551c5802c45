package org.masthead.content.imports;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.masthead.content.core.Editing;
import org.masthead.content.core.Target;
import org.masthead.content.redirects.OldAddress;
import org.masthead.content.redirects.SetRedirect;
import org.masthead.content.sections.Section;
import org.masthead.platform.http.Problem;

/** Makes the addresses that something had elsewhere lead to it here. A bad one costs a warning. */
record OldAddresses(Editing editing, Section section) {
    /** Gives the warnings. */
    List<String> lead(@Nullable List<String> addresses, Target target, @Nullable String ownPath) {
        var warnings = new ArrayList<String>();
        var targets = new LinkedHashMap<OldAddress, Target>();
        read(addresses, ownPath, warnings).forEach(old -> targets.put(old, target));
        new SetRedirect(editing, section).setAll(targets);
        return warnings;
    }

    /** Those that need a redirect. */
    static List<OldAddress> read(@Nullable List<String> addresses, @Nullable String ownPath, List<String> warnings) {
        var needed = new ArrayList<OldAddress>();
        for (String address : requireNonNullElse(addresses, List.<String>of())) {
            try {
                OldAddress old = OldAddress.parse("The old address " + address, address);
                if (!old.parameter().isEmpty() || !old.path().equals(ownPath)) {
                    needed.add(old);
                }
            } catch (Problem problem) {
                warnings.add(problem.detail());
            }
        }
        return needed;
    }
}
