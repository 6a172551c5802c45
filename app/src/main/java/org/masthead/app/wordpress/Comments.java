package org.masthead.app.wordpress;

import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.masthead.app.client.ApiException;
import org.masthead.app.client.ImportTarget;
import org.masthead.app.client.ImportTarget.Comment;
import org.masthead.app.client.ImportTarget.Discussion;
import org.masthead.app.wordpress.export.Post;
import org.masthead.app.wordpress.markup.PlainText;
import org.masthead.app.wordpress.markup.PostHtml;
import org.masthead.platform.text.Ellipsis;

/** Sends the posts' approved comments in batches, each after the one that it answers. */
final class Comments {
    /** Even at six bytes of JSON each, these and one more comment fit in one request. */
    private static final int MAX_CHARACTERS = 1_500_000;

    /** Above the 65,525 that WordPress itself stores, and within what a forum takes. */
    private static final int MAX_BODY = 100_000;

    private static final Pattern DOMAIN = Pattern.compile("(?<=\\S)@\\S+");

    private final ImportTarget target;
    private final Consumer<String> warn;
    private final List<Discussion> waiting = new ArrayList<>();
    private int count;
    private int characters;
    private int imported;
    private int failed;

    Comments(ImportTarget target, Consumer<String> warn) {
        this.target = target;
        this.warn = warn;
    }

    /** Null for a post without comments, which does as its section does. */
    static @Nullable String switchOf(Post post) {
        if (post.comments().stream().noneMatch(Post.Comment::shown)) {
            return null;
        }
        return post.takesComments() ? "open" : "closed";
    }

    void add(Post post, ImportTarget.Item item, String itemId, Instant now) {
        Instant undated = post.dates().instant().orElse(now);
        var byId = new HashMap<String, Post.Comment>();
        post.comments().forEach(comment -> byId.putIfAbsent(comment.id(), comment));
        var sources = new HashMap<String, Integer>();
        for (Post.Comment comment : inOrder(post, byId, undated)) {
            String body = PostHtml.ofComment(comment.content());
            if (body.length() > MAX_BODY) {
                failed++;
                warn.accept("Comment " + comment.id() + " is longer than 100,000 characters, and was left out.");
            } else if (!body.isEmpty()) {
                // A damaged export may repeat an id, or have none.
                int repeat = sources.merge(comment.id(), 1, Integer::sum);
                queue(
                        itemId,
                        item.item().title(),
                        new Comment(
                                source(itemId, comment) + (repeat == 1 ? "" : "/" + repeat),
                                parentOf(comment, byId)
                                        .map(parent -> source(itemId, parent))
                                        .orElse(null),
                                author(comment),
                                comment.dates().instant().orElse(undated),
                                body,
                                "html"));
            }
        }
    }

    /** Blocks until what is waiting has been sent. A site without a forum role still gets its pages. */
    void flush() {
        try {
            if (count > 0) {
                target.putComments(List.copyOf(waiting));
            }
            imported += count;
        } catch (ApiException refusal) {
            failed += count;
            warn.accept(count + " comments were not imported: " + refusal.getMessage());
        }
        waiting.clear();
        count = 0;
        characters = 0;
    }

    int imported() {
        return imported;
    }

    int failed() {
        return failed;
    }

    private void queue(String itemId, String title, Comment comment) {
        if (waiting.isEmpty() || !waiting.getLast().about().equals(itemId)) {
            if (waiting.size() == ImportTarget.MAX_ITEMS) {
                flush();
            }
            waiting.add(new Discussion(itemId, title, new ArrayList<>()));
        }
        waiting.getLast().messages().add(comment);
        characters += comment.body().length();
        if (++count == ImportTarget.MAX_COMMENTS || characters >= MAX_CHARACTERS) {
            flush();
        }
    }

    /** By date, except that a reply dated before its parent waits for it. A circle of replies is cut where it is met. */
    private static List<Post.Comment> inOrder(Post post, Map<String, Post.Comment> byId, Instant undated) {
        var ordered = new ArrayList<Post.Comment>();
        var seen = new HashSet<Post.Comment>();
        post.comments().stream()
                .filter(Post.Comment::shown)
                .sorted(Comparator.comparing(
                        comment -> comment.dates().instant().orElse(undated)))
                .forEach(comment -> {
                    var line = new ArrayDeque<Post.Comment>();
                    for (Post.Comment next = comment;
                            next != null && seen.add(next);
                            next = parentOf(next, byId).orElse(null)) {
                        line.push(next);
                    }
                    ordered.addAll(line);
                });
        return ordered;
    }

    /** The nearest comment above that is shown. */
    private static Optional<Post.Comment> parentOf(Post.Comment comment, Map<String, Post.Comment> byId) {
        return Stream.iterate(byId.get(comment.parentId()), Objects::nonNull, above -> byId.get(above.parentId()))
                .limit(byId.size())
                .filter(Post.Comment::shown)
                .findFirst();
    }

    private static String source(String itemId, Post.Comment comment) {
        return itemId + "/" + Ellipsis.shorten(comment.id(), 100);
    }

    /** People type their address as their name too. */
    private static String author(Post.Comment comment) {
        String name =
                DOMAIN.matcher(PlainText.of(comment.author())).replaceAll("").strip();
        return name.codePoints().anyMatch(Character::isLetterOrDigit) ? Ellipsis.shorten(name, 100) : "Anonymous";
    }
}
