package org.masthead.gateway.web;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.vertx.core.Future;
import io.vertx.core.http.HttpClientRequest;
import io.vertx.core.http.HttpClientResponse;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.masthead.gateway.GatewayService;
import org.masthead.gateway.sites.Applications;
import org.masthead.gateway.sites.Directory;
import org.masthead.platform.http.Caller;
import org.masthead.platform.http.Reply;
import org.masthead.platform.http.ServiceClient;
import org.masthead.platform.json.Json;
import org.masthead.platform.pages.Visit;
import org.masthead.platform.service.OpenApi;
import org.masthead.platform.service.Resources;
import org.masthead.platform.sites.Site;

/** Passes {@code /api/v1/} on to the role that owns each collection, streaming both ways. */
final class ApiProxy {
    private static final Map<String, String> OWNERS = Map.of(
            "users",
            "accounts",
            "groups",
            "accounts",
            "tokens",
            "accounts",
            "search",
            Applications.SEARCH,
            "workspaces",
            Applications.PORTAL,
            "portlet-types",
            Applications.PORTAL,
            "forums",
            Applications.FORUM,
            "webhooks",
            "scheduler",
            "status",
            GatewayService.ROLE,
            "sites",
            GatewayService.ROLE);
    private static final List<String> DESCRIBED = Stream.concat(
                    Stream.of(GatewayService.ROLE, Applications.CONTENT_ROLE),
                    OWNERS.values().stream().sorted())
            .distinct()
            .toList();

    /** A large import or a theme's first compilation is slower than any page. */
    private static final Duration PATIENCE = Duration.ofMinutes(2);

    private final ServiceClient client;
    private final Visitors visitors;
    private final Responder responder;

    ApiProxy(ServiceClient client, Visitors visitors, Responder responder) {
        this.client = client;
        this.visitors = visitors;
        this.responder = responder;
    }

    /** Blocks. */
    void pass(Exchange exchange, String path) {
        String below = (path + "/").substring(Directory.API.length());
        String collection = below.substring(0, Math.max(below.indexOf('/'), 0));
        if (Exchange.isRead(exchange.request()) && (collection.isEmpty() || below.equals("openapi.json/"))) {
            responder.reply(exchange, Reply.json(description(exchange)));
            return;
        }
        Caller caller = visitors.ofApi(exchange, collection);
        String role = OWNERS.getOrDefault(collection, Applications.CONTENT_ROLE);
        String target = exchange.query() == null ? path : path + "?" + exchange.query();
        HttpClientResponse response = exchange.forward(sender -> client.exchange(
                        caller,
                        exchange.request().method(),
                        role,
                        target,
                        request ->
                                sender.apply(withSite(exchange, role, request).idleTimeout(PATIENCE.toMillis()))))
                .await();
        responder.stream(exchange, response, false);
    }

    /** These roles mail links to the site that was asked. */
    private static HttpClientRequest withSite(Exchange exchange, String role, HttpClientRequest onward) {
        Site site = exchange.site();
        return site == null || !(role.equals(Applications.ACCOUNTS_ROLE) || role.equals(Applications.FORUM))
                ? onward
                : onward.putHeader(Visit.HEADER, Json.header(exchange.visit(site, Directory.LOGIN, "/", null)));
    }

    private ObjectNode description(Exchange exchange) {
        List<Future<ServiceClient.Answer>> parts = DESCRIBED.stream()
                .map(role -> client.get(exchange.anonymous(), role, OpenApi.ROUTE))
                .toList();
        ObjectNode whole = JsonNodeFactory.instance.objectNode();
        // A role that an installation does not run has no routes to describe.
        parts.stream()
                .map(part -> part.otherwiseEmpty().await())
                .filter(Objects::nonNull)
                .forEach(part -> OpenApi.merge(whole, part.json(JsonNode.class)));
        whole.withObjectProperty("info").put("version", Resources.version());
        String contextPath = exchange.contextPath();
        whole.putArray("servers").addObject().put("url", contextPath.isEmpty() ? "/" : contextPath);
        return whole;
    }
}
