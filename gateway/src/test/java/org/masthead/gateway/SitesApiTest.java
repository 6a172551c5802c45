package org.masthead.gateway;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.masthead.platform.config.Settings;
import org.masthead.platform.testing.TestDatabase;
import org.masthead.platform.testing.TestVisitor;
import org.masthead.platform.testing.TestVisitor.Response;

class SitesApiTest {
    private static Settings settings;
    private static TestGateway gateway;
    private static TestVisitor administrator;

    @BeforeAll
    static void start() {
        settings = TestDatabase.settings();
        gateway = new TestGateway(settings);
        administrator = gateway.administrator();
    }

    @AfterAll
    static void stop() {
        gateway.close();
    }

    @Test
    void aChangeShowsAtOnceHereAndSoonOnAnotherGateway() {
        try (var other = new TestGateway(settings)) {
            Stream.of(gateway, other)
                    .forEach(each -> each.page(
                            "/", request -> TestGateway.text(request.mount().instance())));
            TestVisitor here = gateway.visitor().with("Host", "xn--bcher-kva.test");
            assertThat(here.get("/").text()).contains(">content<");

            administrator
                    .put("/api/v1/sites/library", site("Bücher.test", "books"))
                    .expect(201);

            assertThat(here.get("/").text()).contains(">books<");
            await().until(() -> other.visitor()
                    .with("Host", "xn--bcher-kva.test")
                    .get("/")
                    .text()
                    .contains(">books<"));
        }
    }

    @Test
    void changingOrDeletingASiteNeedsItsCurrentVersionAndIsAudited() {
        String path = "/api/v1/sites/versioned";
        String first = administrator.put(path, site("versioned.test", "one")).header("ETag");

        administrator.put(path, site("versioned.test", "two")).expect(428);
        String second = administrator
                .with("If-Match", first)
                .put(path, site("versioned.test", "two"))
                .expect(200)
                .header("ETag");
        administrator
                .with("If-Match", first)
                .put(path, site("versioned.test", "three"))
                .expect(412);
        administrator.with("If-Match", first).delete(path).expect(412);

        assertThat(administrator.get(path).json().at("/mounts/0/instance").asText())
                .isEqualTo("two");
        JsonNode trail = administrator
                .with("X-Forwarded-For", "192.0.2.66")
                .get(path + "/audit")
                .json();
        assertThat(trail.findValuesAsText("action")).containsExactly("created", "changed");
        assertThat(trail.findValuesAsText("actorName")).containsOnly("admin");
        administrator.with("If-Match", second).delete(path).expect(204);
        administrator.get(path).expect(404);
    }

    @Test
    void forwardingHeadersAreNotBelievedWithoutAProxy() {
        TestVisitor claiming =
                administrator.with("X-Forwarded-For", "192.0.2.66").with("X-Request-Id", "chosen-by-me");
        Response created = claiming.put("/api/v1/sites/claimed", site("claimed.test", "one"));

        JsonNode entry = administrator.get("/api/v1/sites/claimed/audit").json().at("/items/0");

        assertThat(entry.get("address").asText()).isEqualTo("127.0.0.1");
        assertThat(entry.get("requestId").asText())
                .isEqualTo(created.header("X-Request-Id"))
                .isNotEqualTo("chosen-by-me");
    }

    @Test
    void everyFaultOfASiteIsNamedInOneReply() {
        Response refused = administrator.put("/api/v1/sites/faulty", """
                {"name": " ", "theme": "absent", "hosts": ["https://a.test/"], "languages": ["english please"], "mounts": [
                    {"path": "/api/v1/x/", "application": "content", "instance": "a"},
                    {"path": "/b/", "application": "contnet", "instance": "b"},
                    {"path": "/c/", "application": "content", "instance": "absent"},
                    {"path": "/d", "application": "content", "instance": "d"},
                    {"path": "/d/", "application": "content", "instance": "e"}]}
                """).expect(422);

        assertThat(refused.json().findValuesAsText("field"))
                .containsExactly(
                        "name", "theme", "hosts[0]", "languages[0]", "mounts[0]", "mounts[1]", "mounts[2]", "mounts");
        assertThat(refused.json().get("detail").asText()).contains("Did you mean \"content\"?");
        administrator.get("/api/v1/sites/faulty").expect(404);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "\"hosts\": [null], \"mounts\": []",
                "\"mounts\": [null]",
                "\"mounts\": [{}]",
                "\"timeZone\": \"Mars\", \"mounts\": []",
                "\"origin\": \"a\", \"mounts\": []"
            })
    void malformedPartsAreRefusedNotFailedOn(String parts) {
        administrator
                .put("/api/v1/sites/malformed", "{\"name\": \"A\", " + parts + "}")
                .expect(422);
    }

    @Test
    void noHostCanLeadToTwoSites() {
        administrator.put("/api/v1/sites/first", site("taken.test", "one")).expect(201);

        assertThat(administrator
                        .put("/api/v1/sites/second", site("TAKEN.test", "two"))
                        .expect(409)
                        .text())
                .contains("first");
        assertThat(administrator
                        .put("/api/v1/sites/second", "{\"name\": \"B\", \"mounts\": []}")
                        .expect(409)
                        .text())
                .contains("main");
    }

    @Test
    void sitesAreForAdministrators() {
        gateway.visitor().get("/api/v1/sites").expect(401);
        TestVisitor member = gateway.visitor().withToken(TestGateway.MEMBER);
        member.get("/api/v1/sites/main").expect(403);
        member.put("/api/v1/sites/new", site("new.test", "one")).expect(403);
        member.post("/api/v1/sites/main/theme-previews", Map.of("theme", "other"))
                .expect(403);
        assertThat(administrator.get("/api/v1/sites?limit=1").json().findValuesAsText("key"))
                .containsExactly("main");
    }

    private static Map<String, Object> site(String host, String section) {
        return Map.of(
                "name", "A site",
                "hosts", List.of(host),
                "mounts", List.of(Map.of("path", "/", "application", "content", "instance", section)));
    }
}
