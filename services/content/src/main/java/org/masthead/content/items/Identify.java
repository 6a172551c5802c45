package org.masthead.content.items;

import static java.util.Objects.requireNonNullElse;

import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.masthead.content.core.Addresses;
import org.masthead.content.core.Editing;
import org.masthead.content.core.Ids;
import org.masthead.content.core.Names;
import org.masthead.content.core.Target;
import org.masthead.content.folders.Node;
import org.masthead.content.folders.Nodes;
import org.masthead.content.sections.Section;
import org.masthead.platform.url.UrlPaths;

/** Turns the address of one of our own pages or files into its {@link Target}. Any other address stays as it is. */
public record Identify(Editing editing, Section section) implements UnaryOperator<String> {
    private static final Pattern ADDRESS = Pattern.compile("(/(?!/)[^?#]*)(#\\S{0,400})?");
    private static final Pattern FILE = Pattern.compile(Addresses.FILES + "([0-9]{1,18})/[^/]+");

    @Override
    public String apply(String address) {
        Addresses addresses = editing.addresses(section);
        String origin = String.valueOf(addresses.site().origin());
        Matcher parts =
                ADDRESS.matcher(address.startsWith(origin + "/") ? address.substring(origin.length()) : address);
        if (!parts.matches() || !parts.group(1).startsWith(addresses.frontPage())) {
            return address;
        }
        String path = UrlPaths.canonical(
                parts.group(1).substring(addresses.frontPage().length() - 1));
        return find(addresses, path)
                .map(target -> target + requireNonNullElse(parts.group(2), ""))
                .orElse(address);
    }

    private Optional<Target> find(Addresses addresses, String path) {
        Matcher file = FILE.matcher(path);
        if (file.matches()) {
            return editing.sql()
                    .first("select id from asset where id = $1", Long.parseLong(file.group(1)))
                    .map(row -> Target.of(Ids.ASSET, row.getLong("id")));
        }
        return addresses.mountAt(path).flatMap(mount -> {
            String below = Names.ofUrlPath(path.substring(mount.path().length() - 1));
            return switch (mount.application()) {
                case Addresses.CONTENT ->
                    editing.catalogue().find(mount.instance()).flatMap(other -> node(other, below));
                case Addresses.NAVIGATION ->
                    editing.categories()
                            .at(mount.instance(), below)
                            .map(category -> Target.of(Ids.CATEGORY, category.id()));
                default -> Optional.empty();
            };
        });
    }

    /** A section's front page is always there, so a link to it needs no id. */
    private Optional<Target> node(Section home, String path) {
        if (path.isEmpty() || !Names.fits(path)) {
            return Optional.empty();
        }
        var nodes = new Nodes(editing);
        return nodes.at(home.id(), Names.join(path, Node.INDEX))
                .or(() -> nodes.at(home.id(), path))
                .map(node -> Target.of(node.objectId().type(), node.id()));
    }
}
