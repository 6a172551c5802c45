package org.masthead.portal.administration;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.masthead.platform.identity.Identity;
import org.masthead.platform.kit.Parameter;
import org.masthead.platform.kit.Parameters;
import org.masthead.platform.kit.Phrasebook;
import org.masthead.platform.kit.Widget;
import org.masthead.platform.kit.Words;
import org.masthead.platform.sites.SiteMap;
import org.masthead.portal.workspaces.Right;
import org.masthead.portal.workspaces.Wording;
import org.masthead.portal.workspaces.Workspace;
import org.masthead.portal.workspaces.Workspaces;

/** What the two screens share. */
final class Parts {
    static final Phrasebook PHRASES = Phrasebook.of("portal");
    static final Words PORTALS = Words.of("Portals", "Portale");
    static final String HOME = "/portals/";
    static final int MOST_LISTED = 10_000;
    static final Parameter<String> TITLE =
            Parameters.text("title", Words.of("Title", "Titel"), Wording.TITLE).required();
    static final Parameter<Boolean> EVERYONE = Parameters.flag(
            "everyone", Words.of("Everyone may view it, without signing in", "Alle dürfen es ohne Anmeldung ansehen"));

    private Parts() {}

    /** Where a workspace is mounted, as links from one site. */
    static List<String> addresses(SiteMap map, String fromSite, String key) {
        return map.sites().stream()
                .flatMap(site -> site.mountsOf(Workspace.APPLICATION)
                        .filter(mount -> mount.instance().equals(key))
                        .flatMap(mount -> (site.key().equals(fromSite) ? Optional.of("") : SiteMap.authority(site))
                                .map(host -> host + map.contextPath() + mount.path()).stream()))
                .toList();
    }

    /** The shared workspaces that somebody may copy, after an option for none. */
    static List<Widget.Option> templates(Workspaces workspaces, Identity user, Words none) {
        return Stream.concat(
                        Stream.of(new Widget.Option("", none)),
                        workspaces.store().editable(user, 0, MOST_LISTED).stream()
                                .filter(listed -> listed.details().allow(user, Right.ADMINISTER))
                                .map(listed -> new Widget.Option(
                                        listed.key(),
                                        Words.verbatim(listed.details().title() + " (" + listed.key() + ")"))))
                .toList();
    }
}
