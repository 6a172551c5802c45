package org.masthead.app.wordpress;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.masthead.app.wordpress.export.Post;
import org.masthead.app.wordpress.export.Term;
import org.masthead.app.wordpress.plan.Attachment;
import org.masthead.app.wordpress.plan.Kind;
import org.masthead.app.wordpress.plan.OldAddress;
import org.masthead.app.wordpress.plan.Permalinks;
import org.masthead.app.wordpress.plan.Placement;
import org.masthead.app.wordpress.plan.Plan;
import org.masthead.app.wordpress.plan.Terms;

/** The site-relative addresses at which WordPress showed a thing, and which must go on leading to it. */
final class OldAddresses {
    private static final int MAX_PER_ITEM = 100;

    private OldAddresses() {}

    /** Leaves out those that belong to another item of the export. */
    static List<String> ofPost(Post post, Placement placement, Plan plan) {
        Set<String> addresses = new LinkedHashSet<>();
        Stream.concat(Permalinks.current(post).stream(), Permalinks.former(post).stream())
                .filter(link -> !link.key().isEmpty())
                .filter(link -> plan.at(link).filter(placement::equals).isPresent())
                .forEach(link -> addresses.add(link.path()));
        if (plan.withId(post.id()).filter(placement::equals).isPresent()) {
            addresses.addAll(byQuery("p=" + post.id(), plan));
            if (Kind.of(post) == Kind.PAGE) {
                addresses.addAll(byQuery("page_id=" + post.id(), plan));
            }
            OldAddress.parse(post.link())
                    .filter(link -> link.path().startsWith("/") && link.query().matches("[^&=]+=[^&]+"))
                    .ifPresent(link -> addresses.add(link.path() + "?" + link.query()));
            // Masthead makes no page for a file, so the page that WordPress made leads to the post that has the file.
            for (Attachment attachment : plan.library().attachedTo(post.id())) {
                addresses.addAll(ofAttachmentPage(attachment.id(), attachment.link(), plan));
            }
        }
        return addresses.stream().limit(MAX_PER_ITEM).toList();
    }

    static List<String> ofAttachmentPage(String id, String link, Plan plan) {
        List<String> addresses = new ArrayList<>(byQuery("attachment_id=" + id, plan));
        OldAddress.parse(link)
                .filter(page -> page.path().startsWith("/") && page.query().isEmpty())
                .filter(page -> !page.key().isEmpty() && plan.at(page).isEmpty())
                .ifPresent(page -> addresses.add(page.path()));
        return addresses;
    }

    static List<String> ofTerm(Terms.Node node, Plan plan) {
        Term term = node.term();
        String base = base(plan);
        Set<String> addresses = new LinkedHashSet<>();
        if (term.taxonomy() == Term.Taxonomy.TAG) {
            addresses.add(base + "tag/" + term.slug() + "/");
            addresses.addAll(byQuery("tag=" + term.slug(), plan));
        } else {
            addresses.add(base + "category/" + node.slugPath() + "/");
            addresses.add(base + "category/" + term.slug() + "/");
            if (!term.id().isEmpty()) {
                addresses.addAll(byQuery("cat=" + term.id(), plan));
            }
        }
        return List.copyOf(addresses);
    }

    /** A blog that lived below a path answers there, and at the root of its new site. */
    private static List<String> byQuery(String query, Plan plan) {
        return Stream.of("/", base(plan))
                .distinct()
                .map(path -> path + "?" + query)
                .toList();
    }

    private static String base(Plan plan) {
        String path = plan.home().path();
        return path.endsWith("/") ? path : path + "/";
    }
}
