import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Measures how long after its publication an edit is on the three cached pages that name it, and whether an unrelated
 * page stays cached. It adds a category and two items to the site, so give it one that does not matter.
 */
public final class Latency {
    private static final int EDITS = 200;
    private static final int MOST_READS = 1000;
    private static final String ITEM = """
            {"type": "news", "name": "%s", "language": "en", "title": "%s", "categories": ["%s"]}""";

    private final HttpClient http =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final String site;

    private Latency(String site) {
        this.site = site;
    }

    public static void main(String[] args) throws IOException, InterruptedException {
        if (args.length != 1
                || !args[0].matches("http://(127\\.0\\.0\\.1|localhost):[0-9]+")
                || System.getenv("MASTHEAD_TOKEN") == null) {
            System.err.println("usage: MASTHEAD_TOKEN=... java Latency.java http://127.0.0.1:PORT");
            System.exit(2);
        }
        new Latency(args[0]).measure("latency-" + System.currentTimeMillis());
    }

    private void measure(String name) throws IOException, InterruptedException {
        String menu = property("id", api("GET", "/category-trees/topics", "", ""));
        var category = api(
                "POST",
                "/categories",
                "{\"parent\": \"%s\", \"name\": \"%s\", \"title\": \"Latency\"}".formatted(menu, name),
                "");
        var other = api(
                "POST",
                "/sections/content/items",
                ITEM.formatted(name + "-other", "Other", property("id", category)),
                "");
        api("POST", "/items/" + property("id", other) + "/publish", "", "");
        var item = api("POST", "/sections/content/items", ITEM.formatted(name, "Start", property("id", category)), "");
        String path = "/items/" + property("id", item);
        api("POST", path + "/publish", "", "");
        List<String> pages = List.of(property("url", item), property("url", category), "/");
        for (String page : List.of(pages.get(0), pages.get(1), pages.get(2), property("url", other))) {
            get(page);
        }

        var millis = new ArrayList<Double>();
        int stale = 0;
        int kept = 0;
        for (int edit = 0; edit < EDITS; edit++) {
            String title = "Edit " + edit + ".";
            item = api(
                    "PUT",
                    path,
                    ITEM.formatted(name, title, property("id", category)),
                    item.headers().firstValue("ETag").orElseThrow());
            long start = System.nanoTime();
            api("POST", path + "/publish", "", "");
            for (String page : pages) {
                stale += readsUntil(page, title) - 1;
            }
            millis.add((System.nanoTime() - start) / 1e6);
            kept += get(property("url", other)).headers().allValues("X-Cache").contains("HIT") ? 1 : 0;
        }
        System.out.printf("First edit: %.0f ms%n", millis.getFirst());
        millis.sort(null);
        System.out.printf(
                "Median %.0f ms, p99 %.0f ms, most %.0f ms%n",
                millis.get(EDITS / 2), millis.get(EDITS * 99 / 100 - 1), millis.getLast());
        System.out.printf("Stale reads: %d. The unrelated page stayed cached %d times of %d.%n", stale, kept, EDITS);
    }

    private int readsUntil(String page, String text) throws IOException, InterruptedException {
        for (int reads = 1; reads <= MOST_READS; reads++) {
            if (get(page).body().contains(text)) {
                return reads;
            }
        }
        throw new IllegalStateException(page + " never showed " + text);
    }

    private HttpResponse<String> get(String page) throws IOException, InterruptedException {
        return http.send(HttpRequest.newBuilder(URI.create(site + page)).build(), HttpResponse.BodyHandlers.ofString());
    }

    private HttpResponse<String> api(String method, String path, String body, String etag)
            throws IOException, InterruptedException {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(site + "/api/v1" + path))
                .method(method, HttpRequest.BodyPublishers.ofString(body))
                .header("Authorization", "Bearer " + System.getenv("MASTHEAD_TOKEN"));
        HttpResponse<String> response = http.send(
                (etag.isEmpty() ? request : request.header("If-Match", etag)).build(),
                HttpResponse.BodyHandlers.ofString());
        if (response.statusCode() >= 300) {
            throw new IllegalStateException(method + " " + path + ": " + response.body());
        }
        return response;
    }

    private static String property(String name, HttpResponse<String> response) {
        Matcher value = Pattern.compile("\"" + name + "\":\"([^\"]*)\"").matcher(response.body());
        if (!value.find()) {
            throw new IllegalStateException("No " + name + " in " + response.body());
        }
        return value.group(1);
    }
}
