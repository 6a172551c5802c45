package org.masthead.content.redirects;

import static java.util.Objects.requireNonNullElse;

import io.vertx.sqlclient.Row;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.masthead.content.core.Editing;
import org.masthead.content.core.Ids;
import org.masthead.content.core.Names;
import org.masthead.content.core.Tags;
import org.masthead.content.core.Target;
import org.masthead.content.items.Identify;
import org.masthead.content.sections.Section;
import org.masthead.platform.events.Change;
import org.masthead.platform.http.Problem;
import org.masthead.platform.url.Query;

/** Makes an old address of a section lead somewhere. */
public record SetRedirect(Editing editing, Section section) {
    private static final int LONGEST_CHAIN = 10;
    private static final int ADDRESS_LIMIT = 2000;

    /** Gives the target as it is stored. */
    public String set(OldAddress from, String to) {
        String target = new Identify(editing, section).apply(Names.text("to", to, ADDRESS_LIMIT));
        if (Target.parse(target).isEmpty()) {
            target = plainAddress(target);
            refuseLoop(from, target);
        }
        store(Map.of(from, target));
        return target;
    }

    public void setAll(Map<OldAddress, Target> targets) {
        if (!targets.isEmpty()) {
            store(targets);
        }
    }

    private void store(Map<OldAddress, ?> targets) {
        new Redirects(editing.sql()).putAll(section.objectId(), targets).forEach(row -> record(row, "set"));
    }

    void record(Row redirect, String action) {
        OldAddress from = from(redirect);
        editing.record(Change.of(
                        Ids.REDIRECT.id(redirect.getLong("id")),
                        redirect.getLong("version"),
                        action,
                        from + " to " + redirect.getString("target"))
                .changing(Set.of(Tags.address(section.objectId(), from.path()))));
    }

    static OldAddress from(Row redirect) {
        return new OldAddress(redirect.getString("path"), redirect.getString("parameter"), redirect.getString("value"));
    }

    private static String plainAddress(String text) {
        try {
            if (text.matches("(?i)(/(?!/)|https?://[^/]).*")) {
                return new URI(text.replace(" ", "%20")).toASCIIString();
            }
        } catch (URISyntaxException e) {
            throw Problem.invalid("to", "This is not a well-formed address: " + e.getReason() + ".");
        }
        throw Problem.invalid(
                "to",
                "Expected the id of a page or file, a path that starts with a slash, or an http or https address.");
    }

    private void refuseLoop(OldAddress from, String target) {
        String root = editing.addresses(section).page(section, "").orElse("/");
        String next = target;
        for (int step = 0; next.startsWith(root); step++) {
            URI uri = URI.create(next);
            String path = Names.ofUrlPath(uri.getRawPath().substring(root.length()));
            Query query = Query.parse(requireNonNullElse(uri.getRawQuery(), ""));
            List<OldAddress> matches = Stream.concat(
                            query.parameters().stream().map(given -> new OldAddress(path, given.name(), given.value())),
                            Stream.of(new OldAddress(path, "", "")))
                    .toList();
            if (matches.contains(from) || step == LONGEST_CHAIN) {
                throw Problem.conflict(
                        "This redirect would lead back to itself, or through more than " + LONGEST_CHAIN + " others.");
            }
            next = matches.stream()
                    .flatMap(address -> new Redirects(editing.sql()).target(section.objectId(), address).stream())
                    .findFirst()
                    .orElse("");
        }
    }
}
