package org.masthead.gateway.web;

import static java.util.Objects.requireNonNullElse;

import io.vertx.core.http.HttpClientRequest;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.masthead.gateway.origins.Identities;
import org.masthead.gateway.sites.Directory;
import org.masthead.platform.http.Caller;
import org.masthead.platform.http.Problem;
import org.masthead.platform.identity.Authentication;
import org.masthead.platform.identity.Scopes;
import org.masthead.platform.identity.SignInCookie;
import org.masthead.platform.identity.Tokens;
import org.masthead.platform.pages.Visit;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Finds out who is behind a request, from its API token or else its session cookie. Methods wait for accounts. */
record Visitors(Identities identities) {
    private static final Logger LOG = LoggerFactory.getLogger(Visitors.class);
    private static final int LONGEST_BROWSER = 300;

    /** @param user null for somebody who is not known */
    record Visitor(Caller caller, @Nullable Authentication user) {
        /** The visit as the admin screens want it: in the user's own language, if they have chosen one. */
        Visit backstage(Visit visit) {
            String language = user == null ? null : user.language();
            return language == null
                    ? visit
                    : new Visit(visit.site(), visit.siteMapVersion(), visit.mount(), visit.url(), language);
        }

        private @Nullable List<String> scopes() {
            return user == null ? null : user.scopes();
        }
    }

    /** @throws Problem 401 for a token or session that is not good, 403 for a request outside a token's scopes */
    Caller ofApi(Exchange exchange, String collection) {
        Visitor visitor = identify(exchange);
        List<String> scopes = visitor.scopes();
        boolean read = Exchange.isRead(exchange.request());
        if (scopes != null && !(read && (Directory.API + "users/me").equals(exchange.path()))) {
            Scopes.require(scopes, collection, read);
        }
        return visitor.caller();
    }

    /** A public page is served even while accounts is away. A token's scopes must allow reading content. */
    Caller ofPage(Exchange exchange) {
        try {
            Visitor visitor = orAnonymous(exchange);
            List<String> scopes = visitor.scopes();
            return scopes == null || (Exchange.isRead(exchange.request()) && Scopes.allow(scopes, "content", true))
                    ? visitor.caller()
                    : exchange.anonymous();
        } catch (Exception outage) {
            LOG.debug("The visitor could not be identified", outage);
            return exchange.anonymous();
        }
    }

    /** No scope covers the admin screens. */
    Visitor ofBackstage(Exchange exchange) {
        Visitor visitor = orAnonymous(exchange);
        return visitor.scopes() == null ? visitor : new Visitor(exchange.anonymous(), null);
    }

    /** Adds what the accounts role alone learns of a browser. */
    static HttpClientRequest describe(Exchange exchange, HttpClientRequest onward) {
        exchange.cookie(SignInCookie.SESSION)
                .ifPresent(secret -> onward.putHeader(SignInCookie.SESSION.header(), Tokens.digest(secret)));
        exchange.cookie(SignInCookie.ATTEMPT)
                .ifPresent(value -> onward.putHeader(SignInCookie.ATTEMPT.header(), value));
        String browser = requireNonNullElse(exchange.request().getHeader("User-Agent"), "")
                .replaceAll("[^ -~]", "");
        return onward.putHeader("User-Agent", browser.substring(0, Math.min(browser.length(), LONGEST_BROWSER)));
    }

    /** On a page, credentials that are not good are as good as none. */
    private Visitor orAnonymous(Exchange exchange) {
        try {
            return identify(exchange);
        } catch (Problem problem) {
            if (problem.status() == 401) {
                return new Visitor(exchange.anonymous(), null);
            }
            throw problem;
        }
    }

    private Visitor identify(Exchange exchange) {
        Caller anonymous = exchange.anonymous();
        return exchange.token()
                .map(token -> identities.ofToken(anonymous, token))
                .or(() -> exchange.cookie(SignInCookie.SESSION).map(secret -> identities.ofSession(anonymous, secret)))
                .map(user -> new Visitor(
                        anonymous.as(user.identity().from(anonymous.identity().address())), user))
                .orElseGet(() -> new Visitor(anonymous, null));
    }
}
