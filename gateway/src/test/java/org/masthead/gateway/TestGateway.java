package org.masthead.gateway;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.awaitility.Awaitility.await;

import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.masthead.gateway.sites.Applications;
import org.masthead.gateway.sites.Applications.Application;
import org.masthead.platform.config.Settings;
import org.masthead.platform.events.Change;
import org.masthead.platform.events.Message;
import org.masthead.platform.http.Call;
import org.masthead.platform.http.Problem;
import org.masthead.platform.http.Reply;
import org.masthead.platform.http.Routes;
import org.masthead.platform.identity.Authentication;
import org.masthead.platform.identity.Identity;
import org.masthead.platform.identity.Tokens;
import org.masthead.platform.ids.ObjectType;
import org.masthead.platform.pages.DataTree;
import org.masthead.platform.pages.PageMap;
import org.masthead.platform.pages.PageReply;
import org.masthead.platform.pages.PageRequest;
import org.masthead.platform.pages.Visit;
import org.masthead.platform.service.Node;
import org.masthead.platform.service.OpenApi;
import org.masthead.platform.service.Platform;
import org.masthead.platform.service.PlatformSettings;
import org.masthead.platform.service.Service;
import org.masthead.platform.testing.TestClock;
import org.masthead.platform.testing.TestDatabase;
import org.masthead.platform.testing.TestService;
import org.masthead.platform.testing.TestVisitor;
import org.masthead.platform.themes.ThemeVersion;

/**
 * A real gateway and database in front of hand-written origins on loopback. The renderer wraps the data tree in a line
 * that names the theme, so a test can see what each page was made from.
 */
final class TestGateway implements AutoCloseable {
    static final String ADMINISTRATOR = "administrator-token";
    static final String MEMBER = "member-token";

    final TestClock clock = new TestClock(Instant.parse("2030-01-01T00:00:00Z"));

    /** The pages of the content and forum roles, by their whole path, which is also their tag. */
    final Map<String, PageMap.Page> pages = new ConcurrentHashMap<>();

    final Map<String, AtomicInteger> calls = new ConcurrentHashMap<>();
    final Map<String, Identity> tokens = new ConcurrentHashMap<>();
    final Map<String, ThemeVersion> themes = new ConcurrentHashMap<>();
    final Set<String> down = ConcurrentHashMap.newKeySet();
    volatile Routes.Handler api = _ -> Reply.empty(204);

    private final Node node;
    private final AtomicLong sequence = new AtomicLong();
    private final AtomicLong delivered = new AtomicLong(-1);

    TestGateway() {
        this(TestDatabase.settings());
    }

    TestGateway(Settings settings) {
        var user = new ObjectType("accounts.user");
        tokens.put(Tokens.digest(ADMINISTRATOR), new Identity(user.id(1), "admin", Set.of(), true, ""));
        tokens.put(Tokens.digest(MEMBER), new Identity(user.id(2), "member", Set.of(), false, ""));
        themes.put("default", theme("default", 1));
        themes.put("other", theme("other", 1));
        var applications = new HashMap<>(Applications.SHIPPED.byName());
        applications.put("forum", new Application("forum", "forums"));
        List<Function<Platform, Service>> roles = List.of(
                _ -> new TestService("accounts", this::accounts),
                _ -> new TestService("content", this::content),
                _ -> new TestService("forum", this::forum),
                _ -> new TestService("renderer", this::renderer),
                platform -> new GatewayService(platform, new Applications(applications)));
        node = Node.start(
                settings.with(GatewaySettings.PORT, 0).with(PlatformSettings.DATABASE_CONNECTIONS, 2), clock, roles);
        Set<String> heard = ConcurrentHashMap.newKeySet();
        // Subscribed after the gateway and on the same context, so what has come here has been there.
        node.platform().bus().subscribe(message -> {
            heard.add(message.source());
            if (message.source().equals("content")) {
                delivered.set(message.sequence());
            }
        });
        deliver(new Message.Heartbeat("content", 0));
        // The first message of each source empties the cache, so let that pass.
        await().pollInterval(Duration.ofMillis(10)).until(() -> heard.contains(GatewayService.ROLE));
    }

    static ThemeVersion theme(String name, int edition) {
        return new ThemeVersion(
                name, Tokens.digest(name + edition), new ThemeVersion("foundry", Tokens.digest(""), null));
    }

    static PageReply text(String text) {
        return new PageReply.Tree(DataTree.page("content", "itemPage").element("text", text), "en");
    }

    void page(String path, PageMap.Page page) {
        pages.put(path, page);
    }

    int calls(String what) {
        return counter(what).get();
    }

    void change(String... tags) {
        announce(Set.of(tags), Set.of());
    }

    void withdraw(String... tags) {
        announce(Set.of(), Set.of(tags));
    }

    /** An event that never arrives. */
    void loseEvent() {
        sequence.incrementAndGet();
    }

    void heartbeat() {
        deliver(new Message.Heartbeat("content", sequence.get()));
    }

