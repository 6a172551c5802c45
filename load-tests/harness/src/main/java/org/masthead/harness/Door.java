package org.masthead.harness;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpHeaders;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.Map;
import org.masthead.platform.json.Json;

/** An HTTP port on loopback. Calls block, and one that gets no answer has the status 0. */
public record Door(int port) {
    private static final Duration PATIENCE = Duration.ofMinutes(2);
    private static final HttpClient HTTP = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .proxy(HttpClient.Builder.NO_PROXY)
            .build();

    public record Reply(int status, HttpHeaders headers, String body) {
        public boolean isOk() {
            return status / 100 == 2;
        }

        public Reply ok() {
            if (!isOk()) {
                throw new IllegalStateException("Status " + status + ": " + body);
            }
            return this;
        }

        public JsonNode json() {
            return Json.read(ok().body, JsonNode.class);
        }

        public String header(String name) {
            return headers.firstValue(name).orElse("");
        }
    }

    public String url(String target) {
        return "http://127.0.0.1:" + port + target;
    }

    public Reply get(String target) {
        return send(request(target));
    }

    public HttpRequest.Builder request(String target) {
        return HttpRequest.newBuilder(URI.create(url(target))).timeout(PATIENCE);
    }

    /** The sum of the Prometheus samples whose name and labels begin like this. */
    public double metric(String start) {
        return get("/metrics")
                .ok()
                .body()
                .lines()
                .filter(line -> line.startsWith(start))
                .mapToDouble(line -> Double.parseDouble(line.substring(line.lastIndexOf(' ') + 1)))
                .sum();
    }

    public static Reply send(HttpRequest.Builder request) {
        try {
            HttpResponse<String> response = HTTP.send(request.build(), HttpResponse.BodyHandlers.ofString());
            return new Reply(response.statusCode(), response.headers(), response.body());
        } catch (IOException e) {
            return new Reply(0, HttpHeaders.of(Map.of(), (_, _) -> true), e.toString());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException("Interrupted", e);
        }
    }
}
