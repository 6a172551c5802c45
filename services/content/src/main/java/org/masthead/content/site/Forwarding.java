package org.masthead.content.site;

import java.util.List;
import java.util.Optional;
import org.masthead.content.core.Ids;
import org.masthead.content.core.Tags;
import org.masthead.content.core.Target;
import org.masthead.content.redirects.OldAddress;
import org.masthead.content.redirects.Redirects;
import org.masthead.platform.ids.ObjectId;
import org.masthead.platform.pages.PageReply;

/** Answers at an address that has a redirect. One whose target is not live leads nowhere. */
final class Forwarding {
    private final View view;
    private final ObjectId scope;
    private final String path;
    private final List<String> parameters;

    Forwarding(View view, ObjectId scope, String path) {
        this(view, scope, path, true);
    }

    /** @param possible false if it is known that no redirect starts at the path */
    Forwarding(View view, ObjectId scope, String path, boolean possible) {
        this.view = view;
        this.scope = scope;
        this.path = path;
        view.request().dependsOn(Tags.address(scope, path));
        this.parameters = possible ? new Redirects(view.sql()).parametersAt(scope, path) : List.of();
    }

    /**
     * For addresses such as {@code /?p=12}, which name something more particular than the page at their path.
     *
     * @throws Problem 404 if such a parameter is given and names nothing that is live
     */
    Optional<PageReply> byQuery() {
        List<OldAddress> given = parameters.stream()
                .filter(name -> !name.isEmpty())
                .flatMap(
                        name -> view.request().parameter(name).map(value -> new OldAddress(path, name, value)).stream())
                .toList();
        if (given.isEmpty()) {
            return Optional.empty();
        }
        String location = given.stream()
                .flatMap(address -> location(address).stream())
                .findFirst()
                .orElseThrow(view::noSuchPage);
        return Optional.of(new PageReply.Redirect(301, location, false));
    }

    Optional<PageReply> byPath() {
        return parameters.contains("")
                ? location(new OldAddress(path, "", ""))
                        .filter(location ->
                                !location.equals(view.request().url().toString()))
                        .map(location -> new PageReply.Redirect(
                                301, location, !location.contains("?") && !location.contains("#")))
                : Optional.empty();
    }

    private Optional<String> location(OldAddress address) {
        return new Redirects(view.sql())
                .target(scope, address)
                .flatMap(stored ->
                        Target.parse(stored).map(target -> follow(view, target)).orElseGet(() -> Optional.of(stored)));
    }

    /** Leads to a file below the page that a redirect leads to. */
    static PageReply withFile(PageReply moved, String file) {
        return moved instanceof PageReply.Redirect(int status, String location, boolean keepQuery)
                        && location.endsWith("/")
                ? new PageReply.Redirect(status, location + file, keepQuery)
                : moved;
    }

    static Optional<String> follow(View view, Target target) {
        var links = new Links(view);
        links.fetch(List.of(target));
        if (target.is(Ids.ASSET)) {
            // No event says when a file becomes public, and its name is nobody's business before then.
            view.request().doNotStore();
            return links.asset(target)
                    .filter(asset -> !view.audiencesOf(asset).isEmpty())
                    .flatMap(_ -> links.href(target));
        }
        return links.href(target);
    }
}
