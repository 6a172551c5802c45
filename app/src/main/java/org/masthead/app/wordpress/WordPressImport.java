package org.masthead.app.wordpress;

import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.masthead.app.client.ImportTarget;
import org.masthead.app.client.ImportTarget.Category;
import org.masthead.app.client.ImportTarget.Result;
import org.masthead.app.wordpress.ConvertPost.Converted;
import org.masthead.app.wordpress.ImportListener.Stage;
import org.masthead.app.wordpress.export.BadExportException;
import org.masthead.app.wordpress.export.ExportReader;
import org.masthead.app.wordpress.export.Post;
import org.masthead.app.wordpress.export.Term.Taxonomy;
import org.masthead.app.wordpress.markup.PlainText;
import org.masthead.app.wordpress.plan.Kind;
import org.masthead.app.wordpress.plan.Placement;
import org.masthead.app.wordpress.plan.Plan;
import org.masthead.app.wordpress.plan.Terms;
import org.masthead.platform.text.Ellipsis;

/** One import of one export. The file is read twice: to check and plan it, and then to send it. */
public final class WordPressImport {
    private static final int MAX_BODY = 1_000_000;
    private static final int MAX_TITLE = 200;
    private static final int MAX_DESCRIPTION = 1000;

    private final Plan plan;
    private final ImportTarget target;
    private final ImportListener listener;
    private final Instant now;
    private final Uploads uploads;
    private final Batches batches;
    private final Comments comments;
    private final List<String> warnings;
    private int failedCategories;
    private int done;

    /**
     * @param media the old site's uploads, if there is a copy
     * @param now decides which posts are still scheduled
     */
    public record Request(Path export, @Nullable MediaFolder media, Instant now) {}

    private WordPressImport(Plan plan, Request request, ImportTarget target, ImportListener listener) {
        this.plan = plan;
        this.target = target;
        this.listener = listener;
        this.now = request.now();
        this.uploads = new Uploads(plan, target, request.media());
        this.warnings = new ArrayList<>(plan.warnings());
        this.comments = new Comments(target, warnings::add);
        this.batches = new Batches(target, item -> finished(item));
    }

    /**
     * Blocks until the import is over. One that breaks off can be run again, and duplicates nothing.
     *
     * @throws BadExportException before anything has changed, if the file cannot be imported
     * @throws org.masthead.app.client.ApiException if the site cannot be reached or refuses the import as a whole
     */
    public static ImportSummary run(Request request, ImportTarget target, ImportListener listener) {
        Plan plan =
                Plan.of(request.export(), target.reservedNames(), read -> listener.progress(Stage.CHECKING, read, 0));
        return new WordPressImport(plan, request, target, listener).send(request.export());
    }

    private ImportSummary send(Path export) {
        listener.progress(Stage.IMPORTING, 0, plan.size());
        reserveIds();
        sendTerms(Taxonomy.CATEGORY, Category.TOPICS);
        sendTerms(Taxonomy.TAG, Category.TAGS);
        ExportReader.read(export, entry -> {
            if (entry instanceof Post post) {
                sendPost(post);
            }
        });
        batches.finish();
        comments.flush();
        adoptIdentity();
        return summary();
    }

    private void reserveIds() {
        List<Placement> placements = plan.placements();
        for (int from = 0; from < placements.size(); from += ImportTarget.MAX_KEYS) {
            List<Placement> some = placements.subList(from, Math.min(from + ImportTarget.MAX_KEYS, placements.size()));
            List<String> ids =
                    target.reserveIds(some.stream().map(plan::sourceOf).toList());
            for (int i = 0; i < some.size(); i++) {
                some.get(i).reserve(ids.get(i));
            }
        }
    }

    private void sendTerms(Taxonomy taxonomy, String tree) {
        List<Terms.Node> nodes = plan.terms(taxonomy).all();
        List<Result> results = target.putCategories(
                nodes.stream().map(node -> categoryOf(node, tree)).toList());
        for (int i = 0; i < nodes.size(); i++) {
            Result result = results.get(i);
            String about = (taxonomy == Taxonomy.TAG ? "Tag \"" : "Category \"")
                    + nodes.get(i).title() + "\": ";
            result.warnings().forEach(warning -> warnings.add(about + warning));
            if (result.id() != null) {
                nodes.get(i).createdAs(result.id());
            } else {
                failedCategories++;
                warnings.add(about + result.detail());
            }
        }
    }

    private Category categoryOf(Terms.Node node, String tree) {
        return new Category(
                tree,
                node.path(),
                Ellipsis.shorten(node.title(), MAX_TITLE),
                Ellipsis.shorten(PlainText.of(node.term().description()), MAX_DESCRIPTION),
                node.inMenu(),
                null,
                OldAddresses.ofTerm(node, plan));
    }

    private void sendPost(Post post) {
        if (post.position() >= plan.size()) {
            throw new BadExportException("The export changed while it was being imported: import it again.");
        }
        Optional<String> reasonToSkip = Kind.reasonToSkip(post);
        if (reasonToSkip.isPresent()) {
            finished(ItemReport.skipped(post, reasonToSkip.get()));
        } else if (Kind.of(post) == Kind.ATTACHMENT) {
            finished(uploads.importAttachment(post));
        } else {
            plan.placementOf(post)
                    .ifPresentOrElse(
                            placement -> convert(post, placement),
                            () -> finished(ItemReport.skipped(post, "repeats an earlier item exactly")));
        }
    }

    private void convert(Post post, Placement placement) {
        Converted converted = new ConvertPost(post, placement, plan, uploads, now).run();
        if (post.oversized() || converted.item().item().fields().body().length() > MAX_BODY) {
            finished(converted.report().with(Result.failed("Its text is longer than 1,000,000 characters.")));
        } else {
            batches.add(converted);
            comments.add(post, converted.item(), placement.itemId(), now);
        }
    }

    private void finished(ItemReport item) {
        listener.finished(item);
        listener.progress(Stage.IMPORTING, ++done, plan.size());
    }

    /** A site that nobody has named yet takes the blog's name, tagline, language and static front page. */
    private void adoptIdentity() {
        String name = Ellipsis.shorten(PlainText.of(plan.blog().title()), MAX_TITLE);
        if (name.isEmpty() || !target.isUnnamed()) {
            return;
        }
        String tagline = Ellipsis.shorten(PlainText.of(plan.blog().tagline()), MAX_DESCRIPTION);
        String frontPage = plan.at(plan.home()).map(Placement::itemId).orElse(null);
        Result root = target.putCategories(List.of(Category.root(name, tagline, frontPage)))
                .getFirst();
        if (root.id() == null) {
            warnings.add("The front page was not set: " + root.detail());
        }
        target.nameSite(name, plan.blog().languageCode());
    }

    private ImportSummary summary() {
        if (uploads.countUnpublished() > 0) {
            warnings.add("Files that no published page uses are stored, but are not public: "
                    + uploads.countUnpublished() + " of them.");
        }
        return new ImportSummary(
                PlainText.of(plan.blog().title()),
                plan.size(),
                plan.terms(Taxonomy.CATEGORY).all().size(),
                plan.terms(Taxonomy.TAG).all().size(),
                failedCategories,
                comments.imported(),
                comments.failed(),
                uploads.missing(),
                List.copyOf(warnings));
    }
}
