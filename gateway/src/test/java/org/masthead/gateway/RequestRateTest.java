package org.masthead.gateway;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.masthead.platform.testing.TestDatabase;
import org.masthead.platform.testing.TestVisitor.Response;

class RequestRateTest {
    private static TestGateway gateway;

    @BeforeAll
    static void start() {
        gateway = new TestGateway(
                TestDatabase.settings().with(GatewaySettings.PROXIES, 1).with(GatewaySettings.REQUEST_RATE, 3));
    }

    @AfterAll
    static void stop() {
        gateway.close();
    }

    private static Response from(String forwardedFor) {
        return gateway.visitor().with("X-Forwarded-For", forwardedFor).get("/api/v1/items");
    }

    @Test
    void theAllowanceRefillsEvenlyAndRefusalsDoNotUseIt() {
        assertThat(IntStream.range(0, 5).map(_ -> from("192.0.2.1").status())).containsExactly(204, 204, 204, 429, 429);
        gateway.clock.advance(Duration.ofSeconds(15));
        assertThat(from("192.0.2.1").expect(429).header("Retry-After")).isEqualTo("5");

        gateway.clock.advance(Duration.ofSeconds(5));
        assertThat(IntStream.range(0, 2).map(_ -> from("192.0.2.1").status())).containsExactly(204, 429);
        gateway.clock.advance(Duration.ofHours(1));
        assertThat(IntStream.range(0, 4).map(_ -> from("192.0.2.1").status())).containsExactly(204, 204, 204, 429);
    }

    @Test
    void neitherAClaimedAddressNorAnotherOfTheSameNetworkGivesANewAllowance() {
        assertThat(IntStream.range(0, 4)
                        .map(i -> from("127.0.0." + i + ", 2001:db8::" + i).status()))
                .containsExactly(204, 204, 204, 429);
        from("2001:db8:0:1::1").expect(204);
    }

    @Test
    void loopbackIsNotCounted() {
        assertThat(IntStream.range(0, 10)
                        .map(_ -> gateway.visitor().get("/api/v1/items").status()))
                .containsOnly(204);
    }
}
