package org.masthead.platform.kit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.vertx.core.http.HttpMethod;
import java.io.ByteArrayInputStream;
import java.time.Clock;
import java.time.LocalDate;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.masthead.platform.config.Settings;
import org.masthead.platform.http.Caller;
import org.masthead.platform.http.Problem;
import org.masthead.platform.http.ServiceClient;
import org.masthead.platform.json.Json;
import org.masthead.platform.pages.PageRequest;
import org.masthead.platform.pages.Visit;
import org.masthead.platform.service.Node;
import org.masthead.platform.service.Platform;
import org.masthead.platform.service.PlatformSettings;
import org.masthead.platform.service.Service;
import org.masthead.platform.sites.Mount;
import org.masthead.platform.testing.RandomText;
import org.masthead.platform.testing.TestService;
import org.masthead.platform.url.Origin;
import org.masthead.platform.url.Query;
import org.masthead.platform.url.Url;

class KitTest {
    private static final Words ANY = Words.of("Label", "Beschriftung");
    private static final Notice SAVED = new Notice("Saved.", "Gespeichert.");
    private static final Parameter<String> NAME =
            Parameters.text("name", ANY, 10).required();
    private static final Parameter<Long> SEATS =
            Parameters.integer("seats", ANY, 1, 9).orElse(2L);
    private static final Parameter<LocalDate> DAYS =
            Parameters.date("days", ANY).array(1, 2);
    private static final Parameter<String> ROOM = Parameters.choice("room", ANY);
    private static final Parameter<String> SECRET = Parameters.password("secret", ANY, "off");
    private static final Parameter<String> PLAN = Parameters.file("plan", ANY);
    private static final List<String> BOOKED = new CopyOnWriteArrayList<>();

    private static final Form<List<Integer>> FORM = Form.<List<Integer>>of(
                    "booking",
                    Ui.panel(
                            ANY,
                            Fields.field(NAME),
                            Fields.field(SEATS),
                            Fields.field(DAYS),
                            Fields.field(SECRET),
                            Fields.field(PLAN)),
                    Fields.choice(ROOM, _ -> List.of(new Widget.Option("hall", ANY))),
                    Fields.button("book", ANY, Ui.Tone.PRIMARY),
                    Ui.when(List::isEmpty, Fields.button("hidden", ANY, Ui.Tone.DANGER)))
            .starting((_, data) -> data.set(NAME, "Ada"))
            .checking((_, data) -> data.find(ROOM)
                    .filter(_ -> data.get(SEATS) > 5)
                    .ifPresent(_ -> data.refuse(null, Words.of("Too many.", "Zu viele."))))
            .on("book", (state, data) -> {
                if (data.get(NAME).equals("Taken")) {
                    throw Problem.invalid("booking.name", "This is required.");
                }
                BOOKED.add(data.get(NAME) + " " + data.get(SEATS) + " " + data.all(DAYS)
                        + data.uploads(PLAN).stream()
                                .map(file -> file.name() + ":" + file.length())
                                .toList());
                return Outcome.go(state.here(), SAVED);
            })
            .on("hidden", (_, _) -> {
                throw new AssertionError("A button that is not shown was pressed");
            });

    private static final Screen<List<Integer>> SCREEN = Screen.of(
            "test",
            "test",
            ANY,
            numbers("a"),
            new Tabs<List<Integer>>(
                    "t", List.of(new Tabs.Tab<>("form", ANY, FORM), new Tabs.Tab<>("list", ANY, numbers("b")))));

    private static Node node;

    private static Component<List<Integer>> numbers(String name) {
        var table = new Table<Integer>(
                name, ANY, List.of(new Table.Column<>(ANY, "n", Ui.text(Text.from(n -> n)))), Ui.empty(ANY));
        return new Paginator<List<Integer>, Integer>(
                name,
                2,
                (state, offset, limit) -> Paginator.Rows.of(
                        table.order(state).filter(Table.Order::descending).isPresent()
                                ? state.model().reversed()
                                : state.model(),
                        offset,
                        limit),
                table);
    }

    @BeforeAll
    static void start() {
        Phrasebook phrases = Phrasebook.of();
        Function<Platform, Service> service = _ -> new TestService(
                "test",
                routes -> routes.any(Visit.PAGE_ROUTE, call -> {
                    var request = new PageRequest(call);
                    try (var interaction =
                            new Interaction(request, phrases, request.language(Words.LANGUAGES), 1 << 20)) {
                        return SCREEN.serve(interaction, List.of(1, 2, 3, 4, 5)).toReply(request);
                    }
                }));
        node = Node.start(
                Settings.defaults().with(PlatformSettings.MANAGEMENT_PORT, 0), Clock.systemUTC(), List.of(service));
    }

    @AfterAll
    static void stop() {
        node.close();
    }

    @BeforeEach
    void forget() {
        BOOKED.clear();
    }

    private static ServiceClient.Answer send(String query, String language, String type, String body) {
        var url = new Url(Origin.parse("http://localhost"), "", "/app/", "/", Query.parse(query));
        return node.platform()
                .client()
                .request(
                        Caller.service("test"),
                        body.isEmpty() ? HttpMethod.GET : HttpMethod.POST,
                        "test",
                        Visit.PAGE_ROUTE)
                .compose(request -> request.putHeader(
                                Visit.HEADER,
                                Json.header(new Visit("main", 1, new Mount("/app/", "test", ""), url, language)))
                        .putHeader("Content-Type", type)
                        .send(body)
                        .compose(ServiceClient.Answer::of))
                .await();
    }

    private static ServiceClient.Answer post(String fields) {
        return send("a.page=2", "de", "application/x-www-form-urlencoded", "form=booking&do.book~=x&" + fields);
    }

