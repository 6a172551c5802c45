package org.masthead.platform.http;

import static java.util.Objects.requireNonNullElse;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.ext.web.Router;
import io.vertx.ext.web.RoutingContext;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.masthead.platform.identity.Identity;
import org.masthead.platform.identity.Signer;
import org.masthead.platform.tracing.Trace;
import org.masthead.platform.tracing.Tracing;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The routes of one role, below {@code /ROLE}. Every request must carry a signed identity. Handlers run on a virtual
 * thread and may {@code await()}; they must not block in any other way, since that holds up their neighbours.
 */
public final class Routes {
    public static final String SCREEN = "SCREEN";

    private static final Logger LOG = LoggerFactory.getLogger(Routes.class);

    private final String role;
    private final Router router;
    private final Signer signer;
    private final MeterRegistry meters;
    private final Tracing tracing;
    private final Admission admission;
    private final Counter shed;
    private final Set<Route> added = new LinkedHashSet<>();

    /** @param method the first that it takes, or {@code *} for any */
    public record Route(String role, String method, String path) {}

    @FunctionalInterface
    public interface Handler {
        Reply handle(Call call);
    }

    public Routes(
            String role, Router router, Signer signer, MeterRegistry meters, Tracing tracing, Admission admission) {
        this.role = role;
        this.router = router;
        this.signer = signer;
        this.meters = meters;
        this.tracing = tracing;
        this.admission = admission;
        this.shed = meters.counter("masthead.shed", "role", role);
    }

    /** Makes a router answer in JSON when no route matches. */
    public static void refuseTheRest(Router router) {
        Map.of(
                        400, "The address is not well-formed.",
                        404, "There is no such route. See /api/v1/openapi.json.",
                        405, "This route does not take that method. See /api/v1/openapi.json.")
                .forEach((status, detail) -> router.errorHandler(status, context -> {
                    String requestId = context.request().getHeader(Caller.REQUEST_ID_HEADER);
                    Reply.problem(new Problem(status, detail), requestId).send(context.response());
                }));
    }

    /** Also answers HEAD. */
    public Routes get(String path, Handler handler) {
        return add(path, handler, HttpMethod.GET, HttpMethod.HEAD);
    }

    public Routes post(String path, Handler handler) {
        return add(path, handler, HttpMethod.POST);
    }

    public Routes put(String path, Handler handler) {
        return add(path, handler, HttpMethod.PUT);
    }

    public Routes delete(String path, Handler handler) {
        return add(path, handler, HttpMethod.DELETE);
    }

    public Routes any(String path, Handler handler) {
        return add(path, handler);
    }

    /** Notes, as {@link #SCREEN} routes, the pages that the role serves below that path of a site. */
    public Routes screens(String mount, List<String> patterns) {
        patterns.forEach(pattern -> added.add(new Route(role, SCREEN, mount + pattern)));
        return this;
    }

    /** What has been added so far. */
    public Set<Route> all() {
        return Set.copyOf(added);
    }

    private Routes add(String path, Handler handler, HttpMethod... methods) {
        added.add(new Route(role, methods.length == 0 ? "*" : methods[0].name(), path));
        var route = router.route("/" + role + path);
        Stream.of(methods).forEach(route::method);
        route.handler(context -> {
            if (!admission.tryEnter()) {
                shed.increment();
                serve(context, path, _ -> {
                    throw Problem.unavailable("The " + role + " role is too busy; try again in a moment.");
                });
                return;
            }
            try {
                serve(context, path, handler);
            } finally {
                admission.leave();
            }
        });
        return this;
    }

    private void serve(RoutingContext context, String route, Handler handler) {
        HttpServerRequest request = context.request();
        var body = new IncomingBody(request);
        String requestId =
                Objects.requireNonNullElseGet(request.getHeader(Caller.REQUEST_ID_HEADER), Caller::newRequestId);
        Optional<Identity> identity = signer.verify(requireNonNullElse(request.getHeader(Signer.HEADER), ""));
        // Traces begin at the gateway, so that the roles' polling of each other makes none.
        String parent = request.getHeader(Tracing.HEADER);
        Trace trace = parent == null
                ? Trace.NONE
                : tracing.begin(role, request.method().name(), route, parent);
        String siteMap = identity.isEmpty() ? null : request.getHeader(Caller.SITE_MAP_HEADER);
        var caller = new Caller(
                identity.orElse(Identity.anonymous("")),
                requestId,
                trace,
                siteMap == null ? 0 : Long.parseLong(siteMap));
        Timer.Sample sample = Timer.start(meters);
        caller.log(() -> {
            try (var memory = new BodyMemory(caller.identity().signedIn())) {
                if (identity.isEmpty()) {
                    throw new Problem(401, "This port takes requests from Masthead's own services alone.");
                }
                handler.handle(new Call(context, caller, body, memory)).send(context.response());
            } catch (Exception | StackOverflowError failure) {
                fail(context, failure, requestId);
            }
            body.discard();
            LOG.debug(
                    "{} {} {}",
                    request.method(),
                    request.path(),
                    context.response().getStatusCode());
        });
        trace.end(context.response().getStatusCode());
        String status = Integer.toString(context.response().getStatusCode());
        sample.stop(meters.timer("masthead.service.requests", "role", role, "route", route, "status", status));
    }

    private static void fail(RoutingContext context, Throwable failure, String requestId) {
        HttpServerResponse response = context.response();
        if (!(failure instanceof Problem) && !response.closed()) {
            LOG.error(
                    "{} {} failed",
                    context.request().method(),
                    context.request().path(),
                    failure);
        }
        if (response.headWritten()) {
            // Half a body must not look like a whole one.
            context.request().connection().close();
        } else if (!response.closed()) {
            response.headers().clear();
            Problem problem = failure instanceof Problem known
                    ? known
                    : new Problem(500, "Something went wrong on our side. The log has it under the request id.");
            Reply.problem(problem, requestId).send(response);
        }
    }
}
