package org.masthead.content.administration;

import org.masthead.content.core.Ids;
import java.util.List;
import org.masthead.platform.http.RoleApi;
import org.masthead.platform.kit.Widget;
import org.masthead.platform.kit.Words;
/** The groups of users, as options to choose from. */
final class Groups {
    private record Group(String key, String title) {}

    private Groups() {}

    static List<Widget.Option> of(Office office) {
        return new RoleApi(office.api().client(), office.api().caller().asService(Ids.ROLE), "accounts").list("/groups", Group.class).stream()
                .map(group -> new Widget.Option(group.key(), Words.verbatim(group.title())))
                .toList();
    }
}