    private static String at(ServiceClient.Answer answer, String path) throws Exception {
        byte[] xml =
                answer.ok().body().toString().replaceAll("(</?)[a-z]+:", "$1").getBytes(UTF_8);
        return XPathFactory.newDefaultInstance()
                .newXPath()
                .evaluate(
                        path,
                        DocumentBuilderFactory.newDefaultInstance()
                                .newDocumentBuilder()
                                .parse(new ByteArrayInputStream(xml)));
    }

    @Test
    void aFirstDisplayHasStartingValuesAndDefaultsButNoErrors() throws Exception {
        ServiceClient.Answer page = send("", "en", "", "");
        assertThat(
                        at(
                                page,
                                "concat(//*[@name='name']/@value, //*[@name='seats']/@value, count(//formErrors), //form/@enctype)"))
                .isEqualTo("Ada20multipart/form-data");
    }

    @Test
    void aValidSubmissionRunsItsActionAndComesBackWithItsNoticeAndState() throws Exception {
        String location =
                post("name=Bo&seats=&days=2030-01-01&days=2030-01-02").headers().get("Location");
        assertThat(BOOKED).containsExactly("Bo 2 [2030-01-01, 2030-01-02][]");
        ServiceClient.Answer page = send(location.split("\\?")[1], "de", "", "");
        assertThat(at(page, "concat(//notice, //table[@name='a']/row[1])")).isEqualTo("Gespeichert.3");
    }

    @Test
    void anInvalidOneRunsNothingAndKeepsAllThatWasTypedButPasswords() throws Exception {
        ServiceClient.Answer page =
                post("name=%3Cfar+too+long%3E&seats=lots&days=2030-02-30&room=cellar&secret=hunter2");
        assertThat(BOOKED).isEmpty();
        assertThat(
                        at(
                                page,
                                "concat(count(//formErrors[@id]), //formWidget[@name='name']/@value, //formWidget[@name='seats']/@value)"))
                .isEqualTo("4<far too long>lots");
        assertThat(at(page, "//formErrors[@id='name']/@message")).isEqualTo("Verwenden Sie höchstens 10 Zeichen.");
        assertThat(page.body().toString()).doesNotContain("hunter2");
    }

    @Test
    void theWholeFormsCheckAndTheActionsRefusalAreShownInTheUsersLanguage() throws Exception {
        assertThat(at(post("name=Bo&seats=6&room=hall&days=2030-01-01"), "//formErrors[not(@id)]/@message"))
                .isEqualTo("Zu viele.");
        assertThat(at(post("name=Taken&days=2030-01-01"), "//formErrors[@id='name']/@message"))
                .isEqualTo("Diese Angabe ist erforderlich.");
        assertThat(BOOKED).isEmpty();
    }

    @Test
    void anArrayKeepsToItsCountAndReadsItsOwnEncoding() throws Exception {
        assertThat(at(post("name=Bo"), "//formErrors/@message")).contains("mindestens 1");
        assertThat(at(post("name=Bo&days=2030-01-01&days[]=2030-01-02,2030-01-03"), "//formErrors/@message"))
                .contains("höchstens 2");
        var random = new Random(10);
        Parameter<String> words = Parameters.<String>of("w", ANY, Widget.HIDDEN, text -> text, text -> text)
                .array(0, 9);
        for (int i = 0; i < 500; i++) {
            List<String> values = Stream.generate(() -> "," + RandomText.of(random))
                    .limit(random.nextInt(5))
                    .toList();
            assertThat(words.read(words.typed(Query.EMPTY.with("w[]", words.encode(values))::all)))
                    .isEqualTo(values);
        }
    }

    @Test
    void whatIsNotShownCannotBeSubmitted() throws Exception {
        assertThat(at(
                        send("", "en", "text/plain", "form=booking&do.hidden~=x&name=Bo&days=2030-01-01"),
                        "//formErrors/@message"))
                .contains("no longer");
        assertThat(send("t.tab=list", "en", "text/plain", "form=booking&do.book~=x&name=Bo&days=2030-01-01")
                        .status())
                .isEqualTo(403);
        assertThat(BOOKED).isEmpty();
    }

    @Test
    void eachComponentChangesItsOwnStateAndKeepsTheOthers() throws Exception {
        ServiceClient.Answer page = send("a.page=2&t.tab=list&b.sort=-n&b.page=3&junk=1", "en", "", "");
        assertThat(at(page, "concat(//table[@name='a']/row[1], //table[@name='b']/row[1])"))
                .isEqualTo("31");
        assertThat(at(page, "//table[@name='a']/column/@href").split("[?&]"))
                .containsExactlyInAnyOrder("/app/", "a.sort=n", "t.tab=list", "b.sort=-n", "b.page=3");
    }

    @Test
    void aFileArrivesWithItsFormAndTooManyFieldsAreRefused() {
        String body = Stream.of(
                        "form\"\r\n\r\nbooking",
                        "do.book~\"\r\n\r\nx",
                        "name\"\r\n\r\nZoë",
                        "days\"\r\n\r\n2030-01-01",
                        "plan\"; filename=\"plän.txt\"\r\nContent-Type: text/plain\r\n\r\n" + "x".repeat(300_000))
                .collect(Collectors.joining(
                        "\r\n--b\r\nContent-Disposition: form-data; name=\"",
                        "--b\r\nContent-Disposition: form-data; name=\"",
                        "\r\n--b--\r\n"));
        assertThat(send("", "en", "multipart/form-data; boundary=b", body).status())
                .isEqualTo(303);
        assertThat(BOOKED).containsExactly("Zoë 2 [2030-01-01][plän.txt:300000]");
        assertThat(post("a=1&".repeat(5000)).status()).isEqualTo(413);
    }
}
