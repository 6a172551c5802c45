package org.masthead.gateway.origins;

import io.vertx.core.Future;
import io.vertx.core.http.HttpMethod;
import org.jspecify.annotations.Nullable;
import org.masthead.gateway.cache.Terms;
import org.masthead.gateway.sites.Applications;
import org.masthead.platform.http.Caller;
import org.masthead.platform.http.ServiceClient;
import org.masthead.platform.json.Json;
import org.masthead.platform.pages.Visit;

/** The menu and breadcrumbs, which the content role supplies for pages that are not its own. */
final class Frames {
    private final ServiceClient client;

    record Frame(byte[] tree, @Nullable String language, Terms terms) {}

    Frames(ServiceClient client) {
        this.client = client;
    }

    Future<Frame> of(Caller caller, Visit visit) {
        return client.exchange(
                        caller,
                        HttpMethod.GET,
                        Applications.CONTENT_ROLE,
                        Visit.FRAME_ROUTE,
                        request -> request.putHeader(Visit.HEADER, Json.header(visit))
                                .send()
                                .compose(ServiceClient.Answer::of))
                .map(answer -> {
                    if (answer.status() != 200) {
                        throw Replies.failure(Applications.CONTENT_ROLE, answer);
                    }
                    return new Frame(
                            answer.body().getBytes(),
                            answer.headers().get("Content-Language"),
                            Replies.terms(answer.headers()));
                });
    }
}