    int port() {
        return node.service(GatewayService.class).orElseThrow().port();
    }

    int internalPort() {
        return node.internalPort();
    }

    TestVisitor visitor() {
        return new TestVisitor(port());
    }

    TestVisitor administrator() {
        return visitor().withToken(ADMINISTRATOR);
    }

    double metric(String name) {
        return node.platform().meters().get(name).gauge().value();
    }

    @Override
    public void close() {
        node.close();
    }

    private void announce(Set<String> changed, Set<String> withdrawn) {
        var change = new Change(new ObjectType("content.item").id(1), 1, "changed", "", changed, withdrawn);
        deliver(new Message.Event("content", sequence.incrementAndGet(), clock.instant(), change));
    }

    private void deliver(Message message) {
        node.platform().bus().publish(message);
        await().pollDelay(Duration.ZERO)
                .pollInterval(Duration.ofMillis(1))
                .until(() -> delivered.get() == message.sequence());
    }

    private AtomicInteger counter(String what) {
        return calls.computeIfAbsent(what, _ -> new AtomicInteger());
    }

    private void requireUp(String role) {
        if (down.contains(role)) {
            throw Problem.unavailable("The " + role + " role is down.");
        }
    }

    private void accounts(Routes routes) {
        routes.get(OpenApi.ROUTE, _ -> Reply.json(Map.of("paths", Map.of("/api/v1/tokens", Map.of()))))
                .get("/api/v1/tokens", _ -> Reply.json("from accounts"))
                .post(Authentication.ROUTE, call -> {
                    counter("authenticate").incrementAndGet();
                    Identity owner =
                            tokens.get(call.json(Authentication.Request.class).digest());
                    if (owner == null) {
                        throw new Problem(401, "Unknown token.");
                    }
                    return Reply.json(new Authentication(owner, owner.name(), null, null, Set.of(owner.name()), null));
                });
    }

    private void forum(Routes routes) {
        routes.any(Visit.PAGE_ROUTE, this::page)
                .get(OpenApi.ROUTE, _ -> Reply.json(Map.of("paths", Map.of("/api/v1/forums", Map.of()))))
                .get("/api/v1/forums/:key", _ -> Reply.json(Map.of()));
    }

    private void content(Routes routes) {
        Routes.Handler instance = call -> call.path("key").equals("absent") ? Reply.empty(404) : Reply.json(Map.of());
        routes.any(Visit.PAGE_ROUTE, this::page)
                .get(Visit.FRAME_ROUTE, call -> {
                    requireUp("content");
                    var request = new PageRequest(call);
                    request.dependsOn("menu");
                    DataTree frame = DataTree.page("frame", "frame")
                            .element("menu", counter("frame").incrementAndGet());
                    return new PageReply.Tree(frame, "en").toReply(request);
                })
                .get("/themes/:name", this::themeVersion)
                .get(OpenApi.ROUTE, _ -> Reply.json(Map.of("paths", Map.of("/api/v1/items", Map.of()))))
                .get("/api/v1/sections/:key", instance)
                .get("/api/v1/category-trees/:key", instance)
                .any("/api/v1/*", call -> api.handle(call));
    }

    private Reply page(Call call) {
        var request = new PageRequest(call);
        String path = request.url().toString();
        counter(path).incrementAndGet();
        requireUp("content");
        request.dependsOn(path);
        return pages.getOrDefault(path, _ -> PageReply.Refusal.notFound())
                .serve(request)
                .toReply(request);
    }

    /** Edition 0 of each theme is its development version. */
    private Reply themeVersion(Call call) {
        requireUp("content");
        String name = call.path("name");
        Optional<ThemeVersion> found = Optional.ofNullable(themes.get(name));
        if (call.query("version").isPresent()) {
            found = IntStream.range(0, 3)
                    .mapToObj(edition -> theme(name, edition))
                    .filter(theme -> theme.version().equals(call.requiredQuery("version")))
                    .findFirst();
        } else if (call.query("stage").isPresent()) {
            found = found.map(_ -> theme(name, 0));
        }
        return Reply.json(found.orElseThrow(() -> Problem.notFound("No such theme.")));
    }

    private void renderer(Routes routes) {
        routes.post("/render", call -> {
            requireUp("renderer");
            counter("render").incrementAndGet();
            String prefix = ThemeVersion.parse(call.requiredQuery("theme"))
                    .prefix(call.query("context").orElse(""));
            String tree = new String(call.bytes(1 << 24), UTF_8);
            return Reply.bytes("text/html; charset=utf-8", ("<!-- " + prefix + " -->" + tree).getBytes(UTF_8));
        });
        routes.get("/files", call -> {
            String path = call.requiredQuery("path");
            String version = ThemeVersion.parse(call.requiredQuery("theme")).version();
            String type = path.endsWith(".svg") ? "image/svg+xml" : "text/css";
            return path.contains("absent")
                    ? Reply.empty(404)
                    : Reply.bytes(type, (path + " of " + version).getBytes(UTF_8));
        });
    }
}
