package org.masthead.gateway.origins;

import io.vertx.core.Future;
import io.vertx.core.http.HttpClientRequest;
import io.vertx.core.http.HttpClientResponse;
import io.vertx.core.http.HttpMethod;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.masthead.platform.http.Caller;
import org.masthead.platform.identity.Authentication;
import org.masthead.platform.pages.Visit;
import org.masthead.platform.sites.Site;

/** A page that is wanted from an application. */
public record PageOrder(Caller caller, Site site, Visit visit, HttpMethod method, Forwarder forwarder, Look look) {
    /** Adds the visitor's headers and body to a request, sends it, and gives the response, paused. */
    @FunctionalInterface
    public interface Sender extends Function<HttpClientRequest, Future<HttpClientResponse>> {}

    /** Makes a call, with a sender for it, where the visitor's body can be passed on. */
    @FunctionalInterface
    public interface Forwarder {
        Future<HttpClientResponse> forward(Function<Sender, Future<HttpClientResponse>> call);
    }

    /** How the data tree is to be shown. */
    public sealed interface Look {
        /** In the published version of the site's theme. */
        record Published() implements Look {}

        /** In the development version of any theme. */
        record Preview(String theme) implements Look {}

        /** In the admin theme, whatever the site's. */
        record Backstage(@Nullable Authentication user) implements Look {}

        /** As it is. */
        record Xml() implements Look {}
    }
}
