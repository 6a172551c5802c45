package org.masthead.forum.pages;

import io.vertx.core.http.HttpMethod;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.masthead.forum.attachments.Attachments;
import org.masthead.forum.attachments.Transfers;
import org.masthead.forum.core.Desk;
import org.masthead.forum.core.Tags;
import org.masthead.forum.forums.Forum;
import org.masthead.forum.forums.Forums;
import org.masthead.forum.forums.Reader;
import org.masthead.forum.messages.Visitor;
import org.masthead.platform.db.Sql;
import org.masthead.platform.http.Problem;
import org.masthead.platform.kit.Interaction;
import org.masthead.platform.kit.Words;
import org.masthead.platform.pages.DataTree;
import org.masthead.platform.pages.Languages;
import org.masthead.platform.pages.PageReply;
import org.masthead.platform.pages.PageRequest;
import org.masthead.platform.pages.Visit;
import org.masthead.platform.sites.Site;
import org.masthead.platform.url.Url;

/** One request for a page of a forum: who reads it, in which language, and how its links and times are written. */
final class Sheet implements AutoCloseable {
    static final String PAGE = "page";

    private static final Words TIME = Words.of("d MMM yyyy, HH:mm", "d. MMM yyyy, HH:mm");

    private final PageRequest request;
    private final Site site;
    private final String language;
    private final Url home;
    private final Visitor visitor;
    private final DateTimeFormatter times;
    private @Nullable Interaction interaction;

    private Sheet(Desk desk, PageRequest request, Site site, String language, Forum forum, Url home) {
        this.request = request;
        this.site = site;
        this.language = language;
        this.home = home;
        this.times = DateTimeFormatter.ofPattern(
                        TIME.in(language), language.startsWith("de") ? Locale.GERMANY : Locale.UK)
                .withZone(site.timeZone());
        request.dependsOn(Tags.forum(forum.key()));
        var visit = new Visit(site.key(), request.siteMapVersion(), request.mount(), request.url(), language);
        this.visitor = new Visitor(
                desk, request.call().caller(), new Reader(forum, request.viewer()), visit, home, request::include);
    }

    static Sheet of(Desk desk, PageRequest request) {
        Site site = site(desk, request);
        Forum forum = new Forums(desk.database()).get(request.mount().instance());
        return new Sheet(
                desk,
                request,
                site,
                request.language(site.languages()),
                forum,
                request.url().at("/"));
    }

    /** For a request that is at an item's address. */
    static Sheet ofComments(Desk desk, PageRequest request, String language) {
        Site site = site(desk, request);
        Forum forum = new Forums(desk.database()).get(Forum.COMMENTS);
        return new Sheet(
                desk,
                request,
                site,
                language,
                forum,
                forum.homeOn(site, request.url()).orElseThrow());
    }

    private static Site site(Desk desk, PageRequest request) {
        return desk.siteMaps()
                .atLeast(request.siteMapVersion(), request.call().caller())
                .site(request.site())
                .orElseThrow(() -> Problem.notFound("This site has been removed."));
    }

    PageRequest request() {
        return request;
    }

    Site site() {
        return site;
    }

    String language() {
        return language;
    }

    Visitor visitor() {
        return visitor;
    }

    Reader reader() {
        return visitor.reader();
    }

    Forum forum() {
        return visitor.forum();
    }

    Sql sql() {
        return visitor.sql();
    }

    String say(Words words) {
        return words.in(language);
    }

    /** Reads the body when it is first asked for, so check permission before. */
    Interaction interaction() {
        if (interaction == null) {
            long uploads = reader().mayAttach() ? Attachments.MOST * new Transfers(visitor).limit() : 0;
            interaction = new Interaction(request, ForumPages.PHRASES, language, uploads);
            if (site.languages().size() > 1) {
                interaction.state(Languages.PARAMETER);
            }
        }
        return interaction;
    }

    boolean isPost() {
        return request.call().method().equals(HttpMethod.POST);
    }

    /** @throws Problem 405 */
    Sheet requireRead() {
        if (!request.call().method().equals(HttpMethod.GET)) {
            throw new Problem(405, "This page can only be read.");
        }
        return this;
    }

    /** @throws Problem 404 in the forum of comments, whose threads belong to their items and are listed nowhere */
    Sheet requireListing() {
        if (forum().holdsComments()) {
            throw PageReply.Refusal.notFound().problem();
        }
        return this;
    }

    /** A path of this forum. A language that the visitor chose stays chosen. */
    Url at(String path) {
        boolean chosen = site.languages().size() > 1
                && request.parameter(Languages.PARAMETER).isPresent();
        return chosen ? home.at(path).with(Languages.PARAMETER, language) : home.at(path);
    }

    /** Signing in, and then going on to an address. */
    Url signInFor(Url target) {
        return target.excursionTo(home.inApplication("/login/", "/"));
    }

    /** @throws Problem 404 for a page that there is not */
    Paging paging(int size, long total) {
        String number = request.parameter(PAGE).orElse("1");
        if (!number.matches("[1-9][0-9]{0,6}") || Integer.parseInt(number) > Math.max(1, Math.ceilDiv(total, size))) {
            throw PageReply.Refusal.notFound().problem();
        }
        return new Paging(Integer.parseInt(number), size, total);
    }

    /** An element that holds a time on the site's clocks, unless the time is null. */
    void time(DataTree tree, String element, @Nullable Instant instant) {
        if (instant != null) {
            tree.open(element)
                    .attribute("datetime", instant.truncatedTo(ChronoUnit.SECONDS))
                    .text(times.format(instant))
                    .close();
        }
    }

    @Override
    public void close() {
        if (interaction != null) {
            interaction.close();
        }
    }
}
