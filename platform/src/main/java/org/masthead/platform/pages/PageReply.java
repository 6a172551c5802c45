package org.masthead.platform.pages;

import org.masthead.platform.http.Problem;
import org.masthead.platform.http.Reply;
import org.masthead.platform.json.Json;

/** What an application answers to a {@link Visit}. Each kind says how the gateway recognises it. */
public sealed interface PageReply {
    /** Marks a redirect whose target gets the visitor's query appended by the gateway, whatever that query is. */
    String KEEP_QUERY_HEADER = "Masthead-Keep-Query";

    /** A page to be themed: {@link DataTree#MEDIA_TYPE}, with its language in {@code Content-Language}. */
    record Tree(DataTree tree, String language) implements PageReply {}

    /** A 3xx status with {@code Location}, and perhaps {@link #KEEP_QUERY_HEADER}. */
    record Redirect(int status, String location, boolean keepQuery) implements PageReply {
        public static Redirect permanent(String location) {
            return new Redirect(301, location, true);
        }
    }

    /** A 4xx status with a {@link Problem} body. The gateway shows the site's error page for it. */
    record Refusal(Problem problem) implements PageReply {
        public static Refusal notFound() {
            return new Refusal(Problem.notFound("There is no page at this address."));
        }
    }

    /** Any other media type, such as a file: passed on as it is, with its headers, and streamed. */
    record Raw(Reply reply) implements PageReply {}

    /** The HTTP form, with the request's dependencies. */
    default Reply toReply(PageRequest request) {
        Reply reply = switch (this) {
            case Tree(DataTree tree, String language) ->
                Reply.bytes(DataTree.MEDIA_TYPE, tree.toBytes()).header("Content-Language", language);
            case Redirect(int status, String location, boolean keepQuery) -> {
                Reply redirect = Reply.empty(status).header("Location", location);
                yield keepQuery ? redirect.header(KEEP_QUERY_HEADER, "true") : redirect;
            }
            case Refusal(Problem problem) -> Reply.problem(problem, null);
            case Raw(Reply raw) -> raw;
        };
        return request.storable() ? reply.header(Dependencies.HEADER, Json.header(request.dependencies())) : reply;
    }
}
