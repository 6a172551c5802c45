package org.masthead.content.site;

import static java.util.Objects.requireNonNullElse;

import io.vertx.sqlclient.Row;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.masthead.content.access.Rights;
import org.masthead.content.assets.Asset;
import org.masthead.content.assets.Assets;
import org.masthead.content.categories.Categories;
import org.masthead.content.categories.Category;
import org.masthead.content.comments.Commenting;
import org.masthead.content.core.Addresses;
import org.masthead.content.core.Period;
import org.masthead.content.core.SiteTime;
import org.masthead.content.core.Tags;
import org.masthead.content.folders.Node;
import org.masthead.content.sections.Catalogue;
import org.masthead.platform.db.Sql;
import org.masthead.platform.forum.CommentedItem;
import org.masthead.platform.http.Problem;
import org.masthead.platform.http.Reply;
import org.masthead.platform.identity.Identity;
import org.masthead.platform.pages.Languages;
import org.masthead.platform.pages.PageReply;
import org.masthead.platform.pages.PageRequest;
import org.masthead.platform.sites.Site;
import org.masthead.platform.url.Query;

/** The site as one page request sees it. All that is read through it is noted in the request's dependencies. */
final class View {
    /** A condition on {@code node}: it may be shown. Statements take the audiences as {@code $2}. */
    static final String VISIBLE = "node.bin_id is null and (node.audience_id is null or node.audience_id = any($2))";

    /** A condition on {@code publication}: it is live. Statements take the instant as {@code $1}. */
    static final String LIVE = "publication.starts <= $1 and (publication.ends is null or publication.ends > $1)";

    private final PageRequest request;
    private final Sql sql;
    private final Viewpoint viewpoint;
    private final Catalogue catalogue;
    private final Categories categories;
    private final Addresses addresses;
    private final @Nullable Set<Long> previewAudiences;
    private Set<Long> audiences = Set.of();
    private String language;
    private String linkQuery = "";
    private @Nullable CommentedItem commented;

    View(
            PageRequest request,
            Sql sql,
            Viewpoint viewpoint,
            Catalogue catalogue,
            Categories categories,
            Addresses addresses,
            @Nullable Set<Long> previewAudiences) {
        this.previewAudiences = previewAudiences;
        this.request = request;
        this.sql = sql;
        this.viewpoint = viewpoint;
        this.catalogue = catalogue;
        this.categories = categories;
        this.addresses = addresses;
        this.language = site().languages().getFirst();
        request.dependsOn(Tags.CATALOGUE);
    }

    PageRequest request() {
        return request;
    }

    Sql sql() {
        return sql;
    }

    Viewpoint viewpoint() {
        return viewpoint;
    }

    Catalogue catalogue() {
        return catalogue;
    }

    Categories categories() {
        return categories;
    }

    Addresses addresses() {
        return addresses;
    }

    Site site() {
        return addresses.site();
    }

    /** Runs a statement about publications. Its own parameters start at {@code $3}. */
    List<Row> rows(String statement, @Nullable Object... parameters) {
        var all = new ArrayList<@Nullable Object>(List.of(viewpoint.at(), Sql.longs(audiences)));
        all.addAll(Arrays.asList(parameters));
        // The outer condition gives both shared parameters their types, whether or not the statement uses them.
        return sql.rows(
                viewpoint.overlay() + "select * from (" + statement
                        + ") result where $1::timestamptz is not null and $2::bigint[] is not null",
                all.toArray());
    }

    /** Notes the next start or end among the publications of the nodes that meet a condition. */
    void changesWith(String nodes, @Nullable Object... parameters) {
        request.changesAt(nextChange(nodes, parameters));
    }

    @Nullable
    Instant nextChange(String nodes, @Nullable Object... parameters) {
        String among = " from publication join node on node.id = publication.item_id where " + nodes;
        Row next = rows(
                        "select least((select min(starts)" + among + " and starts > $1), (select min(ends)" + among
                                + " and ends > $1)) as next",
                        parameters)
                .getFirst();
        return Sql.optionalInstant(next, "next");
    }

    /**
     * Lets in a reader of one of these restricted folders. The page is personal from then on, and shows all that this
     * reader may see; a public page shows everyone the same.
     *
     * @throws Problem 401 or 403 for anyone else
     */
    void admit(Set<Long> anyOf) {
        Identity identity = request.identity();
        audiences = previewAudiences == null ? Rights.of(sql, identity).audiences(sql) : previewAudiences;
        if (Collections.disjoint(audiences, anyOf)) {
            throw identity.signedIn() || previewAudiences != null
                    ? Problem.forbidden("This page is for other groups.")
                    : new Problem(401, "Sign in to read this page.");
        }
    }

