package org.masthead.platform.outbound;

import io.vertx.core.Future;
import io.vertx.core.Promise;
import io.vertx.core.Vertx;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpClient;
import io.vertx.core.http.HttpClientResponse;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.RequestOptions;
import io.vertx.core.net.SocketAddress;
import java.io.IOException;
import java.net.InetAddress;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.UnknownHostException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import org.masthead.platform.config.Settings;
import org.masthead.platform.http.Problem;
import org.masthead.platform.http.ServiceClient;
import org.masthead.platform.service.Resources;

/** Calls addresses that users have supplied. It reaches no private network unless allowed, and follows no redirect. */
public final class Outbound {
    public static final Duration DEADLINE = Duration.ofSeconds(10);
    private static final int ADDRESS_LIMIT = 2000;

    private final HttpClient client;
    private final List<String> allowed;

    public Outbound(Vertx vertx, Settings settings) {
        this.client = vertx.createHttpClient();
        this.allowed = settings.get(OutboundSettings.ALLOWED_HOSTS);
    }

    /** Checks what can be known without a look-up, for the moment at which a user types the address. */
    public URI parse(String field, String text) {
        URI uri;
        try {
            uri = new URI(new URI(text.strip()).toASCIIString());
        } catch (URISyntaxException e) {
            throw Problem.invalid(field, "This is not a well-formed address: " + e.getReason() + ".");
        }
        if (text.length() > ADDRESS_LIMIT
                || uri.getHost() == null
                || uri.getUserInfo() != null
                || !String.valueOf(uri.getScheme()).matches("https?")) {
            throw Problem.invalid(field, "Expected an http or https address, without a user name.");
        }
        if (!allowed.contains(uri.getHost()) && isPlainlyPrivate(uri.getHost())) {
            throw Problem.invalid(field, refusal(uri));
        }
        return uri;
    }

    /**
     * Blocks, so call it on a thread of its own. Gives up after {@link #DEADLINE}, or when the body passes the limit.
     *
     * @throws IOException with a message for the user who supplied the address
     */
    public ServiceClient.Answer send(
            HttpMethod method, URI uri, Map<String, String> headers, byte[] body, int responseLimit)
            throws IOException {
        int port = uri.getPort() >= 0 ? uri.getPort() : uri.getScheme().equals("https") ? 443 : 80;
        // Connecting to the very address that was checked leaves a second look-up no chance to answer differently.
        var options = new RequestOptions()
                .setMethod(method)
                .setAbsoluteURI(uri.toString())
                .setServer(SocketAddress.inetSocketAddress(port, resolve(uri).getHostAddress()))
                .setConnectTimeout(DEADLINE.toMillis())
                .putHeader("User-Agent", "Masthead/" + Resources.version());
        headers.forEach(options::putHeader);
        try {
            return client.request(options)
                    .compose(request -> request.send(Buffer.buffer(body))
                            .compose(response -> read(response, responseLimit))
                            .timeout(DEADLINE.toSeconds(), TimeUnit.SECONDS)
                            .onFailure(_ -> request.connection().close()))
                    .await();
        } catch (Exception failure) {
            throw new IOException(
                    failure instanceof TimeoutException ? "There was no answer in time." : failure.getMessage(),
                    failure);
        }
    }

    private static Future<ServiceClient.Answer> read(HttpClientResponse response, int limit) {
        Promise<ServiceClient.Answer> whole = Promise.promise();
        Buffer body = Buffer.buffer();
        response.handler(piece -> {
                    if (body.length() + piece.length() > limit) {
                        whole.tryFail("The answer is longer than " + limit + " bytes.");
                    } else {
                        body.appendBuffer(piece);
                    }
                })
                .exceptionHandler(whole::tryFail)
                .endHandler(_ ->
                        whole.tryComplete(new ServiceClient.Answer(response.statusCode(), response.headers(), body)));
        return whole.future();
    }

    private InetAddress resolve(URI uri) throws IOException {
        try {
            InetAddress[] addresses = InetAddress.getAllByName(uri.getHost());
            if (!allowed.contains(uri.getHost()) && Stream.of(addresses).anyMatch(PrivateNetworks::hold)) {
                throw new IOException(refusal(uri));
            }
            return addresses[0];
        } catch (UnknownHostException e) {
            throw new IOException("The host " + uri.getHost() + " is not known.", e);
        }
    }

    private static boolean isPlainlyPrivate(String host) {
        try {
            return PrivateNetworks.hold(InetAddress.ofLiteral(host));
        } catch (IllegalArgumentException aName) {
            return host.equalsIgnoreCase("localhost");
        }
    }

    private static String refusal(URI uri) {
        return uri.getHost() + " is on a private network. The operator can allow it with "
                + OutboundSettings.ALLOWED_HOSTS.key() + ".";
    }
}
