package org.masthead.renderer.compiler;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import net.sf.saxon.s9api.XdmNode;
import org.masthead.renderer.theme.Nodes;

/** Puts the entries of {@code conf/templates.xml} in the order in which they are tried. */
final class Precedence {
    /** The test of an entry that always applies. */
    static final String ALWAYS = "true()";

    private static final List<String> DETAIL = steps("SCYT SCT SCY SC SYT ST SY S CYT CT CY C YT T");
    private static final List<String> STYLED_LIST = steps("CYT YT Y");
    private static final List<String> PLAIN_LIST = steps("CT T");

    /** An entry, and the XPath that says whether it applies. */
    record Choice(XdmNode entry, String test) {}

    /** An attribute of an entry, and what it is compared with. */
    private enum Key {
        O("oid", "$contentitem-tree/masterVersion/@oid"),
        S("content-section", "string(($contentitem-tree/../cms:pathInfo/cms:sectionPath)[1])"),
        C("category", "$e:category-key"),
        Y("style", ""),
        T("content-type", "$type"),
        NAME("name", "$e:application"),
        PAGE_CLASS("class", "$e:application-class"),
        CLASS("class", "$portlet-data-tree/@bebop:classname"),
        WORKSPACE("workspace", "$e:workspace/portal:workspaceDetails/primaryURL"),
        TITLE("title", "$portlet-data-tree[ancestor::portal:gridWorkspace]/@title");

        private final String attribute;
        private final String data;

        Key(String attribute, String data) {
            this.attribute = attribute;
            this.data = data;
        }

        boolean isOn(XdmNode entry) {
            return entry.attribute(attribute) != null;
        }
    }

    private final List<Choice> choices = new ArrayList<>();

    private Precedence() {}

    /**
     * The choices of one theme, ending with its {@code default} if it has one.
     *
     * @param kind {@code page}, {@code portlet}, or a child of {@code content-items}
     */
    static List<Choice> of(XdmNode templates, String kind, String style) {
        var order = new Precedence();
        List<XdmNode> groups = groups(templates, kind);
        switch (kind) {
            case "page" -> order.pages(entries(groups, "application"));
            case "portlet" -> order.portlets(entries(groups, "portlet"));
            case "link" -> order.add(entries(groups, "content-item"), List.of(Key.T));
            case "list" ->
                order.items(entries(groups, "content-item"), style.isEmpty() ? PLAIN_LIST : STYLED_LIST, "CYT", style);
            default -> {
                order.add(entries(groups, "content-item"), List.of(Key.O));
                order.items(entries(groups, "content-item"), DETAIL, "SCYT", style);
            }
        }
        entries(groups, "default").forEach(entry -> order.choices.add(new Choice(entry, ALWAYS)));
        return order.choices;
    }

    private static List<XdmNode> groups(XdmNode templates, String kind) {
        List<XdmNode> groups = switch (kind) {
            case "page" -> Nodes.elements(templates, "applications");
            case "portlet" -> Nodes.elements(templates, "portlets");
            default -> Nodes.elements(templates, "content-items", kind);
        };
        return groups.isEmpty() && kind.equals("portlet-item") ? groups(templates, "detail") : groups;
    }

    private static List<XdmNode> entries(List<XdmNode> groups, String name) {
        return groups.stream()
                .flatMap(group -> Nodes.elements(group, name).stream())
                .toList();
    }

    private void pages(List<XdmNode> entries) {
        add(entries, List.of(Key.NAME, Key.PAGE_CLASS));
        add(entries.stream().filter(entry -> !Key.PAGE_CLASS.isOn(entry)).toList(), List.of(Key.NAME));
    }

    /** Extra attributes do not exclude a portlet's entry from a step, but an entry without them goes first. */
    private void portlets(List<XdmNode> entries) {
        List<XdmNode> plainFirst = entries.stream()
                .sorted(Comparator.comparing(Key.WORKSPACE::isOn).thenComparing(Key.TITLE::isOn))
                .toList();
        add(plainFirst, List.of(Key.CLASS, Key.WORKSPACE, Key.TITLE));
        add(plainFirst, List.of(Key.CLASS, Key.WORKSPACE));
        add(plainFirst, List.of(Key.CLASS));
    }

    /** An entry belongs to the step that names exactly those of the {@code counted} keys that it has. */
    private void items(List<XdmNode> entries, List<String> steps, String counted, String style) {
        for (String step : steps) {
            List<XdmNode> members = entries.stream()
                    .filter(entry -> keys(counted).stream()
                            .filter(key -> key.isOn(entry))
                            .toList()
                            .equals(keys(step)))
                    .filter(entry -> !Key.Y.isOn(entry) || style.equals(entry.attribute("style")))
                    .sorted(Comparator.comparing(Key.O::isOn))
                    .toList();
            add(members, keys(step.replace("Y", "")));
        }
    }

    private void add(List<XdmNode> entries, List<Key> keys) {
        for (XdmNode entry : entries) {
            if (keys.stream().allMatch(key -> key.isOn(entry))) {
                String test = keys.stream()
                        .map(key -> key.data + " = " + Code.literal(Nodes.attribute(entry, key.attribute)))
                        .collect(Collectors.joining(" and "));
                choices.add(new Choice(entry, keys.isEmpty() ? ALWAYS : test));
            }
        }
    }

    private static List<Key> keys(String letters) {
        return letters.chars().mapToObj(Character::toString).map(Key::valueOf).toList();
    }

    private static List<String> steps(String steps) {
        return Arrays.asList(steps.split(" "));
    }
}
