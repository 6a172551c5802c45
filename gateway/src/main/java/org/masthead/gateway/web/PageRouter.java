package org.masthead.gateway.web;

import io.vertx.core.http.HttpMethod;
import java.util.List;
import java.util.function.Supplier;
import org.masthead.gateway.cache.Outcome;
import org.masthead.gateway.cache.Page;
import org.masthead.gateway.cache.PageCache;
import org.masthead.gateway.cache.Served;
import org.masthead.gateway.cache.Served.Source;
import org.masthead.gateway.cache.Terms;
import org.masthead.gateway.origins.Origins;
import org.masthead.gateway.origins.PageOrder;
import org.masthead.gateway.origins.PageOrder.Look;
import org.masthead.gateway.sites.Applications;
import org.masthead.gateway.sites.Directory;
import org.masthead.platform.pages.Visit;
import org.masthead.platform.sites.Mount;
import org.masthead.platform.sites.Site;
import org.masthead.platform.url.Query;

/** Finds what is at a path of a site, through the cache where that is allowed. Blocks; throws if the origins fail. */
final class PageRouter {
    private final PageCache cache;
    private final Origins origins;
    private final Looks looks;
    private final Visitors visitors;
    private final FailureLog failures;

    PageRouter(PageCache cache, Origins origins, Looks looks, FailureLog failures) {
        this.cache = cache;
        this.origins = origins;
        this.looks = looks;
        this.visitors = new Visitors(origins.identities());
        this.failures = failures;
    }

    Served serve(Exchange exchange, Site site, String path) {
        boolean read = Exchange.isRead(exchange.request());
        String contextPath = exchange.contextPath();
        if (path.startsWith(Directory.THEMES)) {
            return read
                    ? cached(exchange, () -> origins.themeAssets().build(exchange.anonymous(), contextPath, path))
                    : unshared(new Outcome.Refusal(405));
        }
        Mount mount = Directory.mount(site, path).orElse(null);
        if (mount == null) {
            return unshared(new Outcome.Refusal(404));
        }
        if (path.length() < mount.path().length()) {
            return unshared(new Outcome.Redirect(read ? 301 : 308, contextPath + mount.path(), true, List.of()));
        }
        String query = UseContext.queryOf(exchange.request());
        Visit visit = exchange.visit(
                site, mount, path.substring(mount.path().length() - 1), query == null ? null : Query.parse(query));
        if (mount.application().equals(Applications.RESOURCES)) {
            return new Served(build(exchange, site, visit, new Look.Published()), Source.PASS);
        }
        if (Applications.isBackstage(mount)) {
            return unshared(
                    exchange.isPreview()
                            ? new Outcome.Refusal(404)
                            : backstage(exchange, site, visit).outcome());
        }
        return switch (looks.choose(exchange, site, visit.url(), () -> visitors.ofPage(exchange))) {
            case Looks.Choice.Instead(Outcome outcome) -> unshared(outcome);
            case Looks.Choice.Show(Look.Published look)
            when read -> cached(exchange, () -> build(exchange, site, visit, look));
            case Looks.Choice.Show(Look look) ->
                unshared(build(exchange, site, visit, look).outcome());
        };
    }

    private Page backstage(Exchange exchange, Site site, Visit visit) {
        Visitors.Visitor visitor = visitors.ofBackstage(exchange);
        HttpMethod method = Exchange.isRead(exchange.request())
                ? HttpMethod.GET
                : exchange.request().method();
        PageOrder.Forwarder forwarder = Applications.isOfAccounts(visit)
                ? call -> exchange.forward(
                        sender -> call.apply(onward -> sender.apply(Visitors.describe(exchange, onward))))
                : exchange::forward;
        return origins.pages()
                .build(new PageOrder(
                        visitor.caller(),
                        site,
                        visitor.backstage(visit),
                        method,
                        forwarder,
                        new Look.Backstage(visitor.user())));
    }

    private Page build(Exchange exchange, Site site, Visit visit, Look look) {
        // The headers that HEAD gets describe the rendered page, so it has to be fetched. A file need not be.
        boolean file = visit.mount().application().equals(Applications.RESOURCES);
        HttpMethod method = Exchange.isRead(exchange.request()) && !file
                ? HttpMethod.GET
                : exchange.request().method();
        return origins.pages()
                .build(new PageOrder(visitors.ofPage(exchange), site, visit, method, exchange::forward, look));
    }

    private Served cached(Exchange exchange, Supplier<Page> builder) {
        if (exchange.isPreview()) {
            return unshared(builder.get().outcome());
        }
        return cache.fetch(exchange.lookup(), () -> {
            try {
                return builder.get();
            } catch (Exception failure) {
                // Noted here, since an older page may hide the failure from everybody.
                throw failures.note(exchange, failure);
            }
        });
    }

    private static Served unshared(Outcome outcome) {
        return new Served(new Page(outcome, Terms.PRIVATE), Source.PASS);
    }
}
