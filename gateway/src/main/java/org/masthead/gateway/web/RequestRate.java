package org.masthead.gateway.web;

import com.github.benmanes.caffeine.cache.Caffeine;
import java.time.Clock;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import org.masthead.platform.identity.Identity;

/**
 * Gives each visitor's address a minute's allowance of requests, which refills evenly. Each gateway counts for itself.
 * Loopback is exempt: it is the machine's own tools, or a proxy that was not declared and so stands for everybody.
 */
final class RequestRate {
    private static final int MOST_ADDRESSES = 50_000;
    private static final long MINUTE = 60_000_000;

    private final Clock clock;
    private final long microsPerRequest;

    /** For each address, the microsecond at which its allowance will be whole again. */
    private final Map<String, AtomicLong> wholeAt = Caffeine.newBuilder()
            .maximumSize(MOST_ADDRESSES)
            .expireAfterAccess(Duration.ofMinutes(1))
            .<String, AtomicLong>build()
            .asMap();

    /** @param perMinute 0 for no limit */
    RequestRate(int perMinute, Clock clock) {
        this.clock = clock;
        this.microsPerRequest = perMinute == 0 ? 0 : MINUTE / perMinute;
    }

    /** Counts a request and gives 0, or refuses it and gives the seconds until one will be taken. Never blocks. */
    long secondsToWait(Identity visitor) {
        if (microsPerRequest == 0 || isLoopback(visitor.address())) {
            return 0;
        }
        long now = clock.millis() * 1000;
        long latest = now + MINUTE - microsPerRequest;
        // No debt outlasts a minute, even if the clock is put back.
        long before = wholeAt.computeIfAbsent(visitor.network(), _ -> new AtomicLong())
                .getAndUpdate(at -> at > latest ? Math.min(at, now + MINUTE) : Math.max(at, now) + microsPerRequest);
        return before > latest ? Math.ceilDiv(Math.min(before - latest, microsPerRequest), 1_000_000) : 0;
    }

    private static boolean isLoopback(String address) {
        return address.startsWith("127.") || address.equals("0:0:0:0:0:0:0:1") || address.equals("::1");
    }
}
