package org.masthead.app.wordpress;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.masthead.app.client.ImportTarget.Body;
import org.masthead.app.client.ImportTarget.Fields;
import org.masthead.app.client.ImportTarget.Image;
import org.masthead.app.client.ImportTarget.Item;
import org.masthead.app.client.ImportTarget.Publication;
import org.masthead.app.wordpress.export.Post;
import org.masthead.app.wordpress.export.Term.Taxonomy;
import org.masthead.app.wordpress.markup.PlainText;
import org.masthead.app.wordpress.markup.PostHtml;
import org.masthead.app.wordpress.plan.Attachment;
import org.masthead.app.wordpress.plan.Kind;
import org.masthead.app.wordpress.plan.Names;
import org.masthead.app.wordpress.plan.Placement;
import org.masthead.app.wordpress.plan.Plan;
import org.masthead.app.wordpress.plan.Terms;
import org.masthead.app.wordpress.plan.Visibility;
import org.masthead.platform.text.Ellipsis;

/** Makes an item of one post or page. */
final class ConvertPost {
    private static final int MAX_TITLE = 500;
    private static final int MAX_LEAD = 4000;
    private static final int MAX_AUTHOR = 200;

    private final Post post;
    private final Placement placement;
    private final Plan plan;
    private final Instant now;
    private final Visibility visibility;
    private final PostSurroundings surroundings;

    /** An item to send, and its report so far. */
    record Converted(Item item, ItemReport report) {}

    ConvertPost(Post post, Placement placement, Plan plan, Uploads uploads, Instant now) {
        this.post = post;
        this.placement = placement;
        this.plan = plan;
        this.now = now;
        Visibility stated = Visibility.of(post);
        this.visibility = stated == Visibility.SCHEDULED && !isDatedAhead() ? Visibility.PUBLISHED : stated;
        this.surroundings = new PostSurroundings(post, willBePublic(), plan, uploads);
    }

    Converted run() {
        warnOfOddities();
        Body body = new Body(
                Kind.of(post) == Kind.POST ? "news" : "page",
                placement.name(),
                plan.blog().languageCode(),
                title(),
                fields(),
                placement.folder(),
                categories());
        Item item = new Item(
                plan.sourceOf(placement),
                body,
                publication(),
                OldAddresses.ofPost(post, placement, plan),
                Comments.switchOf(post));
        return new Converted(item, ItemReport.of(post, visibility.label(), surroundings.warnings()));
    }

    private void warnOfOddities() {
        Optional.ofNullable(placement.warning()).ifPresent(surroundings::warn);
        if (!Names.decodes(post.slug())) {
            surroundings.warn("The slug " + post.slug() + " does not decode; the name was made of what does.");
        }
        if (visibility == Visibility.PASSWORD_PROTECTED || visibility == Visibility.PRIVATE) {
            surroundings.warn("It was " + visibility.label() + " in WordPress, and is a draft here.");
        }
        if (post.dates().instant().isEmpty() && post.status().equals("future")) {
            surroundings.warn("It was scheduled, but has no date, and is a draft here.");
        } else if (post.dates().instant().isEmpty() && visibility == Visibility.PUBLISHED) {
            surroundings.warn("It has no date, and is published from now.");
        }
    }

    private String title() {
        String title = PlainText.of(post.title());
        if (title.isEmpty()) {
            title = Names.asTitle(post.slug());
            surroundings.warn("It has no title, and is called \"" + title + "\".");
        }
        return within(MAX_TITLE, title, "title");
    }

    private Fields fields() {
        return new Fields(
                orNull(within(MAX_LEAD, PlainText.of(post.excerpt()), "excerpt")),
                PostHtml.of(post, surroundings),
                orNull(within(MAX_AUTHOR, PlainText.of(plan.authorName(post.author())), "author's name")),
                Kind.of(post) == Kind.POST ? post.dates().day().orElse(null) : null,
                featuredImage()
                        .flatMap(image -> surroundings.asset(image).map(asset -> new Image(asset, captionOf(image))))
                        .stream()
                        .toList(),
                Map.of());
    }

    private Optional<Attachment> featuredImage() {
        String id = post.metaValue("_thumbnail_id");
        if (!id.isEmpty() && !id.equals("0") && plan.library().withId(id).isEmpty()) {
            surroundings.warn("Its featured image " + id + " is not in the export.");
        }
        return plan.library().withId(id).filter(attachment -> !id.isEmpty() && attachment.isImage());
    }

    private static @Nullable String captionOf(Attachment image) {
        String caption = PlainText.of(image.captionHtml());
        return orNull(Ellipsis.shorten(caption.isEmpty() ? image.alt() : caption, MAX_TITLE));
    }

    /** The primary category is the one chosen in Yoast SEO, else the first that the menu shows, else the first. */
    private List<String> categories() {
        String chosen = post.metaValue("_yoast_wpseo_primary_category");
        List<Terms.Node> nodes = new ArrayList<>(nodes(Taxonomy.CATEGORY).toList());
        nodes.sort(Comparator.comparing((Terms.Node node) ->
                        chosen.isEmpty() || !node.term().id().equals(chosen))
                .thenComparing(node -> !node.inMenu()));
        return Stream.concat(nodes.stream(), nodes(Taxonomy.TAG))
                .flatMap(node -> node.categoryId().stream())
                .distinct()
                .toList();
    }

    private Stream<Terms.Node> nodes(Taxonomy taxonomy) {
        return post.terms(taxonomy).stream().flatMap(term -> plan.terms(taxonomy).find(term).stream());
    }

    private @Nullable Publication publication() {
        if (!willBePublic()) {
            return null;
        }
        // WordPress shows a published post even if its date lies ahead.
        boolean fromNow = visibility == Visibility.PUBLISHED && isDatedAhead();
        return new Publication(fromNow ? null : post.dates().instant().orElse(null));
    }

    private boolean willBePublic() {
        return visibility == Visibility.PUBLISHED || visibility == Visibility.SCHEDULED;
    }

    private boolean isDatedAhead() {
        return post.dates().instant().filter(now::isBefore).isPresent();
    }

    private String within(int limit, String text, String what) {
        if (text.length() > limit) {
            surroundings.warn("The " + what + " was shortened to " + limit + " characters.");
        }
        return Ellipsis.shorten(text, limit);
    }

    private static @Nullable String orNull(String text) {
        return text.isEmpty() ? null : text;
    }
}
