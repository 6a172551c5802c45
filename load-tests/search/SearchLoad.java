import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Measures search on a running site: {@code SearchLoad URL ITEMS}, with a token in MASTHEAD_TOKEN. */
public final class SearchLoad {
    private static final int VOCABULARY = 50_000;

    private static final int QUERIES = 1000;
    private static final Duration PATIENCE = Duration.ofMinutes(30);
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    private final String site;

    private SearchLoad(String site) {
        this.site = site;
    }

    public static void main(String[] arguments) throws Exception {
        int items = Integer.parseInt(arguments[1]);
        if (arguments[0].equals("pages")) {
            printPages(items);
            return;
        }
        var load = new SearchLoad(arguments[0]);
        until(load::answers, 500);
        until(() -> load.api("/search?terms=everywhere", null).contains("\"total\":" + items + ","), 2000);
        String engine = first("\"engine\":\"(\\w+)", load.api("/search/index", null));
        load.latencies("/search/?terms=", 1);
        report(engine + ", whole page", load.latencies("/search/?terms=", 2));
        report(engine + ", API", load.latencies("/api/v1/search?terms=", 3));
        report(engine + ", from publishing to found", load.freshness(engine));
        if (engine.equals("lucene")) {
            System.out.printf("%s, rebuild: %.0f s%n", engine, load.rebuild() / 1000);
        }
    }

    /** Prints pages of 250 words for fill.sql: number, hours of age, title, lead and body. */
    private static void printPages(int items) {
        var random = new Random(0);
        var out = new PrintWriter(new BufferedOutputStream(System.out), false, StandardCharsets.UTF_8);
        for (int i = 0; i < items; i++) {
            out.println(i + "\t" + (1 + random.nextInt(40_000)) + "\t" + words(random, 5) + "\t" + words(random, 20)
                    + "\t" + words(random, 225));
        }
        out.flush();
    }

    /** One anonymous client. Of ten queries, five are one word, three are two, one is a phrase and one is misspelt. */
    private double[] latencies(String target, long seed) throws Exception {
        var random = new Random(seed);
        double[] millis = new double[QUERIES];
        for (int i = 0; i < QUERIES; i++) {
            String terms = switch (i % 10) {
                case 0 -> "\"" + words(random, 2) + "\"";
                case 1 -> words(random, 1) + "xq";
                case 2, 3, 4 -> words(random, 2);
                default -> words(random, 1);
            };
            String filter = i % 7 == 0 ? "&type=article&date=year" : "";
            long began = System.nanoTime();
            HttpResponse<String> reply =
                    send(request(target + URLEncoder.encode(terms, StandardCharsets.UTF_8) + filter));
            millis[i] = millisSince(began);
            if (reply.statusCode() != 200 || reply.body().contains("Search is unavailable")) {
                throw new IOException("The search for " + terms + " failed: " + reply.body());
            }
        }
        return millis;
    }

    private double[] freshness(String engine) throws Exception {
        double[] millis = new double[20];
        for (int i = 0; i < millis.length; i++) {
            String name = engine + i;
            String id = id(api("/sections/content/items", """
                    {"type": "page", "name": "%s", "language": "en", "title": "%1$s"}""".formatted(name)));
            long began = System.nanoTime();
            api("/items/" + id + "/publish", "{}");
            until(() -> api("/search?terms=" + name, null).contains("\"total\":1,"), 10);
            millis[i] = millisSince(began);
        }
        return millis;
    }

    private double rebuild() throws Exception {
        long began = System.nanoTime();
        api("/search/index/rebuild", "{}");
        until(() -> !api("/search/index", null).contains("\"total\""), 500);
        return millisSince(began);
    }

    /** Invented words whose frequency falls with their rank, as in a real language. */
    private static String words(Random random, int count) {
        return Stream.generate(() -> word((int) Math.pow(VOCABULARY, random.nextDouble())))
                .limit(count)
                .collect(Collectors.joining(" "));
    }

    private static String word(int rank) {
        var word = new StringBuilder();
        for (int rest = rank + 60; rest > 0; rest /= 60) {
            word.append("bdfgklmnprtv".charAt(rest % 12)).append("aeiou".charAt(rest / 12 % 5));
        }
        return word.append('k').toString();
    }

    private static void report(String what, double[] millis) {
        Arrays.sort(millis);
        List<Double> at = Stream.of(50, 95, 100)
                .map(percent -> millis[Math.ceilDiv(millis.length * percent, 100) - 1])
                .toList();
        System.out.printf("%s: median %.1f ms, p95 %.1f ms, most %.1f ms%n", what, at.get(0), at.get(1), at.get(2));
    }

    private boolean answers() throws InterruptedException {
        try {
            return send(request("/")).statusCode() == 200;
        } catch (IOException notYet) {
            return false;
        }
    }

    private static void until(Callable<Boolean> condition, long pause) throws Exception {
        for (long began = System.nanoTime(); !condition.call(); Thread.sleep(pause)) {
            if (millisSince(began) > PATIENCE.toMillis()) {
                throw new IOException("The site did not get there in " + PATIENCE.toMinutes() + " minutes.");
            }
        }
    }

    /** @param body null for a GET */
    private String api(String path, String body) throws Exception {
        HttpRequest.Builder request =
                request("/api/v1" + path).header("Authorization", "Bearer " + System.getenv("MASTHEAD_TOKEN"));
        return send(body == null ? request : request.POST(HttpRequest.BodyPublishers.ofString(body)))
                .body();
    }

    private HttpRequest.Builder request(String target) {
        return HttpRequest.newBuilder(URI.create(site + target)).timeout(Duration.ofMinutes(3));
    }

    private static HttpResponse<String> send(HttpRequest.Builder request) throws IOException, InterruptedException {
        return HTTP.send(request.build(), HttpResponse.BodyHandlers.ofString());
    }

    private static String id(String json) throws IOException {
        return first("\"id\":\"([^\"]+)", json);
    }

    private static String first(String pattern, String text) throws IOException {
        Matcher found = Pattern.compile(pattern).matcher(text);
        if (!found.find()) {
            throw new IOException(text);
        }
        return found.group(1);
    }

    private static double millisSince(long nanos) {
        return (System.nanoTime() - nanos) / 1e6;
    }
}
