package org.masthead.gateway.origins;

import static java.util.Objects.requireNonNullElse;

import io.vertx.core.Future;
import io.vertx.core.MultiMap;
import io.vertx.core.http.HttpClientResponse;
import org.masthead.gateway.cache.Document;
import org.masthead.gateway.cache.Outcome;
import org.masthead.gateway.cache.Page;
import org.masthead.gateway.cache.Terms;
import org.masthead.gateway.origins.PageOrder.Look;
import org.masthead.gateway.sites.Applications;
import org.masthead.platform.http.Problem;
import org.masthead.platform.http.ServiceClient;
import org.masthead.platform.http.ServiceClient.Answer;
import org.masthead.platform.identity.Authentication;
import org.masthead.platform.json.Json;
import org.masthead.platform.pages.DataTree;
import org.masthead.platform.pages.PageReply;
import org.masthead.platform.pages.Visit;
import org.masthead.platform.themes.RenderRequest;
import org.masthead.platform.themes.ThemeVersion;

/** The way of a page: the application's data tree, the frame if it needs one, and the theme. */
public final class PageBuilder {
    /** Anything longer that is not a data tree is streamed, and so never stored. */
    private static final int LONGEST_HELD = 2 << 20;

    private static final String ADMIN_THEME = "admin";

    private final ServiceClient client;
    private final Applications applications;
    private final Frames frames;
    private final Themes themes;

    PageBuilder(ServiceClient client, Applications applications, Frames frames, Themes themes) {
        this.client = client;
        this.applications = applications;
        this.frames = frames;
        this.themes = themes;
    }

    /** Throws if a role fails or cannot be reached. */
    public Page build(PageOrder order) {
        String role = applications
                .roleOf(order.visit())
                .orElseThrow(
                        () -> new Problem(500, "No role serves " + order.visit().mount()));
        Future<Frames.Frame> frame = role.equals(Applications.CONTENT_ROLE)
                        || Applications.isBackstage(order.visit().mount())
                ? null
                : frames.of(order.caller(), order.visit());
        HttpClientResponse response = ask(role, order).await();
        Terms terms = Replies.terms(response.headers());
        if (isStreamed(response)) {
            return new Page(new Outcome.Stream(response), terms);
        }
        Answer answer = readWhole(response);
        if (answer.status() >= 500) {
            throw Replies.failure(role, answer);
        }
        if (answer.status() != 200) {
            return new Page(answer.status() >= 400 ? new Outcome.Refusal(answer.status()) : redirect(answer), terms);
        }
        MultiMap headers = Replies.publicHeaders(answer.headers());
        byte[] body = answer.body().getBytes();
        if (!isDataTree(response)) {
            return new Page(new Document(SecurityHeaders.confine(headers), body), terms);
        }
        if (frame != null) {
            Frames.Frame around = frame.await();
            return show(order, DataTree.withFrame(body, around.tree()), headers, terms.and(around.terms()));
        }
        return show(order, body, headers, terms);
    }

    private Future<HttpClientResponse> ask(String role, PageOrder order) {
        String visit = Json.header(order.visit());
        return order.forwarder()
                .forward(sender -> client.exchange(
                        order.caller(),
                        order.method(),
                        role,
                        Visit.PAGE_ROUTE,
                        request -> sender.apply(request.putHeader(Visit.HEADER, visit))));
    }

    private static Answer readWhole(HttpClientResponse paused) {
        Future<Answer> whole = Answer.of(paused);
        Future<Void> ended = paused.end();
        paused.resume();
        return ended.compose(_ -> whole).await();
    }

    private Page show(PageOrder order, byte[] tree, MultiMap headers, Terms terms) {
        return switch (order.look()) {
            case Look.Published() ->
                render(order, themes.published(order.caller(), order.site().theme()), tree, headers, terms);
            case Look.Preview(String theme) ->
                render(
                        order,
                        themes.development(order.caller(), theme),
                        tree,
                        SecurityHeaders.unlisted(headers),
                        Terms.PRIVATE);
            case Look.Backstage(Authentication user) ->
                render(
                        order,
                        themes.published(order.caller(), ADMIN_THEME),
                        UserBanner.addTo(tree, user, order.visit().url()),
                        SecurityHeaders.strict(headers),
                        Terms.PRIVATE);
            case Look.Xml() -> {
                SecurityHeaders.unlisted(headers).set("Content-Type", "application/xml; charset=utf-8");
                yield new Page(new Document(SecurityHeaders.confine(headers), tree), Terms.PRIVATE);
            }
        };
    }

    private Page render(PageOrder order, Future<ThemeVersion> theme, byte[] tree, MultiMap headers, Terms terms) {
        String language = requireNonNullElse(
                headers.get("Content-Language"), order.site().languages().getFirst());
        String contextPath = order.visit().url().contextPath();
        return theme.compose(version -> themes.render(
                        order.caller(), new RenderRequest(version, language, contextPath, false), tree, headers, terms))
                .await();
    }

    private static Outcome redirect(Answer answer) {
        return new Outcome.Redirect(
                answer.status(),
                String.valueOf(answer.headers().get("Location")),
                answer.headers().contains(PageReply.KEEP_QUERY_HEADER),
                answer.headers().getAll("Set-Cookie"));
    }

    private static boolean isDataTree(HttpClientResponse response) {
        return DataTree.MEDIA_TYPE.equals(response.getHeader("Content-Type"));
    }

    /** A reply with an ETag is a file: its origin answers ranges and conditions, so it must see every request. */
    private static boolean isStreamed(HttpClientResponse response) {
        int status = response.statusCode();
        if (status != 200) {
            return status < 300 || status == 416 || (status < 400 && response.getHeader("Location") == null);
        }
        String length = response.getHeader("Content-Length");
        return !isDataTree(response)
                && (response.getHeader("ETag") != null || length == null || Long.parseLong(length) > LONGEST_HELD);
    }
}
