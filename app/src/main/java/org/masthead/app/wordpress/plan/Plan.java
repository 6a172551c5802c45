package org.masthead.app.wordpress.plan;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;
import org.masthead.app.wordpress.export.Entry;
import org.masthead.app.wordpress.export.ExportReader;
import org.masthead.app.wordpress.export.Post;
import org.masthead.app.wordpress.export.Term;
import org.masthead.app.wordpress.export.Term.Taxonomy;

/** What a whole export holds and where it will go. */
public final class Plan {
    private static final String POSTS_FOLDER = "news";
    private static final int MAX_REUSABLE_LENGTH = 16_000_000;

    /** By position in the file; null where the item does not become a page. */
    private final List<@Nullable Placement> placements = new ArrayList<>();

    private final Map<String, Placement> byId = new HashMap<>();
    private final Map<String, Placement> byAddress = new HashMap<>();
    private final Map<String, String> authors = new HashMap<>();
    private final Map<String, String> reusableBlocks = new HashMap<>();
    private final Set<String> hosts = new HashSet<>();
    private final List<String> warnings = new ArrayList<>();
    private final Terms categories = new Terms();
    private final Terms tags = new Terms();
    private final Library library = new Library();
    private Entry.Blog blog = new Entry.Blog("", "", "", "");
    private OldAddress home = new OldAddress("", "/", "", "");

    private Plan() {}

    /**
     * Reads the file to its end. Blocks.
     *
     * @param reservedNames top-level names that the site uses for something else
     * @param progress told how many items have been read
     * @throws org.masthead.app.wordpress.export.BadExportException if the file cannot be imported
     */
    public static Plan of(Path export, Set<String> reservedNames, IntConsumer progress) {
        Plan plan = new Plan();
        Survey survey = plan.new Survey(reservedNames.contains(POSTS_FOLDER) ? "posts" : POSTS_FOLDER);
        plan.warnings.addAll(ExportReader.read(export, entry -> {
            survey.note(entry);
            progress.accept(plan.size());
        }));
        survey.finish(reservedNames);
        return plan;
    }

    /** The number of items in the export. */
    public int size() {
        return placements.size();
    }

    public List<Placement> placements() {
        return placements.stream().filter(Objects::nonNull).toList();
    }

    /** Empty for an attachment, an item to skip, and the exact repetition of an earlier one. */
    public Optional<Placement> placementOf(Post post) {
        return Optional.ofNullable(placements.get(post.position()));
    }

    /** The key by which the site recognises the post in a later import. */
    public String sourceOf(Placement placement) {
        return "wordpress:" + home.host() + home.key() + ":" + placement.identity();
    }

    public Optional<Placement> withId(String id) {
        return Optional.ofNullable(byId.get(id));
    }

    /** The post or page that had this path, now or before a change of slug or date. */
    public Optional<Placement> at(OldAddress address) {
        return Optional.ofNullable(byAddress.get(address.key()));
    }

    public Entry.Blog blog() {
        return blog;
    }

    /** The old site's front page. */
    public OldAddress home() {
        return home;
    }

    public boolean isOwnHost(String host) {
        return hosts.contains(host);
    }

    public String authorName(String login) {
        return authors.getOrDefault(login, login);
    }

    public Optional<String> reusableBlock(String id) {
        return Optional.ofNullable(reusableBlocks.get(id));
    }

    public Terms terms(Taxonomy taxonomy) {
        return taxonomy == Taxonomy.CATEGORY ? categories : tags;
    }

    public Library library() {
        return library;
    }

    /** About the file as a whole. */
    public List<String> warnings() {
        return warnings;
    }

    /** Fills the plan, with the help of some notes that are not needed afterwards. */
    private final class Survey {
        private final String postsFolder;
        private final PageTree pages = new PageTree();
        private final Map<String, Placement> byFormerAddress = new HashMap<>();
        private final Set<String> identities = new HashSet<>();
        private final Set<Long> fingerprints = new HashSet<>();
        private boolean hasPosts;
        private int reusableLength;

        Survey(String postsFolder) {
            this.postsFolder = postsFolder;
        }

        void note(Entry entry) {
            switch (entry) {
                case Entry.Blog whole -> blog = whole;
                case Entry.Author author -> {
                    if (!author.displayName().isEmpty()) {
                        authors.put(author.login(), author.displayName());
                    }
                }
                case Term term -> terms(term.taxonomy()).declare(term);
                case Post post -> placements.add(notePost(post));
            }
        }

        private @Nullable Placement notePost(Post post) {
            if (post.type().equals("wp_block") && Visibility.of(post) == Visibility.PUBLISHED) {
                noteReusableBlock(post);
            }
            if (Kind.reasonToSkip(post).isPresent()) {
                return null;
            }
            if (Kind.of(post) == Kind.ATTACHMENT) {
                library.add(Attachment.of(post));
                return null;
            }
            return fingerprints.add(fingerprint(post)) ? place(post) : null;
        }

        private void noteReusableBlock(Post block) {
            if (reusableLength + block.content().length() <= MAX_REUSABLE_LENGTH) {
                reusableLength += block.content().length();
                reusableBlocks.putIfAbsent(block.id(), block.content());
            }
        }

        private Placement place(Post post) {
            String name = Names.of(post.slug(), post.title(), post.type() + "-" + post.id());
            Placement placement = new Placement(identity(post), name);
            if (!post.id().isEmpty() && byId.putIfAbsent(post.id(), placement) != null) {
                placement.warn("An earlier item has the id " + post.id() + " too, and ?p=" + post.id()
                        + " leads to that one.");
            }
            if (Kind.of(post) == Kind.PAGE) {
                pages.add(post.id(), post.parentId(), placement);
            } else {
                hasPosts = true;
                placement.moveTo(postsFolder, name.equals(PageTree.INDEX) ? "index-post" : name);
            }
            Permalinks.current(post).ifPresent(link -> {
                hosts.add(link.host());
                byAddress.putIfAbsent(link.key(), placement);
            });
            Permalinks.former(post).forEach(link -> byFormerAddress.putIfAbsent(link.key(), placement));
            for (Taxonomy taxonomy : Taxonomy.values()) {
                terms(taxonomy).use(post.terms(taxonomy), Visibility.of(post) == Visibility.PUBLISHED);
            }
            return placement;
        }

        /** Ids repeat, within a file and between files. The guid tells such posts apart, and outlasts renaming. */
        private String identity(Post post) {
            String guid = post.guid().isEmpty() && post.id().isEmpty() ? post.link() + post.title() : post.guid();
            String plain = post.id() + ":" + Long.toHexString(checksum(guid.replaceFirst("^https?://[^/]*", "")));
            return identities.add(plain) ? plain : repeated(plain);
        }

        private String repeated(String identity) {
            return Names.unique("", identity + ":again", identities);
        }

        private static long fingerprint(Post post) {
            String facts = String.join("\n", post.id(), post.type(), post.link(), post.title(), post.status());
            return checksum(facts) << Integer.SIZE | checksum(post.id() + post.content());
        }

        private static long checksum(String text) {
            CRC32 checksum = new CRC32();
            checksum.update(text.getBytes(UTF_8));
            return checksum.getValue();
        }

        void finish(Set<String> reservedNames) {
            home = OldAddress.parse(blog.address())
                    .filter(address -> !address.host().isEmpty())
                    .orElse(home);
            hosts.add(home.host());
            byFormerAddress.forEach(byAddress::putIfAbsent);
            pages.layOut(reservedNames, hasPosts ? postsFolder : null);
            categories.layOut(warnings::add);
            tags.layOut(warnings::add);
        }
    }
}
