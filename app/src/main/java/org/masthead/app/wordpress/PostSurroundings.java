package org.masthead.app.wordpress;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.masthead.app.wordpress.export.Post;
import org.masthead.app.wordpress.export.Term.Taxonomy;
import org.masthead.app.wordpress.markup.Surroundings;
import org.masthead.app.wordpress.plan.Attachment;
import org.masthead.app.wordpress.plan.OldAddress;
import org.masthead.app.wordpress.plan.Placement;
import org.masthead.app.wordpress.plan.Plan;
import org.masthead.app.wordpress.plan.Terms;
import org.masthead.platform.text.Ellipsis;

/** Answers one post's questions about the rest of the export, and collects its warnings. */
final class PostSurroundings implements Surroundings {
    private static final int MAX_WARNINGS = 20;
    private static final int MAX_WARNING_LENGTH = 400;
    private static final int MAX_ADDRESS_LENGTH = 2000;
    private static final Pattern ARCHIVE = Pattern.compile(".*?/(category|tag)(?:/.+)?/([^/]+)");

    private final Plan plan;
    private final Uploads uploads;
    private final OldAddress page;
    private final boolean willBePublic;
    private final Set<String> warnings = new LinkedHashSet<>();

    PostSurroundings(Post post, boolean willBePublic, Plan plan, Uploads uploads) {
        this.plan = plan;
        this.uploads = uploads;
        this.willBePublic = willBePublic;
        this.page =
                OldAddress.parse(post.link()).map(link -> link.on(plan.home())).orElse(plan.home());
    }

    @Override
    public String newAddress(String oldAddress) {
        if (oldAddress.isEmpty() || oldAddress.startsWith("#") || oldAddress.length() > MAX_ADDRESS_LENGTH) {
            return oldAddress;
        }
        return OldAddress.parse(oldAddress)
                .flatMap(address -> follow(address.on(page)))
                .orElse(oldAddress);
    }

    private Optional<String> follow(OldAddress address) {
        if (uploads.isUpload(address)) {
            return use(uploads.assetAt(address, this::warn)).map(asset -> asset + address.fragment());
        }
        if (!plan.isOwnHost(address.host())) {
            return Optional.empty();
        }
        Optional<String> target = byQuery(address).or(() -> byPath(address));
        if (target.isEmpty() && address.key().startsWith(plan.home().key())) {
            warn("The link to " + address.path() + (address.query().isEmpty() ? "" : "?" + address.query())
                    + " leads to nothing that was imported, and was left as it is.");
        }
        return target.map(id -> id + address.fragment());
    }

    private Optional<String> byQuery(OldAddress address) {
        return address.parameter("p", "page_id", "attachment_id")
                .flatMap(id -> plan.withId(id)
                        .map(Placement::itemId)
                        .or(() -> plan.library().withId(id).flatMap(this::fileOrParent)))
                .or(() -> address.parameter("cat")
                        .flatMap(plan.terms(Taxonomy.CATEGORY)::withId)
                        .flatMap(Terms.Node::categoryId))
                .or(() -> address.parameter("tag").flatMap(slug -> category(Taxonomy.TAG, slug)));
    }

    private Optional<String> byPath(OldAddress address) {
        if (address.key().equals(plan.home().key())) {
            return address.query().isEmpty() ? Optional.of("/") : Optional.empty();
        }
        return plan.at(address)
                .map(Placement::itemId)
                .or(() -> plan.library().withPage(address).flatMap(this::fileOrParent))
                .or(() -> archive(address));
    }

    private Optional<String> archive(OldAddress address) {
        Matcher archive = ARCHIVE.matcher(address.key());
        if (!archive.matches()) {
            return Optional.empty();
        }
        return category(archive.group(1).equals("tag") ? Taxonomy.TAG : Taxonomy.CATEGORY, archive.group(2));
    }

    private Optional<String> category(Taxonomy taxonomy, String slug) {
        return plan.terms(taxonomy).withSlug(slug).flatMap(Terms.Node::categoryId);
    }

    private Optional<String> fileOrParent(Attachment attachment) {
        return asset(attachment).or(() -> plan.withId(attachment.parentId()).map(Placement::itemId));
    }

    Optional<String> asset(Attachment attachment) {
        return use(uploads.assetOf(attachment, this::warn));
    }

    private Optional<String> use(Optional<String> asset) {
        asset.filter(id -> willBePublic).ifPresent(uploads::markPublished);
        return asset;
    }

    @Override
    public Optional<Picture> picture(String attachmentId) {
        return plan.library().withId(attachmentId).filter(Attachment::isImage).map(PostSurroundings::pictureOf);
    }

    @Override
    public List<Picture> picturesOf(String postId) {
        return plan.library().attachedTo(postId).stream()
                .filter(Attachment::isImage)
                .map(PostSurroundings::pictureOf)
                .toList();
    }

    private static Picture pictureOf(Attachment attachment) {
        return new Picture(attachment.url(), attachment.alt(), attachment.captionHtml());
    }

    @Override
    public Optional<String> reusableBlock(String id) {
        return plan.reusableBlock(id);
    }

    @Override
    public void warn(String warning) {
        warnings.add(
                warnings.size() < MAX_WARNINGS
                        ? Ellipsis.shorten(warning, MAX_WARNING_LENGTH)
                        : "There are more warnings than these.");
    }

    List<String> warnings() {
        return List.copyOf(warnings);
    }
}
