package org.masthead.gateway.origins;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.vertx.core.buffer.Buffer;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import org.masthead.gateway.GatewayService;
import org.masthead.gateway.cache.Invalidations;
import org.masthead.gateway.sites.Applications;
import org.masthead.platform.http.Caller;
import org.masthead.platform.http.ServiceClient;
import org.masthead.platform.identity.Authentication;
import org.masthead.platform.identity.Tokens;
import org.masthead.platform.json.Json;

/** Asks the accounts role whose a token or session is, and remembers the answer until an event ends it. */
public final class Identities {
    /** Bounds the harm if the bus is away when access is taken away. */
    private static final Duration MEMORY = Duration.ofSeconds(30);

    private record Known(Authentication authentication, long tick, Instant asked) {}

    private final Cache<String, Known> remembered =
            Caffeine.newBuilder().maximumSize(10_000).expireAfterWrite(MEMORY).build();
    private final ServiceClient client;
    private final Invalidations invalidations;
    private final Clock clock;

    Identities(ServiceClient client, Invalidations invalidations, Clock clock) {
        this.client = client;
        this.invalidations = invalidations;
        this.clock = clock;
    }

    /** @throws Problem 401 if the token is unknown, revoked or expired */
    public Authentication ofToken(Caller anonymous, String token) {
        return identify(anonymous, Authentication.ROUTE, token);
    }

    /** @throws Problem 401 if the session has ended */
    public Authentication ofSession(Caller anonymous, String cookie) {
        return identify(anonymous, Authentication.SESSION_ROUTE, cookie);
    }

    private Authentication identify(Caller anonymous, String route, String secret) {
        String digest = Tokens.digest(secret);
        Known known = remembered.getIfPresent(route + digest);
        if (known == null || !holds(known)) {
            long tick = invalidations.now();
            Buffer request = Buffer.buffer(Json.bytes(new Authentication.Request(digest)));
            Caller gateway = anonymous.asService(GatewayService.ROLE);
            known = new Known(
                    client.ask(gateway, Applications.ACCOUNTS_ROLE, route, request)
                            .await()
                            .json(Authentication.class),
                    tick,
                    clock.instant());
            remembered.put(route + digest, known);
        }
        return known.authentication();
    }

    private boolean holds(Known known) {
        Instant expires = known.authentication().expires();
        return (expires == null || clock.instant().isBefore(expires))
                && clock.instant().isBefore(known.asked().plus(MEMORY))
                && invalidations.unchanged(known.authentication().tags(), known.tick());
    }
}
