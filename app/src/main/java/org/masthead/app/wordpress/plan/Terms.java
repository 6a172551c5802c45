package org.masthead.app.wordpress.plan;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.masthead.app.wordpress.export.Term;
import org.masthead.app.wordpress.markup.PlainText;

/** The categories, or the tags, of an export: those it declares, and those that only its posts name. */
public final class Terms {
    private static final int MENU_SIZE = 6;
    private static final String DEFAULT_CATEGORY = "uncategorized";

    private final Map<String, Node> bySlug = new LinkedHashMap<>();
    private final Map<String, Node> byName = new HashMap<>();
    private final Map<String, Node> byId = new HashMap<>();
    private List<Node> ordered = List.of();

    /** One category or tag. */
    public static final class Node {
        private Term term;
        private int publicPosts;
        private List<String> path = List.of();
        private String slugPath = "";
        private boolean inMenu = true;
        private @Nullable String categoryId;

        private Node(Term term) {
            this.term = term;
        }

        public Term term() {
            return term;
        }

        public String title() {
            String title = PlainText.of(term.name());
            return title.isEmpty() ? path.getLast() : title;
        }

        /** Its name and those of its ancestors, from the top. */
        public List<String> path() {
            return path;
        }

        /** As in the address of its archive in WordPress. */
        public String slugPath() {
            return slugPath;
        }

        public boolean inMenu() {
            return inMenu;
        }

        /** Present once the site has the category. */
        public Optional<String> categoryId() {
            return Optional.ofNullable(categoryId);
        }

        public void createdAs(String id) {
            categoryId = id;
        }
    }

    void declare(Term term) {
        Node node = add(term);
        if (node.term.id().isEmpty()) {
            node.term = withSlug(term);
        }
        if (!term.id().isEmpty()) {
            byId.putIfAbsent(term.id(), node);
        }
    }

    void use(List<Term> ofOnePost, boolean isPublic) {
        // WXR 1.0 names each term twice, with its slug only the second time.
        ofOnePost.stream()
                .sorted(Comparator.comparing(term -> term.slug().isEmpty()))
                .map(this::add)
                .distinct()
                .forEach(node -> node.publicPosts += isPublic ? 1 : 0);
    }

    private Node add(Term term) {
        Node node = find(term).orElseGet(() -> {
            Term named = withSlug(term);
            return bySlug.computeIfAbsent(key(named.slug()), slug -> new Node(named));
        });
        byName.putIfAbsent(term.name(), node);
        return node;
    }

    private static Term withSlug(Term term) {
        String slug = term.slug().isEmpty() ? Names.of("", term.name(), "unnamed") : term.slug();
        return new Term(term.taxonomy(), term.id(), slug, term.name(), term.parent(), term.description());
    }

    public Optional<Node> find(Term term) {
        return term.slug().isEmpty() ? Optional.ofNullable(byName.get(term.name())) : withSlug(term.slug());
    }

    public Optional<Node> withSlug(String slug) {
        return Optional.ofNullable(bySlug.get(key(slug)));
    }

    public Optional<Node> withId(String id) {
        return Optional.ofNullable(byId.get(id));
    }

    private static String key(String slug) {
        return Percent.decode(slug).toLowerCase(Locale.ROOT);
    }

    /** Parents come before their children, and the menu's entries before the other top-level ones. */
    public List<Node> all() {
        return ordered;
    }

    void layOut(Consumer<String> warn) {
        Hierarchy<Node> tree = new Hierarchy<>(
                bySlug.values(),
                node -> namedParent(node, warn),
                (node, warning) -> warn.accept(about(node) + warning));
        Set<String> taken = new HashSet<>();
        for (Node node : tree.parentsFirst()) {
            Node parent = tree.parentOf(node);
            List<String> path = new ArrayList<>(parent == null ? List.of() : parent.path);
            path.add(Names.unique(
                    String.join("/", path), Names.of(node.term.slug(), node.term.name(), "unnamed"), taken));
            node.path = List.copyOf(path);
            node.slugPath = (parent == null ? "" : parent.slugPath + "/") + node.term.slug();
        }
        for (Node node : tree.parentsFirst().reversed()) {
            Node parent = tree.parentOf(node);
            if (parent != null) {
                parent.publicPosts += node.publicPosts;
            }
        }
        ordered = menuFirst(tree.parentsFirst());
    }

    private @Nullable Node namedParent(Node node, Consumer<String> warn) {
        String named = node.term.parent();
        if (named.isEmpty() || named.equals("0")) {
            return null;
        }
        Node parent = withSlug(named).orElse(byName.get(named));
        if (parent == null) {
            warn.accept(about(node) + "Its parent \"" + named + "\" is not in the export, so it was put at the top.");
        }
        return parent;
    }

    private static String about(Node node) {
        return "Category \"" + PlainText.of(node.term.name()) + "\": ";
    }

    /** A blog may have dozens of top-level categories; a menu has room for the few that hold the most. */
    private static List<Node> menuFirst(List<Node> parentsFirst) {
        List<Node> top =
                parentsFirst.stream().filter(node -> node.path.size() == 1).toList();
        top.forEach(node -> node.inMenu = false);
        top.stream()
                .filter(node -> node.publicPosts > 0 && !node.term.slug().equals(DEFAULT_CATEGORY))
                .sorted(Comparator.comparingInt(node -> -node.publicPosts))
                .limit(MENU_SIZE)
                .forEach(node -> node.inMenu = true);
        return parentsFirst.stream()
                .sorted(Comparator.comparingInt((Node node) -> node.path.size()).thenComparing(node -> !node.inMenu))
                .toList();
    }
}
