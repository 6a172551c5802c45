package org.masthead.portal.types;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.masthead.platform.kit.Invalid;
import org.masthead.platform.kit.Parameter;
import org.masthead.platform.kit.Parameters;
import org.masthead.platform.kit.Widget;
import org.masthead.platform.kit.Words;
import org.masthead.platform.pages.DataTree;
import org.masthead.portal.portlets.PortletContext;
import org.masthead.portal.portlets.PortletSettings;
import org.masthead.portal.portlets.PortletType;

/** A list of links, typed one to a line. */
public final class Links implements PortletType {
    private static final int MOST = 50;
    private static final Parameter<String> TYPED = Parameters.textArea("links", Words.of("Links", "Links"), 20_000);
    private static final Parameter<List<Link>> LINKS = Parameters.<List<Link>>of(
                    TYPED.name(),
                    TYPED.label(),
                    Widget.TEXT_AREA.with("rows", "8"),
                    TYPED.parse().andThen(Links::parse),
                    links -> links.stream().map(Link::line).collect(Collectors.joining("\n")))
            .required()
            .hint(
                    "One to a line: Title | address | a description, if you like. Such as: Contact us | /contact/",
                    "Einer je Zeile: Titel | Adresse | auf Wunsch eine Beschreibung. Etwa: Kontakt | /kontakt/");

    private record Link(
            String title, String address, @Nullable String description) {
        String line() {
            return title + " | " + address + (description == null ? "" : " | " + description);
        }
    }

    @Override
    public String key() {
        return "links";
    }

    @Override
    public Words label() {
        return Words.of("Links", "Links");
    }

    @Override
    public Words description() {
        return Words.of("Links to this site or to others.", "Links zu dieser oder zu anderen Websites.");
    }

    @Override
    public List<Parameter<?>> settings() {
        return List.of(LINKS);
    }

    @Override
    public void write(PortletSettings settings, PortletContext context) {
        DataTree tree = context.tree().open("portlet:links");
        for (Link link : settings.get(LINKS)) {
            tree.open("portlet:entry")
                    .attribute("title", link.title())
                    .attribute("url", context.link(link.address()))
                    .attribute("summary", link.description())
                    .close();
        }
    }

    private static List<Link> parse(String text) {
        var links = new ArrayList<Link>();
        List<String> lines = text.lines().toList();
        for (int i = 0; i < lines.size(); i++) {
            List<String> parts =
                    Stream.of(lines.get(i).split("\\|", 3)).map(String::strip).toList();
            if (parts.size() >= 2 && !parts.getFirst().isEmpty() && Listing.isAddress(parts.get(1))) {
                boolean described = parts.size() == 3 && !parts.getLast().isEmpty();
                links.add(new Link(parts.getFirst(), parts.get(1), described ? parts.getLast() : null));
            } else if (!lines.get(i).isBlank()) {
                throw new Invalid(Words.of(
                                "Line %s needs a title, a | and an address that starts with /, https://, mailto: or tel:.",
                                "Zeile %s braucht einen Titel, ein | und eine Adresse, die mit /, https://, mailto: oder tel: beginnt.")
                        .with(i + 1));
            }
        }
        if (links.size() > MOST) {
            throw new Invalid(Words.of("Give at most %s links.", "Geben Sie höchstens %s Links an.")
                    .with(MOST));
        }
        return links;
    }
}
