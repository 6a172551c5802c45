package org.masthead.app.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.masthead.app.search.Library.awaitTitles;
import static org.masthead.app.search.Library.titles;

import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.sql.Connection;
import java.sql.DriverManager;
import java.time.Clock;
import java.time.Duration;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.masthead.app.testing.RunningSite;
import org.masthead.platform.config.Secret;
import org.masthead.platform.config.Settings;
import org.masthead.platform.service.PlatformSettings;
import org.masthead.platform.testing.TestVisitor;
import org.masthead.search.SearchSettings;
import org.masthead.search.testing.OpenSearchNode;

/** The whole system with OpenSearch as its engine. */
class EngineOutageTest {
    @Test
    void theSiteOutlivesTheEngineAndNothingWithdrawnShowsWhileTheIndexLags() throws Exception {
        int port;
        try (var free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = free.getLocalPort();
        }
        Settings settings =
                RunningSite.settings().with(SearchSettings.OPENSEARCH_URL, URI.create("http://127.0.0.1:" + port));
        try (RunningSite site = RunningSite.start(settings, Clock.systemUTC())) {
            var library = new Library(site);
            TestVisitor visitor = site.visitor();
            String folder = library.folder("club");
            String withdrawn = library.page("", "one", "Badger one", "");
            library.page("club", "two", "Badger two", "");
            library.page("", "three", "Badger three", "");

            visitor.get("/one/").expect(200);
            assertThat(visitor.get("/search/?terms=badger").text()).contains("Search is unavailable");
            visitor.get("/api/v1/search?terms=badger").expect(503);

            try (var _ = new OpenSearchNode(port)) {
                awaitTitles(visitor, "badger", "Badger one", "Badger two", "Badger three");

                // This is the lock by which replicas take turns, so the index stands still.
                try (Connection replica = connect(settings)) {
                    replica.createStatement().execute("select pg_advisory_lock(hashtextextended('search.index', 0))");
                    library.page("", "four", "Badger four", "");
                    library.api()
                            .post("/api/v1/items/" + withdrawn + "/unpublish", Map.of())
                            .expect(200);
                    library.grant(folder, true, "members", "view");

                    assertThat(titles(visitor, "badger")).containsExactly("Badger three");
                    assertThat(visitor.get("/api/v1/search?terms=badger").json().findValuesAsText("count"))
                            .containsOnly("1");
                    assertThat(visitor.get("/search/suggestions.json?terms=bad")
                                    .json()
                                    .findValuesAsText("title"))
                            .containsExactly("Badger three");
                }
                library.api().post("/api/v1/search/index/rebuild", Map.of()).expect(202);
                await().atMost(Duration.ofSeconds(60))
                        .until(() -> library.api()
                                        .get("/api/v1/search/index")
                                        .json()
                                        .at("/index/generation")
                                        .asInt()
                                == 2);
                awaitTitles(visitor, "badger", "Badger three", "Badger four");
            }
            assertThat(visitor.get("/search/?terms=badger").text()).contains("Search is unavailable");
        }
    }

    private static Connection connect(Settings settings) throws Exception {
        return DriverManager.getConnection(
                "jdbc:" + settings.get(PlatformSettings.DATABASE_URL),
                settings.get(PlatformSettings.DATABASE_USER),
                settings.find(PlatformSettings.DATABASE_PASSWORD)
                        .map(Secret::reveal)
                        .orElse(""));
    }
}
