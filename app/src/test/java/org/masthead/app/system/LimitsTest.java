package org.masthead.app.system;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.awaitility.Awaitility.await;

import io.vertx.core.http.HttpMethod;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.imageio.ImageIO;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.masthead.app.testing.MastheadProcess;
import org.masthead.app.testing.RunningSite;
import org.masthead.app.testing.TestUser;
import org.masthead.platform.service.PlatformSettings;
import org.masthead.platform.testing.Article;
import org.masthead.platform.testing.TestDatabase;
import org.masthead.platform.testing.TestVisitor;
import org.masthead.platform.testing.TestVisitor.Response;

/** Goes past the limits of docs/limits.md on one real server, which ends if it runs out of its little memory. */
class LimitsTest {
    private static final String ASSETS = "/api/v1/sections/content/assets?name=";
    private static final String IMPORT = "/admin/import/";
    private static final String ITEMS = "/api/v1/sections/content/items";
    private static final String AS_ADMINISTRATOR =
            " HTTP/1.1\r\nHost: x\r\nAuthorization: Bearer " + RunningSite.TOKEN + "\r\n";
    private static final int PER_MINUTE = 5;
    private static final int CONNECTIONS = 200;

    private static MastheadProcess server;
    private static TestVisitor visitor;
    private static TestVisitor admin;

    @BeforeAll
    static void start(@TempDir Path data) {
        server = new MastheadProcess(
                Map.of(
                        "JAVA_TOOL_OPTIONS",
                        "-Xmx192m -XX:MaxDirectMemorySize=64m -XX:+ExitOnOutOfMemoryError",
                        "MASTHEAD_DATABASE_URL",
                        TestDatabase.settings()
                                .get(PlatformSettings.DATABASE_URL)
                                .toString(),
                        "MASTHEAD_DATABASE_USER",
                        "postgres",
                        "MASTHEAD_DATABASE_CONNECTIONS",
                        "4",
                        "MASTHEAD_ADMIN_TOKEN",
                        RunningSite.TOKEN,
                        "MASTHEAD_GATEWAY_PROXIES",
                        "1",
                        "MASTHEAD_GATEWAY_REQUESTS_PER_MINUTE",
                        "" + PER_MINUTE,
                        "MASTHEAD_GATEWAY_MAX_CONNECTIONS",
                        "" + CONNECTIONS,
                        "MASTHEAD_GATEWAY_SLOW_CLIENT_TIMEOUT",
                        "1s"),
                "serve",
                "--data=" + data,
                "--port=0",
                "--management-port=0");
        visitor = new TestVisitor(Integer.parseInt(server.awaitOutput("http://127.0.0.1:(\\d+)/")));
        admin = visitor.withToken(RunningSite.TOKEN);
    }

