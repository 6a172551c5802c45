package org.masthead.app.accounts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import io.vertx.core.Vertx;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.masthead.accounts.AccountsSettings;
import org.masthead.accounts.oidc.OidcSettings;
import org.masthead.app.testing.RunningSite;
import org.masthead.app.testing.TestUser;
import org.masthead.gateway.GatewaySettings;
import org.masthead.platform.config.Secret;
import org.masthead.platform.outbound.OutboundSettings;
import org.masthead.platform.testing.TestClock;
import org.masthead.platform.testing.TestMail;
import org.masthead.platform.testing.TestVisitor;

/** One site for the tests of accounts, with a mail server, an identity provider, a receiver of webhooks and a clock. */
final class Door {
    static final TestMail MAIL = new TestMail(0);
    static final TestProvider PROVIDER = new TestProvider();
    static final AtomicInteger RECEIVER_STATUS = new AtomicInteger(503);
    static final String RECEIVER = "http://127.0.0.1:"
            + Vertx.vertx(new io.vertx.core.VertxOptions()
                            .setUseDaemonThread(true)
                            .setEventLoopPoolSize(1))
                    .createHttpServer()
                    .requestHandler(request -> request.response()
                            .setStatusCode(RECEIVER_STATUS.get())
                            .end())
                    .listen(0, "127.0.0.1")
                    .await()
                    .actualPort()
            + "/hook";
    static final TestClock CLOCK = new TestClock(Instant.parse("2030-01-07T09:00:00Z"));
    static final RunningSite SITE = RunningSite.start(
            MAIL.applyTo(RunningSite.settings())
                    .with(GatewaySettings.PROXIES, 1)
                    .with(OutboundSettings.ALLOWED_HOSTS, List.of("127.0.0.1"))
                    .with(AccountsSettings.SELF_REGISTRATION, true)
                    .with(OidcSettings.ISSUER, PROVIDER.issuer())
                    .with(OidcSettings.NAME, "Town Hall ID")
                    .with(OidcSettings.CLIENT_SECRET, new Secret(TestProvider.SECRET))
                    .with(OidcSettings.GROUPS, List.of("Web Team=web"))
                    .with(OidcSettings.ADMINISTRATORS, "IT"),
            CLOCK);

    private static final AtomicInteger STRANGERS = new AtomicInteger();

    private Door() {}

    /** Somebody anonymous, for whom the proxy reports an address of their own. */
    static TestVisitor stranger() {
        return SITE.visitor().with("X-Forwarded-For", "192.0.2." + STRANGERS.incrementAndGet());
    }

    static TestVisitor.Response signIn(TestVisitor visitor, String name, String password) {
        return TestUser.submit(visitor, "/login/", "sign-in", "submit", "name", name, "password", password);
    }

    static TestVisitor after(TestVisitor.Response signingIn) {
        return stranger().with("Cookie", TestUser.cookieOf(signingIn));
    }

    static JsonNode me(TestVisitor visitor) {
        return visitor.get("/api/v1/users/me").expect(200).json();
    }

    static void assertOut(TestVisitor visitor) {
        visitor.get("/api/v1/users/me").expect(401);
    }

    static void pass(Duration time) {
        CLOCK.set(CLOCK.instant().plus(time));
    }

    static List<TestMail.Received> lettersTo(String address) {
        return MAIL.received().stream()
                .filter(letter -> letter.to().equals(address))
                .toList();
    }

    /** Waits for the nth letter to that address, and gives its link, which must lead to this site, without the origin. */
    static String link(String address, int nth) {
        String body = await().atMost(Duration.ofSeconds(30))
                .until(() -> lettersTo(address), all -> all.size() >= nth)
                .get(nth - 1)
                .body();
        String link =
                body.lines().filter(line -> line.startsWith("http")).findFirst().orElseThrow();
        assertThat(link).startsWith(SITE.url() + "login/");
        return link.substring(SITE.url().toString().length() - 1);
    }
}