    /** See {@link Assets#audiences}. */
    Set<Long> audiencesOf(Asset asset) {
        return Assets.audiences(sql, asset, viewpoint.at(), viewpoint.overlay());
    }

    boolean maySee(Node node) {
        return node.audienceId() == null || audiences.contains(node.audienceId());
    }

    /** Settles the page's language. One that the visitor chose by {@code ?lang=} stays chosen along the page's links. */
    void chooseLanguage(Collection<String> available) {
        List<String> own = site().languages();
        List<String> offered = Stream.concat(own.stream().filter(available::contains), available.stream())
                .distinct()
                .toList();
        language = request.language(offered);
        if (own.size() > 1 || offered.size() > 1) {
            request.parameter(Languages.PARAMETER).ifPresent(chosen -> {
                if (own.contains(chosen) || offered.contains(chosen)) {
                    linkQuery = "?" + Query.EMPTY.with(Languages.PARAMETER, chosen);
                } else {
                    request.doNotStore();
                }
            });
        }
    }

    /** For a preview, the time that it shows, on the site's clocks. */
    @Nullable
    SiteTime previewOf() {
        return previewAudiences == null
                ? null
                : SiteTime.of(viewpoint.at().truncatedTo(ChronoUnit.SECONDS), site().timeZone());
    }

    /** Notes that the page is to have an item's comments, if those are switched on. */
    void wantCommentsOn(LiveItem item, Commenting.Mode mode) {
        commented = ItemComments.of(this, item, language, mode).orElse(null);
    }

    @Nullable
    CommentedItem commented() {
        return commented;
    }

    String language() {
        return language;
    }

    /** The address of one of our pages, as this page links to it. */
    String link(String address) {
        return address + linkQuery;
    }

    /** This page's address with one parameter, keeping the chosen language. */
    String here(String parameter, Object value) {
        return link(request.url().toString()) + (linkQuery.isEmpty() ? "?" : "&") + parameter + "=" + value;
    }

    Optional<String> url(Node node) {
        return addresses.page(catalogue.section(node.sectionId()), node.address());
    }

    Optional<String> url(Category category) {
        request.dependsOn(Tags.tree(category.tree()));
        return addresses.category(category.tree(), categories.path(category));
    }

    /** The subcategories that visitors are offered at this instant. */
    List<Category> offeredChildren(Category parent) {
        request.dependsOn(Tags.subcategories(parent.id()));
        Instant at = viewpoint.at();
        var offered = new ArrayList<Category>();
        for (Category child : categories.children(parent)) {
            for (Period period : categories.offered(child)) {
                if (period.holds(at)) {
                    offered.add(child);
                    request.changesAt(period.until());
                } else if (period.from().isAfter(at)) {
                    request.changesAt(period.from());
                }
            }
        }
        return offered;
    }

    /** With the site's origin. Without one the visitor's Host has to serve, and such a page is never stored. */
    String absolute(String address) {
        if (!address.startsWith("/") || address.startsWith("//")) {
            return address.startsWith("//") ? request.url().origin().scheme() + ":" + address : address;
        }
        if (site().origin() == null) {
            request.doNotStore();
        }
        return requireNonNullElse(site().origin(), request.url().origin()) + address;
    }

    /** An address that leads to the item wherever it moves. */
    String permalink(LiveItem item) {
        return absolute(addresses.frontPage() + "redirect/?oid=" + item.node().objectId());
    }

    /** Something for programs to read, in UTF-8. */
    static PageReply document(String mediaType, byte[] bytes) {
        return new PageReply.Raw(Reply.bytes(mediaType + "; charset=utf-8", bytes));
    }

    /** The value of a parameter that counts pages from 1. */
    int pageNumber(String parameter) {
        String number = request.parameter(parameter).orElse("1");
        if (!number.matches("[1-9][0-9]{0,5}")) {
            throw noSuchPage();
        }
        return Integer.parseInt(number);
    }

    /** For a parameter that names nothing. */
    Problem noSuchPage() {
        request.doNotStore();
        return PageReply.Refusal.notFound().problem();
    }
}