    @AfterEach
    void theServerLivesOn() {
        visitor.get("/").expect(200);
        admin.get(ITEMS).expect(200);
        assertThat(server.err()).doesNotContain("java.lang.OutOfMemory", "OutOfDirectMemory");
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    @Test
    void theRequestLineAndHeaders() throws IOException {
        try (Socket line = open("GET /?q=" + "x".repeat(8192) + " HTTP/1.1\r\n\r\n");
                Socket headers = open("GET / HTTP/1.1\r\nCookie: " + "x".repeat(32_768) + "\r\n\r\n")) {
            assertThat(status(line)).isEqualTo("414");
            assertThat(status(headers)).isEqualTo("431");
        }
    }

    @Test
    void oneConnectionTooManyIsToldSoAndItsPlaceComesBack() throws IOException {
        var crowd = new ArrayList<Socket>();
        var statuses = new ArrayList<String>();
        for (int i = 0; i <= CONNECTIONS; i++) {
            crowd.add(open("GET /robots.txt HTTP/1.1\r\nHost: x\r\n\r\n"));
            statuses.add(status(crowd.getLast()));
        }
        String refusal = new String(crowd.getLast().getInputStream().readAllBytes(), UTF_8);
        for (Socket socket : crowd) {
            socket.close();
        }

        assertThat(statuses).startsWith("200").endsWith("503").isSorted();
        assertThat(refusal).contains("Retry-After", "too many connections");
        await().untilAsserted(() -> {
            try (Socket later = open("GET /robots.txt HTTP/1.1\r\nHost: x\r\n\r\n")) {
                assertThat(status(later)).isEqualTo("200");
            }
        });
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            200 | POST /sections/content/imports/items | {'items':[%s]} | {'source':'#','item':{'type':'article','name':'n#','language':'en','title':'T'}}
            1000 | POST /sections/content/imports/ids | {'sources':[%s]} | 's#'
            200 | POST /sections/content/items | {'type':'article','name':'n','language':'en','title':'T','categories':[%s]} | 'content.category:#'
            500 | POST /sections/content/items | {'type':'multi-part-article','name':'n','language':'en','title':'T','fields':{'sections':[%s]}} | {'title':'#'}
            500 | POST /releases | {'title':'R','entries':[%s]} | {'item':'content.item:#'}
            200 | POST /previews | {'drafts':[%s]} | 'content.item:#'
            200 | PUT /types/wide | {'key':'wide','label':'W','fields':[%s]} | {'name':'f#','label':'F','kind':'text'}
            10 | PUT /workflows/long | {'title':'L','approvals':[%s]} | {'name':'#'}
            20 | PUT /lifecycles/long | {'title':'L','phases':[%s]} | {'name':'#','effect':'none'}
            200 | PUT /sites/wide | {'name':'W','hosts':[%s],'mounts':[]} | 'h#.test'
            """)
    void aListWithOneEntryTooMany(int most, String route, String body, String entry) {
        String entries = IntStream.rangeClosed(1, most + 1)
                .mapToObj(n -> entry.replace("#", "" + n))
                .collect(Collectors.joining(","));
        String[] methodAndPath = route.split(" ");

        Response answer = admin.with("Content-Type", "application/json")
                .send(
                        HttpMethod.valueOf(methodAndPath[0]),
                        "/api/v1" + methodAndPath[1],
                        body.replace("%s", entries).replace('\'', '"').getBytes(UTF_8));

        assertThat(answer.status()).as(answer::text).isIn(413, 422);
        assertThat(answer.json().get("detail").asText()).containsPattern("\\b" + most + "\\b");
    }

    @Test
    void anExportThatNestsTooDeeplyAndMediaThatUnpackToTooMuch() throws IOException {
        String export =
                "<rss xmlns:wp='http://wordpress.org/export/1.2/'><channel><wp:wxr_version>1.2</wp:wxr_version>%s</channel></rss>";
        assertThat(dryRun(export.formatted("<a>".repeat(1_000_000)), zip(1, "a", 1)))
                .contains("100 levels");
        assertThat(dryRun(export.formatted(""), zip(200_001, "", 0))).contains("200,000 files");

        // The directory at a zip's end says how long each file is; this one claims all but 4 GB for the second of two.
        byte[] media = zip(2, "a".repeat(1 << 20), 1);
        int second = new String(media, ISO_8859_1).lastIndexOf("PK\1\2");
        ByteBuffer.wrap(media).order(ByteOrder.LITTLE_ENDIAN).putInt(second + 24, 0xFFFF_FF00);
        assertThat(dryRun(export.formatted(""), media)).contains("4 GB");
    }

    /** Gives what the import screen says against the files. */
    private static String dryRun(String export, byte[] media) throws IOException {
        String part = "--cut\r\nContent-Disposition: form-data; name=%s\r\n\r\n%s";
        var form = new ByteArrayOutputStream();
        form.write((part.formatted("\"form\"", "import\r\n")
                        + part.formatted("\"do.check~\"", "\r\n")
                        + part.formatted("\"section\"", "content\r\n")
                        + part.formatted("\"export\"; filename=\"blog.xml\"", export + "\r\n")
                        + part.formatted("\"media\"; filename=\"uploads.zip\"", ""))
                .getBytes(UTF_8));
        form.write(media);
        form.write("\r\n--cut--\r\n".getBytes(UTF_8));
        admin.with("Content-Type", "multipart/form-data; boundary=cut")
                .send(HttpMethod.POST, IMPORT, form.toByteArray())
                .expect(303);
        String verdict = await().atMost(Duration.ofSeconds(60))
                .until(() -> admin.get(IMPORT).text(), page -> page.contains("Start another"));
        TestUser.submit(admin, IMPORT, "run", "dismiss").expect(303);
        return Jsoup.parse(verdict).select("main").text();
    }

    @Test
    void aBodyThatIsAnnouncedAsTooLargeIsRefusedBeforeItIsSent() throws IOException {
        admin.post("/api/v1/forums", "{\"key\":\"town\",\"title\":\"Town\",\"attachments\":true}")
                .expect(201);
        Map<String, Long> limits = Map.of(
                "POST " + ITEMS,
                4L << 20,
                "POST /api/v1/sections/content/imports/items",
                16L << 20,
                "PUT /api/v1/types/big",
                256L << 10,
                "POST " + ASSETS + "big.bin",
                512L << 20,
                "POST /api/v1/forums/town/attachments?name=big.bin",
                10L << 20,
                "PUT /api/v1/themes/big/development",
                64L << 20,
                "POST /login/",
                8L << 20);
        for (var limit : limits.entrySet()) {
            try (Socket socket = open(
                    limit.getKey() + AS_ADMINISTRATOR + "Content-Length: " + (limit.getValue() + 1) + "\r\n\r\n{")) {
                assertThat(status(socket)).as(limit.getKey()).isEqualTo("413");
            }
        }
    }

    @Test
    void aBodyOfUnknownLengthIsRefusedWhenItPassesTheLimit() throws IOException {
        byte[] chunk = ("100000\r\n" + " ".repeat(1 << 20) + "\r\n").getBytes(UTF_8);
        try (Socket socket = open("POST " + ITEMS + AS_ADMINISTRATOR + "Transfer-Encoding: chunked\r\n\r\n")) {
            for (int megabytes = 0; megabytes < 5; megabytes++) {
                socket.getOutputStream().write(chunk);
            }
            assertThat(status(socket)).isEqualTo("413");
        }
    }

    @Test
    void largeBodiesThatWouldFillTheHeapTogether() throws IOException {
        byte[] mostOfIt = new byte[7 << 20];
        var crowd = new ArrayList<Socket>();
        for (int i = 0; i < 40; i++) {
            crowd.add(open("POST /login/ HTTP/1.1\r\nHost: x\r\nContent-Length: 8000000\r\n\r\n"));
            crowd.getLast().getOutputStream().write(mostOfIt);
        }
        var statuses = new HashSet<String>();
        for (Socket socket : crowd) {
            try (socket) {
                statuses.add(status(socket));
            }
        }

        // Those that found room never finish, and so run out of time.
        assertThat(statuses).containsOnly("503", "408");
    }

    @Test
    void nestingAndFormFields() {
        refused(admin.post(ITEMS, "{\"fields\":" + "[".repeat(1_000_000)), 400, "deeper than 32");
        refused(put("/api/v1/types/deep", ("key: " + "[".repeat(100_000)).getBytes(UTF_8)), 400, "deeper than 32");
        visitor.send(HttpMethod.POST, "/login/", "a=&".repeat(5000).getBytes(UTF_8))
                .expect(413);
        visitor.with("Content-Type", "multipart/form-data; boundary=b")
                .send(
                        HttpMethod.POST,
                        "/login/",
                        ("--b\r\nContent-Disposition: form-data; name=\"a\"\r\n\r\n1\r\n".repeat(6000) + "--b--")
                                .getBytes(UTF_8))
                .expect(413);
    }

    @Test
    void richTextThatIsTooLongIsRefusedAndVeryDeepTextDoesNoHarm() {
        refused(admin.post(ITEMS, new Article("long", "Long", "x".repeat(1_000_001))), 422, "fields.body");
        String deep = admin.post(ITEMS, new Article("deep", "Deep", "<blockquote>".repeat(10_000) + "The bottom"))
                .expect(201)
                .json()
                .get("id")
                .asText();
        admin.post("/api/v1/items/" + deep + "/publish", "").expect(200);

        assertThat(visitor.get("/deep/").expect(200).text()).contains("The bottom");
    }

    @Test
    void anImageOfTooManyPixelsIsNotDecoded() throws IOException {
        var bytes = new ByteArrayOutputStream();
        ImageIO.write(new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB), "png", bytes);
        ByteBuffer png = ByteBuffer.wrap(bytes.toByteArray()).putInt(16, 10_000).putInt(20, 5001);
        var header = new CRC32();
        header.update(png.array(), 12, 17);
        png.putInt(29, (int) header.getValue());

        refused(admin.send(HttpMethod.POST, ASSETS + "wide.png", png.array()), 413, "pixels");
    }

    @Test
    void aThemeThatUnpacksToTooMuchOrNestsTooDeeply() throws IOException {
        String theme = "/api/v1/themes/big/development";
        refused(put(theme, zip(1, "a".repeat(1 << 20), 300)), 422, "16 MB");
        refused(put(theme, zip(30, "a".repeat(1 << 20), 10)), 422, "64 MB");
        refused(put(theme, zip(5001, "a", 1)), 422, "5000 files");

        put(theme, zip(1, "<a>", 100_000));
        assertThat(admin.post("/api/v1/themes/big/check", "").text()).contains("templates/0.xml", "200");
    }

    @Test
    void pagingAndSearching() {
        refused(admin.get(ITEMS + "?limit=501"), 400, "500");
        visitor.get("/topics/?pageNumber=999999").expect(404);
        visitor.get("/topics/?pageNumber=99999999999999999999").expect(404);
        await().atMost(Duration.ofSeconds(60))
                .untilAsserted(() -> visitor.get("/api/v1/search?page=999999&terms=" + "a+".repeat(4000))
                        .expect(200));
    }

    @Test
    void oneAddressThatAsksTooOftenWaitsButStillGetsCachedPages() {
        TestVisitor eager = visitor.with("X-Forwarded-For", "192.0.2.1");
        await().until(() -> "HIT".equals(visitor.get("/").cache()));

        assertThat(IntStream.range(0, 2 * PER_MINUTE)
                        .map(_ -> eager.get("/api/v1/users/me").status()))
                .startsWith(401, 401, 401, 401, 401)
                .contains(429);
        Response page = eager.get("/absent/").expect(429);

        assertThat(page.header("Retry-After")).matches("[1-9]|1[0-2]");
        assertThat(page.text()).contains("try again");
        eager.get("/").expect(200);
        visitor.with("X-Forwarded-For", "192.0.2.2").get("/api/v1/users/me").expect(401);
    }

    @Test
    void headersAndBodiesThatTrickle() throws IOException {
        try (Socket headers = open("GET / HTTP/1.1\r\nCookie: ");
                Socket body = open("POST " + ITEMS + AS_ADMINISTRATOR + "Content-Length: 100000\r\n\r\n")) {
            for (Socket socket : new Socket[] {headers, body}) {
                await().atMost(Duration.ofSeconds(30)).until(() -> {
                    boolean answered = socket.getInputStream().available() > 0;
                    if (!answered) {
                        socket.getOutputStream().write(' ');
                    }
                    return answered;
                });
                assertThat(status(socket)).isEqualTo("408");
            }
        }
    }

    @Test
    void clientsThatNeverRead() throws IOException {
        String file = admin.send(HttpMethod.POST, ASSETS + "large.bin", new byte[16 << 20])
                .expect(201)
                .json()
                .get("id")
                .asText();
        String download = "GET /api/v1/assets/" + file + "/content" + AS_ADMINISTRATOR + "\r\n";
        String page = "GET / HTTP/1.1\r\nHost: x\r\n\r\n";

        for (String requests : new String[] {download, page.repeat(2000)}) {
            try (Socket deaf = open(requests)) {
                // It goes on asking, so the connection is never idle. A write fails once the server has closed it.
                await().atMost(Duration.ofSeconds(30))
                        .untilAsserted(() -> assertThatIOException()
                                .isThrownBy(() -> deaf.getOutputStream().write(page.getBytes(UTF_8))));
            }
        }
    }

    private static Response put(String path, byte[] body) {
        return admin.send(HttpMethod.PUT, path, body);
    }

    private static void refused(Response answer, int status, String cause) {
        assertThat(answer.expect(status).json().get("detail").asText()).contains(cause);
    }

    private static byte[] zip(int files, String text, int times) throws IOException {
        var bytes = new ByteArrayOutputStream();
        byte[] piece = text.getBytes(UTF_8);
        try (var zip = new ZipOutputStream(bytes)) {
            zip.setLevel(1);
            for (int file = 0; file < files; file++) {
                zip.putNextEntry(new ZipEntry("templates/" + file + ".xml"));
                for (int i = 0; i < times; i++) {
                    zip.write(piece);
                }
            }
        }
        return bytes.toByteArray();
    }

    private static Socket open(String start) throws IOException {
        var socket = new Socket();
        socket.setReceiveBufferSize(4096);
        socket.setSoTimeout(30_000);
        socket.connect(new InetSocketAddress("127.0.0.1", visitor.port()));
        socket.getOutputStream().write(start.getBytes(UTF_8));
        return socket;
    }

    private static String status(Socket socket) throws IOException {
        return new String(socket.getInputStream().readNBytes(12), ISO_8859_1).replaceFirst("HTTP/1.. ", "");
    }
}
