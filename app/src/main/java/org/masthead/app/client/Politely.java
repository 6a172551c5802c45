package org.masthead.app.client;

import java.io.IOException;
import java.net.http.HttpClient;
import java.net.http.HttpHeaders;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandler;
import java.net.http.HttpResponse.BodySubscribers;
import java.time.Duration;
import java.util.Optional;

/** Lets a command that is quicker than a site's request rate wait for its turn instead of failing. */
public final class Politely {
    private static final int MOST_WAITS = 10;

    private Politely() {}

    /** Blocks. A request that got 429 was not acted on, so any may be sent again. */
    public static <T> HttpResponse<T> send(HttpClient http, HttpRequest request, BodyHandler<T> body)
            throws IOException, InterruptedException {
        for (int waits = 0; waits < MOST_WAITS; waits++) {
            HttpResponse<T> response = http.send(
                    request,
                    head -> pause(head.statusCode(), head.headers()).isPresent()
                            ? BodySubscribers.replacing(null)
                            : body.apply(head));
            Optional<Duration> pause = pause(response.statusCode(), response.headers());
            if (pause.isEmpty()) {
                return response;
            }
            Thread.sleep(pause.get());
        }
        return http.send(request, body);
    }

    private static Optional<Duration> pause(int status, HttpHeaders headers) {
        return headers.firstValue("Retry-After")
                .filter(seconds -> status == 429 && seconds.matches("[0-9]{1,2}"))
                .map(seconds -> Duration.ofSeconds(Long.parseLong(seconds)));
    }
}
