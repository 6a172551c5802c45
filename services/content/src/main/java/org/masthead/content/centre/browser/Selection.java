package org.masthead.content.centre.browser;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.masthead.content.access.Role;
import org.masthead.content.centre.Centre;
import org.masthead.content.centre.Parts;
import org.masthead.content.centre.Reach;
import org.masthead.content.centre.Standing;
import org.masthead.content.centre.Titles;
import org.masthead.content.centre.Visitor;
import org.masthead.content.centre.Whereto;
import org.masthead.content.core.Editing;
import org.masthead.content.core.Ids;
import org.masthead.content.core.Target;
import org.masthead.content.folders.Node;
import org.masthead.content.folders.Nodes;
import org.masthead.platform.http.Problem;
import org.masthead.platform.ids.ObjectId;
import org.masthead.platform.kit.Component;
import org.masthead.platform.kit.Interaction;
import org.masthead.platform.kit.Invalid;
import org.masthead.platform.kit.Parameter;
import org.masthead.platform.kit.Parameters;
import org.masthead.platform.kit.Screen;
import org.masthead.platform.kit.State;
import org.masthead.platform.kit.Ui;
import org.masthead.platform.kit.Words;
import org.masthead.platform.pages.PageReply;
import org.masthead.platform.url.Url;

/** The folders and items that an action is about to be taken on, as the address names them. */
public record Selection(Editing editing, List<Chosen> chosen) {
    static final int MOST = 50;
    static final Parameter<ObjectId> NODES = Parameters.id("nodes", Parts.PAGE).array(0, MOST);

    public record Chosen(Node node, String title, List<Standing> standings) {}

    public static final Component<Selection> LIST = Ui.<Selection>group(
            "list",
            Ui.<Selection, Chosen>each(
                    Selection::chosen,
                    Ui.<Chosen>group(
                            "row",
                            (Component<Chosen>) state -> {
                                Node node = state.model().node();
                                Words title = Words.verbatim(state.model().title());
                                Parts.link(
                                        state,
                                        node.isFolder() ? "folder" : "page",
                                        title,
                                        Whereto.node(state, node),
                                        false);
                            },
                            Ui.each(Chosen::standings, Standing.BADGES))));

    public static final Component<Selection> CANCEL =
            Ui.linkButton(Parts.CANCEL, Ui.Tone.NEUTRAL, state -> state.model().back(state));

    /** Items are locked, in the order of their ids, if a form was posted. */
    public static Selection of(Visitor visitor, Role role) {
        Editing editing = visitor.editing();
        editing.rights().requireAnywhere(role);
        List<Target> targets = visitor.interaction().state(NODES.name()).stream()
                .flatMap(text -> Target.parse(text).stream())
                .filter(target -> target.is(Ids.ITEM) || target.is(Ids.FOLDER))
                .map(target -> Target.of(target.type(), target.id()))
                .distinct()
                .sorted(Comparator.comparingLong(Target::id))
                .toList();
        if (targets.isEmpty() || targets.size() > MOST) {
            throw PageReply.Refusal.notFound().problem();
        }
        List<Node> nodes =
                targets.stream().map(target -> node(visitor, target, role)).toList();
        Titles titles = Titles.of(editing, targets);
        Map<Long, List<Standing>> standings =
                Standing.of(editing, nodes.stream().map(Node::id).toList());
        return new Selection(
                editing,
                nodes.stream()
                        .map(node -> new Chosen(
                                node,
                                titles.of(node.objectId().toString()),
                                standings.getOrDefault(node.id(), List.of())))
                        .toList());
    }

    private static Node node(Visitor visitor, Target target, Role role) {
        var nodes = new Nodes(visitor.editing());
        if (target.is(Ids.FOLDER)) {
            return nodes.folder(target.objectId(), role);
        }
        return visitor.interaction().isPost()
                ? nodes.lockedItem(target.objectId(), role)
                : nodes.item(target.objectId(), role);
    }

    /** Without the folders, for actions that only items can take. */
    public Selection items() {
        return new Selection(
                editing, chosen.stream().filter(one -> !one.node().isFolder()).toList());
    }

    /** A screen for such an action, which says so if only folders were chosen. */
    public PageReply serveItems(Screen<Selection> screen, Interaction interaction) {
        Component<Selection> none = Ui.<Selection>empty(
                Words.of(
                        "This is for pages, and only folders are selected",
                        "Das geht nur mit Seiten; gewählt sind nur Ordner"),
                CANCEL);
        return items().chosen.isEmpty()
                ? new Screen<Selection>(screen.application(), screen.pageClass(), screen.title(), none)
                        .serve(interaction, this)
                : screen.serve(interaction, items());
    }

    /** Does something to each, and names the one that is refused. The form then undoes it all. */
    public void forEach(State<?> state, Consumer<Node> action) {
        for (Chosen one : chosen) {
            try {
                // An earlier step may have moved it, or taken it to the bin with its folder.
                Optional.of(new Nodes(editing).get(one.node().id()))
                        .filter(node -> node.binId() == null)
                        .ifPresent(action);
            } catch (Problem problem) {
                if (problem.status() >= 500) {
                    throw problem;
                }
                throw new Invalid(Words.of("Nothing was changed. “%s”: %s", "Nichts wurde geändert. „%s“: %s")
                        .with(one.title(), Parts.reason(state, problem)));
            }
        }
    }

    /** The folder that the first of them is in, if the user may open it. */
    public Url back(State<?> state) {
        List<Node> above = Reach.above(editing, chosen.getFirst().node());
        return above.isEmpty() ? state.at("/pages/") : Whereto.node(state, above.getLast());
    }

    /** A screen that lists the selection above a form. */
    public static Screen<Selection> screen(Words title, Component<Selection> form) {
        return Screen.of(
                Centre.APPLICATION, "narrow", title, Ui.panel(Parts.NOTHING, LIST), Ui.panel(Parts.NOTHING, form));
    }
}
