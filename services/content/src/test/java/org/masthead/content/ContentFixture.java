package org.masthead.content;

import static org.awaitility.Awaitility.await;

import io.vertx.core.http.HttpMethod;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.stream.Stream;
import org.masthead.platform.db.Database;
import org.masthead.platform.events.Change;
import org.masthead.platform.events.Message;
import org.masthead.platform.http.Reply;
import org.masthead.platform.identity.Identity;
import org.masthead.platform.ids.ObjectId;
import org.masthead.platform.json.Json;
import org.masthead.platform.pages.Visit;
import org.masthead.platform.service.Platform;
import org.masthead.platform.service.Service;
import org.masthead.platform.sites.Mount;
import org.masthead.platform.sites.Site;
import org.masthead.platform.sites.SiteMap;
import org.masthead.platform.sites.SiteMaps;
import org.masthead.platform.testing.TestClock;
import org.masthead.platform.testing.TestDatabase;
import org.masthead.platform.testing.TestService;
import org.masthead.platform.url.Origin;
import org.masthead.platform.url.Query;
import org.masthead.platform.url.Url;
import org.masthead.platform.url.UrlPaths;

/** The content role on a real database, with a clock that tests move and a stand-in for the gateway's site map. */
public final class ContentFixture implements AutoCloseable {
    public static final Identity ADMIN =
            new Identity(ObjectId.parse("accounts.user:1"), "admin", Set.of(), true, "127.0.0.1");
    public static final Identity VISITOR = Identity.anonymous("127.0.0.1");
    public static final Instant START = Instant.parse("2030-03-01T12:00:00Z");

    public final TestClock clock = new TestClock(START);
    private final List<Change> changes = new CopyOnWriteArrayList<>();
    private final AtomicLong delivered = new AtomicLong();
    private final org.masthead.platform.service.Node node;
    private final Database database;
    private volatile SiteMap siteMap;

    public ContentFixture() {
        mount(List.of("en"), new Mount("/", "content", "content"));
        node = org.masthead.platform.service.Node.start(
                TestDatabase.settings(),
                clock,
                List.<Function<Platform, Service>>of(
                        _ -> new TestService("gateway", routes -> routes.get(SiteMaps.ROUTE, _ -> Reply.json(siteMap))),
                        ContentService::new));
        database = node.platform().database("content");
        node.platform().bus().subscribe(message -> {
            if (message instanceof Message.Event event) {
                changes.add(event.change());
            }
            delivered.set(message.sequence());
        });
    }

    /** Gives the one site these languages, and these mounts beside the two category trees. */
    public void mount(List<String> languages, Mount... mounts) {
        List<Mount> all = Stream.concat(
                        Stream.of(mounts),
                        Stream.of(
                                new Mount("/topics/", "navigation", "topics"),
                                new Mount("/tags/", "navigation", "tags")))
                .toList();
        var site = new Site("main", "Testbury", List.of(), null, "default", languages, ZoneId.of("Europe/London"), all);
        siteMap = new SiteMap(siteMap == null ? 1 : siteMap.version() + 1, "", List.of(site));
    }

    public static Identity user(int id, String... groups) {
        return new Identity(ObjectId.parse("accounts.user:" + id), "user" + id, Set.of(groups), false, "127.0.0.1");
    }

    public Api as(Identity identity) {
        return new Api(node.platform().client(), identity);
    }

    public Api admin() {
        return as(ADMIN);
    }

    public Database database() {
        return database;
    }

    public Platform platform() {
        return node.platform();
    }

    public Page page(String address) {
        return page(address, VISITOR, "", Map.of());
    }

    /** Asks for a page as the gateway does. */
    public Page page(String address, Identity identity, String acceptLanguage, Map<String, String> headers) {
        String[] parts = address.split("\\?", 2);
        String contextPath = parts[0].startsWith("/preview/") ? parts[0].substring(0, parts[0].indexOf('/', 9)) : "";
        String path = UrlPaths.canonical(parts[0].substring(contextPath.length()));
        Mount mount = Stream.concat(
                        siteMap.sites().getFirst().mounts().stream(),
                        Stream.of("/files/", "/redirect/", "/cms-service/")
                                .map(fixed -> new Mount(fixed, "resources", "")))
                .filter(candidate -> path.startsWith(candidate.path()))
                .max(Comparator.comparingInt(candidate -> candidate.path().length()))
                .orElseThrow();
        var url = new Url(
                Origin.parse("http://localhost"),
                contextPath,
                mount.path(),
                path.substring(mount.path().length() - 1),
                parts.length > 1 ? Query.parse(parts[1]) : null);
        var all = new HashMap<>(headers);
        all.put(Visit.HEADER, Json.header(new Visit("main", siteMap.version(), mount, url, acceptLanguage)));
        return new Page(as(identity).send(HttpMethod.GET, Visit.PAGE_ROUTE, new byte[0], all));
    }

    /** The changes that an action announced on the bus. */
    public List<Change> changesOf(Runnable action) {
        drain();
        action.run();
        return drain();
    }

    private List<Change> drain() {
        long committed = database.one("select count(*) from outbox").getLong(0);
        await().pollDelay(Duration.ZERO).pollInterval(Duration.ofMillis(2)).until(() -> delivered.get() >= committed);
        List<Change> seen = List.copyOf(changes);
        changes.clear();
        return seen;
    }

    @Override
    public void close() {
        node.close();
        TestDatabase.release(node.platform().settings());
    }
}
