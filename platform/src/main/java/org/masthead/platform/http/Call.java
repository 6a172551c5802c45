package org.masthead.platform.http;

import static java.util.Objects.requireNonNullElse;

import io.vertx.core.http.HttpMethod;
import io.vertx.ext.web.RoutingContext;
import java.util.Optional;
import org.masthead.platform.identity.Identity;
import org.masthead.platform.ids.ObjectId;
import org.masthead.platform.json.Input;
import org.masthead.platform.url.Query;

/** One request to a service, as its handler sees it. Methods that read the body wait for it. */
public final class Call {
    public static final int JSON_LIMIT = 4 << 20;

    private final RoutingContext context;
    private final Caller caller;
    private final IncomingBody body;
    private final Query query;
    private final BodyMemory memory;

    Call(RoutingContext context, Caller caller, IncomingBody body, BodyMemory memory) {
        this.memory = memory;
        this.context = context;
        this.caller = caller;
        this.body = body;
        this.query = Query.parse(requireNonNullElse(context.request().query(), ""));
    }

    public Caller caller() {
        return caller;
    }

    public Identity identity() {
        return caller.identity();
    }

    public HttpMethod method() {
        return context.request().method();
    }

    /** A {@code :name} of the route, or {@code *} for the rest of the path; decoded. */
    public String path(String name) {
        return withoutNul(name, requireNonNullElse(context.pathParam(name), ""));
    }

    /** A {@code :name} of the route that holds a typed id. */
    public ObjectId id(String name) {
        try {
            return ObjectId.parse(path(name));
        } catch (IllegalArgumentException e) {
            throw Problem.badRequest(String.valueOf(e.getMessage()));
        }
    }

    public Optional<String> query(String name) {
        return query.first(name).map(value -> withoutNul(name, value));
    }

    public String requiredQuery(String name) {
        return query(name).orElseThrow(() -> Problem.badRequest("The query parameter \"" + name + "\" is required."));
    }

    public Optional<String> header(String name) {
        return Optional.ofNullable(context.request().getHeader(name));
    }

    public <T> T json(Class<T> type) {
        return json(type, JSON_LIMIT);
    }

    public <T> T json(Class<T> type, long limit) {
        return Input.json(bytes(limit), type);
    }

    public byte[] bytes(long limit) {
        return stream(limit).readAll(limit, this::keep);
    }

    /**
     * Notes that so many more bytes of the body stay in memory until the request ends.
     *
     * @throws Problem 503 when there is no room, unless an administrator or a service is asking
     */
    public void keep(int bytes) {
        if (!identity().administrator()) {
            memory.add(bytes);
        }
    }

    /** The body as it arrives. A declared length over the limit is refused at once; the reader must count the rest. */
    public IncomingBody stream(long limit) {
        if (header("Content-Length").map(Long::parseLong).orElse(0L) > limit) {
            throw IncomingBody.tooLarge(limit);
        }
        return body;
    }

    /**
     * The version that the caller last saw, from {@code If-Match}.
     *
     * @throws Problem 428 when the header is missing
     */
    public Version ifMatch() {
        return header("If-Match")
                .map(Version::fromEtag)
                .orElseThrow(() -> new Problem(
                        428, "Send the ETag that you last read as If-Match, so that nobody's change is overwritten."));
    }

    private static String withoutNul(String name, String value) {
        if (value.indexOf('\0') >= 0) {
            throw Problem.badRequest("\"" + name + "\" holds a NUL character.");
        }
        return value;
    }
}
