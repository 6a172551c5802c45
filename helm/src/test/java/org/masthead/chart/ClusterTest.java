package org.masthead.chart;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import io.opentelemetry.proto.trace.v1.Span;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;
import org.masthead.chart.Collector.Received;
import org.masthead.platform.testing.Article;
import org.masthead.platform.testing.TestVisitor;

/** One site, made of the image and the chart's pods. It is costly to start, so the tests share it and take turns. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class ClusterTest {
    private static final String VALUES = """
            defaults: {javaOptions: &lean "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC -Xmx400m", shutdownDelaySeconds: 0}
            roles: {search: {javaOptions: *lean}}
            settings: {tracing.endpoint: "%s", tracing.percent: 0}
            ingress: {enabled: true, hosts: [www.example.org]}
            backup: {enabled: true}
            """;

    @TempDir
    private static Path folder;

    private static Collector collector;
    private static Image image;
    private static List<Path> imageAtFirst;
    private static LocalCluster cluster;
    private static TestVisitor visitor;
    private static TestVisitor administrator;

    @BeforeAll
    static void start() throws Exception {
        collector = new Collector();
        image = Image.unpackInto(Files.createDirectory(folder.resolve("image")));
        imageAtFirst = image.files();
        cluster = new LocalCluster(Chart.with(VALUES.formatted(collector.url())), image, folder);
        cluster.start();
        visitor = cluster.visitor("gateway", "http");
        administrator = visitor.withToken(cluster.secret("town-masthead", "admin-token"));
        await().untilAsserted(() -> assertThat(
                        administrator.get("/api/v1/status").expect(200).json().findValuesAsText("state"))
                .containsOnly("up"));
    }

    @AfterAll
    static void stop() {
        collector.close();
        cluster.close();
    }

    private static String publish(String name) {
        String item = "/api/v1/items/"
                + new Article(name, "About " + name, "<p>Collected on Mondays</p>").create(administrator, "content");
        administrator.post(item + "/publish", "{}").expect(200);
        return item;
    }

    @Test
    @Order(1)
    void aPageIsPublishedReadFoundAndWithdrawn() {
        String item = publish("bins");

        assertThat(visitor.get("/bins/").expect(200).text()).contains("About bins", "Collected on Mondays");
        await().until(() -> visitor.get("/bins/").cache().equals("HIT"));
        await().until(() -> visitor.get("/search/?terms=mondays").text().contains("About bins"));
        assertThat(administrator.get("/api/v1/search/index").text()).contains("opensearch");

        administrator.post(item + "/unpublish", "{}");
        await().until(() -> visitor.get("/bins/").status() != 200);
    }

    @Test
    @Order(2)
    void everyMetricOfAPanelOrAnAlertOrTheManualIsExported() {
        visitor.get("/no-such-page-4711/");
        var exported = new Exported();
        await().untilAsserted(() -> {
            ChartTest.ROLES.forEach(role -> exported.add(
                    cluster.visitor(role, "management").get("/metrics").text()));
            assertThat(Stream.concat(Queries.ofPanels().stream(), Queries.ofAlerts().stream())
                            .flatMap(query -> exported.lacks(query).stream()))
                    .isEmpty();
        });
        assertThat(exported.lacks(
                        new Queries.Query("sum by (role, colour) (masthead_shed_total{role=\"x\"} + no_such{})", "")))
                .contains("masthead_shed_total by colour", "masthead_shed_total with role=\"x\"", "no_such");
        assertThat(exported.values("masthead_service_requests_seconds_count", "route"))
                .contains("/api/v1/items/:id/publish")
                .noneMatch(route -> route.contains("4711") || route.contains("content.item"));
        assertThat(Pattern.compile("`([a-z]+(?:_[a-z]+)+)`")
                        .matcher(Chart.read(Path.of("../docs/monitoring.md")))
                        .results())
                .map(name -> "masthead_" + name.group(1))
                .hasSizeGreaterThan(25)
                .allMatch(name ->
                        exported.names().contains(name) || exported.names().contains(name + "_bucket"));
    }

    @Test
    @Order(3)
    void oneTraceFollowsAPageThroughTheRoles() {
        publish("parks");
        String traced = "4bf92f3577b34da6a3ce929d0e0e4736";
        String untraced = "5bf92f3577b34da6a3ce929d0e0e4736";
        visitor.with("traceparent", "00-" + untraced + "-00f067aa0ba902b7-00")
                .get("/sitemap/")
                .expect(200);
        visitor.with("traceparent", "nonsense").get("/atoz/").expect(200);
        String request = visitor.with("traceparent", "00-" + traced + "-00f067aa0ba902b7-01")
                .get("/parks/?secret=hunter2")
                .expect(200)
                .header("X-Request-Id");

        await().untilAsserted(() -> assertThat(collector.trace(traced).stream().map(span -> lineage(span, traced)))
                .contains(
                        "masthead-gateway: GET /* > masthead-gateway: GET content > masthead-content: GET /page > masthead-content: SQL content",
                        "masthead-gateway: GET /* > masthead-gateway: POST renderer > masthead-renderer: POST /render > masthead-renderer: render")
                .allMatch(lineage -> lineage.startsWith("masthead-gateway: GET /*")));
        Span root = collector.trace(traced).stream()
                .map(Received::span)
                .filter(span -> span.getName().equals("GET /*"))
                .findFirst()
                .orElseThrow();
        assertThat(HexFormat.of().formatHex(root.getParentSpanId().toByteArray()))
                .isEqualTo("00f067aa0ba902b7");
        assertThat(Collector.attribute(root.getAttributesList(), "url.path")).isEqualTo("/parks/");
        assertThat(Collector.attribute(root.getAttributesList(), "masthead.request_id"))
                .isEqualTo(request);
        assertThat(collector.trace(traced).toString()).doesNotContain("hunter2");
        assertThat(collector.trace(untraced)).isEmpty();
    }

    private static String lineage(Received child, String trace) {
        return collector.trace(trace).stream()
                .filter(parent -> parent.span().getSpanId().equals(child.span().getParentSpanId()))
                .map(parent -> lineage(parent, trace) + " > " + child.name())
                .findFirst()
                .orElse(child.name());
    }

    @Test
    @Order(4)
    void theCronJobWritesAnArchiveThatCanBePipedBackIn() throws Exception {
        assertThat(cluster.complete("backup")).as(() -> cluster.log("backup")).isZero();

        var archives = Path.of(cluster.local("backup", "/backups")).toFile().listFiles();
        assertThat(archives).hasSize(1);
        Process check = cluster.command("backup", List.of("restore", "--check", "-"))
                .redirectInput(archives[0])
                .redirectErrorStream(true)
                .start();
        assertThat(new String(check.getInputStream().readAllBytes(), UTF_8)).contains("is whole", "accounts, content");
    }

    @Test
    @Order(5)
    void helmTestAndTheStatusPageNoticeARoleThatHasStopped() throws Exception {
        assertThat(cluster.complete("test")).as(() -> cluster.log("test")).isZero();

        assertThat(cluster.terminate("scheduler")).isZero();

        assertThat(cluster.complete("test")).isOne();
        assertThat(cluster.log("test")).containsPattern("scheduler +down").containsPattern("content +up");
        JsonNode status = administrator.get("/api/v1/status").json();
        assertThat(status.has("scheduler")).isFalse();
        assertThat(status.at("/index/available").asBoolean()).isTrue();
        assertThat(Jsoup.parse(administrator.get("/admin/status/").expect(200).text())
                        .text())
                .contains("Not fully running: scheduler.", "scheduler Down", "renderer Up");
    }

    @Test
    @Order(6)
    void theImageNeedsNeitherRootNorAWritableFileSystem() throws Exception {
        assertThat(image.config().get("User").asText()).isEqualTo("1000:1000");
        assertThat(image.files()).isEqualTo(imageAtFirst);
        assertThat(Chart.read(Chart.FOLDER.resolve("templates/NOTES.txt")))
                .contains(image.config().at("/Entrypoint/0").asText() + " restore -");
    }
}
