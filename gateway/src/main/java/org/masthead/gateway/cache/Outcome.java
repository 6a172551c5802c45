package org.masthead.gateway.cache;

import io.vertx.core.http.HttpClientResponse;
import java.util.List;

/** What the origins made of a request. */
public sealed interface Outcome permits Document, Outcome.Redirect, Outcome.Refusal, Outcome.Stream {
    /** @param keepQuery the visitor's query is appended to the location */
    record Redirect(int status, String location, boolean keepQuery, List<String> cookies) implements Outcome {}

    /** A 4xx status, to be shown as the site's error page. */
    record Refusal(int status) implements Outcome {}

    /** A reply that is passed on as it arrives. It is paused, and belongs to the one visitor who caused it. */
    record Stream(HttpClientResponse response) implements Outcome {
        /** Gives up the connection to the origin instead of reading the body. */
        public void discard() {
            response.request().reset();
        }
    }
}
