package org.masthead.app.client;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.datatype.jsr310.JavaTimeModule;
import java.io.IOException;
import java.net.ConnectException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublisher;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.time.Duration;
import java.util.function.Function;
import org.masthead.platform.http.Caller;
import org.masthead.platform.http.ServiceClient;

/**
 * A client of one site's API. Paths are relative to {@code /api/v1/}. Every call blocks, and throws
 * {@link ApiException} unless the site answers with success. Safe to share between threads.
 */
public final class ApiClient implements AutoCloseable {
    private static final Duration CONNECT_TIMEOUT = Duration.ofSeconds(10);
    private static final Duration CALL_TIMEOUT = Duration.ofMinutes(10);
    private static final ObjectMapper JSON = new ObjectMapper()
            .registerModule(new JavaTimeModule())
            .setDefaultPropertyInclusion(JsonInclude.Include.NON_NULL)
            .disable(SerializationFeature.WRITE_DATES_AS_TIMESTAMPS)
            .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES);

    private final String site;
    private final Function<String, HttpRequest.Builder> authorized;

    // Redirects are not followed: the token must go to the named site and nowhere else.
    private final HttpClient http = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .connectTimeout(CONNECT_TIMEOUT)
            .build();

    /** A document with the ETag that a change to it must present. */
    public record Versioned<T>(T value, String etag) {}

    /** @param site the site's address, with its context path if it has one */
    public ApiClient(URI site, String token) {
        this.site = site.toString().replaceFirst("/+$", "");
        this.authorized = path -> HttpRequest.newBuilder(URI.create(this.site + "/api/v1/" + path))
                .header("Authorization", "Bearer " + token);
    }

    private ApiClient(String site, Function<String, HttpRequest.Builder> authorized) {
        this.site = site;
        this.authorized = authorized;
    }

    /** For a role that acts for a user: it reaches sites, forums and content on their internal ports, with no token. */
    public static ApiClient internal(ServiceClient roles, Caller caller) {
        return new ApiClient(
                "the content service",
                path -> roles.signed(
                        caller,
                        path.startsWith("sites") ? "gateway" : path.startsWith("forums") ? "forum" : "content",
                        "/api/v1/" + path));
    }

    /** Encodes text as one path segment or query value. */
    public static String encode(String text) {
        return URLEncoder.encode(text, UTF_8).replace("+", "%20");
    }

    public <T> T get(String path, Class<T> reply) {
        return getVersioned(path, reply).value();
    }

    public <T> Versioned<T> getVersioned(String path, Class<T> reply) {
        HttpResponse<String> response = send(request(path).GET());
        return new Versioned<>(
                read(response, reply), response.headers().firstValue("ETag").orElse("*"));
    }

    public <T> T post(String path, Object body, Class<T> reply) {
        return read(send(withJson("POST", path, body)), reply);
    }

    public void put(String path, Object body) {
        send(withJson("PUT", path, body));
    }

    /** Replaces a document, unless someone changed it since it was read (status 412). */
    public void putVersioned(String path, Versioned<?> document) {
        send(withJson("PUT", path, document.value()).header("If-Match", document.etag()));
    }

    public void delete(String path) {
        send(request(path).DELETE());
    }

    /** Sends a body that is not JSON, such as a file. */
    public <T> T upload(String method, String path, String mediaType, BodyPublisher body, Class<T> reply) {
        return read(send(request(path).header("Content-Type", mediaType).method(method, body)), reply);
    }

    @Override
    public void close() {
        http.shutdownNow();
    }

    private HttpRequest.Builder request(String path) {
        return authorized.apply(path).timeout(CALL_TIMEOUT).header("Accept", "application/json");
    }

    private HttpRequest.Builder withJson(String method, String path, Object body) {
        try {
            return request(path)
                    .header("Content-Type", "application/json")
                    .method(method, BodyPublishers.ofByteArray(JSON.writeValueAsBytes(body)));
        } catch (JsonProcessingException e) {
            throw new IllegalArgumentException("Not expressible as JSON: " + body.getClass(), e);
        }
    }

    private HttpResponse<String> send(HttpRequest.Builder request) {
        try {
            HttpResponse<String> response = Politely.send(http, request.build(), BodyHandlers.ofString(UTF_8));
            if (response.statusCode() >= 300) {
                throw new ApiException(explain(response), response.statusCode(), response.body());
            }
            return response;
        } catch (ConnectException e) {
            throw new ApiException(
                    "Nothing answers at " + site + ": start the site with 'masthead serve', or name it with --url.", e);
        } catch (IOException e) {
            throw new ApiException("The connection to " + site + " failed: " + e.getMessage(), e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new ApiException("Interrupted while waiting for " + site + ".", e);
        }
    }

    private String explain(HttpResponse<String> response) {
        int status = response.statusCode();
        if (status == 401) {
            return site + " does not accept the token in " + SiteOptions.TOKEN_VARIABLE + ".";
        }
        if (status < 400) {
            String location = response.headers().firstValue("Location").orElse("another address");
            return site + " redirects to " + location + ": give --url the site's own address.";
        }
        String unexplained = site + " answered HTTP " + status + " for "
                + response.uri().getPath() + ": is that the address of a Masthead site?";
        try {
            JsonNode problem = JSON.readTree(response.body());
            return problem.path("detail").asText(problem.path("title").asText(unexplained));
        } catch (JsonProcessingException e) {
            return unexplained;
        }
    }

    private <T> T read(HttpResponse<String> response, Class<T> reply) {
        try {
            return JSON.readValue(response.body().isEmpty() ? "{}" : response.body(), reply);
        } catch (JsonProcessingException e) {
            throw new ApiException(site + " did not answer as a Masthead site does: check --url.", e);
        }
    }
}
