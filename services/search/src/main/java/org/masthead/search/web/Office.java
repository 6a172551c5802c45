package org.masthead.search.web;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.masthead.platform.events.Journal;
import org.masthead.platform.http.Caller;
import org.masthead.platform.http.Problem;
import org.masthead.platform.sites.SiteMap;
import org.masthead.platform.sites.SiteMaps;
import org.masthead.platform.url.UrlPaths;
import org.masthead.search.curation.Curation;
import org.masthead.search.engine.Condition;
import org.masthead.search.engine.Field;
import org.masthead.search.finding.Finder;
import org.masthead.search.finding.Results;
import org.masthead.search.finding.Search;
import org.masthead.search.indexing.Attachments;
import org.masthead.search.indexing.Indexer;
import org.masthead.search.indexing.Stored;
import org.masthead.search.text.Token;

/** What the API and the screens can do, each with its check of permission. */
public record Office(
        Finder finder,
        Curation curation,
        Indexer indexer,
        Attachments attachments,
        SiteMaps siteMaps,
        Journal journal) {

    /** @param site its key; the first site if empty */
    Search.Scope scope(Caller caller, Optional<String> site, boolean drafts) {
        if (drafts) {
            caller.identity().requireSignedIn();
        }
        SiteMap map = siteMaps.seenBy(caller);
        return new Search.Scope(
                map,
                site.map(key -> map.site(key).orElseThrow(() -> Problem.notFound("There is no site \"" + key + "\".")))
                        .orElseGet(map.sites()::getFirst),
                drafts);
    }

    /** @throws Problem 401 or 403 unless the caller may publish somewhere */
    Curation curationFor(Caller caller) {
        caller.identity().requireSignedIn();
        if (!finder.isCurator(caller)) {
            throw Problem.forbidden("This needs the role \"publish\" in some section.");
        }
        return curation;
    }

    /** @param target an id, or the address of a page; either way one that the caller can find */
    Curation.Promotion promote(Caller caller, String terms, String target) {
        Curation rules = curationFor(caller);
        Search.Scope drafts = scope(caller, Optional.empty(), true);
        String path = target.strip().replaceFirst("^https?://[^/]*", "").replaceFirst("[?#].*", "");
        var ways = new ArrayList<>(List.of(Condition.is(Field.SUBJECT, Token.cut(target.strip(), 200))));
        if (path.startsWith("/") && path.length() < 4000) {
            String canonical = UrlPaths.canonical(path + "/");
            drafts.siteMap().sites().stream()
                    .flatMap(site -> site.mounts().stream())
                    .forEach(mount -> {
                        String prefix = drafts.siteMap().contextPath() + mount.path();
                        if (canonical.startsWith(prefix)) {
                            String instance = Stored.instance(mount.application(), mount.instance());
                            ways.add(Condition.is(Field.ADDRESS, instance + canonical.substring(prefix.length() - 1)));
                        }
                    });
        }
        List<String> found = visible(caller, new Condition.Any(ways)).stream()
                .map(Results.Suggestion::id)
                .distinct()
                .toList();
        if (found.size() != 1) {
            throw Problem.invalid(
                    "target",
                    found.isEmpty()
                            ? "Search knows no page at this address."
                            : "Several sites have a page at this address. Give its id instead.");
        }
        return rules.addPromotion(caller, terms, found.getFirst());
    }

    /** The drafts and then the live pages of any site that meet a condition. */
    List<Results.Suggestion> visible(Caller caller, Condition condition) {
        Search.Scope drafts = scope(caller, Optional.empty(), true);
        return Stream.concat(
                        Stream.of(drafts),
                        drafts.siteMap().sites().stream().map(site -> new Search.Scope(drafts.siteMap(), site, false)))
                .flatMap(scope -> finder.look(caller, scope, condition, 200).stream())
                .toList();
    }

    public record IndexView(Indexer.Status index, Attachments.Status files) {}

    IndexView index(Caller caller) {
        caller.identity().requireAdministrator();
        return new IndexView(indexer.statusWithRequests(), attachments.status());
    }

    void rebuild(Caller caller) {
        caller.identity().requireAdministrator();
        journal.run(caller, work -> {
            Indexer.requestRebuild(work);
            Attachments.retryUnread(work.sql());
        });
    }
}
