package org.masthead.gateway.web;

import static java.util.Objects.requireNonNullElse;

import io.vertx.core.http.HttpServerRequest;
import java.util.List;
import java.util.Optional;
import org.masthead.gateway.cache.Document;
import org.masthead.gateway.cache.Outcome;
import org.masthead.gateway.cache.Page;
import org.masthead.gateway.cache.Served;
import org.masthead.gateway.cache.Served.Source;
import org.masthead.gateway.cache.Terms;
import org.masthead.gateway.origins.ErrorPages;
import org.masthead.gateway.origins.Origins;
import org.masthead.gateway.sites.Applications;
import org.masthead.gateway.sites.Directory;
import org.masthead.platform.http.Caller;
import org.masthead.platform.pages.Visit;
import org.masthead.platform.sites.Mount;
import org.masthead.platform.sites.Site;
import org.masthead.platform.url.Query;
import org.masthead.platform.url.Url;

/** Answers a request for a page that cannot be shown: with the way to sign in if that may help, or an error page. */
record Refusals(Origins origins, Visitors visitors, Responder responder) {
    void refuse(Exchange exchange, int status, Source source) {
        Site site = exchange.site();
        Caller caller = exchange.anonymous();
        if (site == null) {
            responder.error(exchange, status, ErrorPages.plain(status, caller.requestId()), source);
            return;
        }
        String path = requireNonNullElse(exchange.path(), "/");
        Optional<Mount> backstage =
                Directory.mount(site, path).filter(mount -> Applications.isBackstage(mount) && !exchange.isPreview());
        if (status == 401 && couldSignIn(exchange, backstage.isPresent())) {
            responder.send(exchange, excursion(exchange, site, path));
        } else {
            Document page = backstage
                    .map(mount -> backstagePage(exchange, status, site, mount))
                    .orElseGet(() -> sitePage(exchange, status, site));
            responder.error(exchange, status, page, source);
        }
    }

    /** A program is better served by the status, as is a script that is sending what its user has typed. */
    private static boolean couldSignIn(Exchange exchange, boolean backstage) {
        HttpServerRequest request = exchange.request();
        boolean navigates = String.valueOf(request.getHeader("Accept")).contains("text/html");
        return exchange.token().isEmpty()
                && !exchange.isPreview()
                && (navigates || (backstage && Exchange.isRead(request)));
    }

    private static Served excursion(Exchange exchange, Site site, String path) {
        String query = exchange.query();
        var asked = new Url(
                exchange.origin(site), exchange.contextPath(), "/", path, query == null ? null : Query.parse(query));
        Url signIn = asked.excursionTo(asked.inApplication(Directory.LOGIN.path(), "/"));
        return new Served(
                new Page(new Outcome.Redirect(303, signIn.toString(), false, List.of()), Terms.PRIVATE), Source.PASS);
    }

    private Document backstagePage(Exchange exchange, int status, Site site, Mount mount) {
        Visitors.Visitor visitor;
        try {
            visitor = visitors.ofBackstage(exchange);
        } catch (Exception outage) {
            visitor = new Visitors.Visitor(exchange.anonymous(), null);
        }
        Visit visit = visitor.backstage(exchange.visit(site, mount, "/", null));
        return origins.errors().backstage(status, exchange.anonymous(), visit, visitor.user());
    }

    private Document sitePage(Exchange exchange, int status, Site site) {
        if (site.mounts().isEmpty()) {
            return ErrorPages.plain(status, exchange.anonymous().requestId());
        }
        Mount first = Directory.mount(site, "/").orElse(site.mounts().getFirst());
        return origins.errors()
                .of(status, exchange.anonymous(), site, exchange.visit(site, first, "/", null), !exchange.isPreview());
    }
}
