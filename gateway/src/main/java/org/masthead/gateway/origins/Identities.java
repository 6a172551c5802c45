package org.masthead.gateway.origins;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpMethod;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import org.masthead.gateway.GatewayService;
import org.masthead.gateway.cache.Invalidations;
import org.masthead.platform.http.Caller;
import org.masthead.platform.http.Problem;
import org.masthead.platform.http.ServiceClient;
import org.masthead.platform.identity.Authentication;
import org.masthead.platform.identity.Identity;
import org.masthead.platform.identity.Tokens;
import org.masthead.platform.json.Json;

/** Asks the accounts role whose a token is, and remembers the answer until an event ends it. */
public final class Identities {
    /** Bounds the harm if the bus is away when a token is revoked. */
    private static final Duration MEMORY = Duration.ofSeconds(30);

    private record Known(Authentication authentication, long tick) {}

    private final Cache<String, Known> byDigest =
            Caffeine.newBuilder().maximumSize(10_000).expireAfterWrite(MEMORY).build();
    private final ServiceClient client;
    private final Invalidations invalidations;
    private final Clock clock;

    Identities(ServiceClient client, Invalidations invalidations, Clock clock) {
        this.client = client;
        this.invalidations = invalidations;
        this.clock = clock;
    }

    /**
     * The same request, made by the token's owner.
     *
     * @throws Problem 401 if the token is unknown, revoked or expired
     */
    public Caller identify(Caller anonymous, String token) {
        String digest = Tokens.digest(token);
        Known known = byDigest.getIfPresent(digest);
        if (known == null || !holds(known)) {
            long tick = invalidations.now();
            Buffer request = Buffer.buffer(Json.bytes(new Authentication.Request(digest)));
            Caller gateway = anonymous.asService(GatewayService.ROLE);
            known = new Known(
                    client.send(gateway, HttpMethod.POST, "accounts", Authentication.ROUTE, request)
                            .await()
                            .json(Authentication.class),
                    tick);
            byDigest.put(digest, known);
        }
        Identity owner = known.authentication().identity();
        String address = anonymous.identity().address();
        return new Caller(
                new Identity(owner.id(), owner.name(), owner.groups(), owner.administrator(), address),
                anonymous.requestId());
    }

    private boolean holds(Known known) {
        Instant expires = known.authentication().expires();
        return (expires == null || clock.instant().isBefore(expires))
                && invalidations.unchanged(known.authentication().tags(), known.tick());
    }
}
