package org.masthead.content.administration;

import java.util.List;
import org.masthead.content.core.Ids;
import org.masthead.platform.identity.People;
import org.masthead.platform.kit.Widget;
import org.masthead.platform.kit.Words;

/** The groups of users, as options to choose from. */
final class Groups {
    private Groups() {}

    static List<Widget.Option> of(Office office) {
        return People.fetch(office.api().client(), office.api().caller().asService(Ids.ROLE), "").groups().stream()
                .map(group -> new Widget.Option(group.key(), Words.verbatim(group.title())))
                .toList();
    }
}
