package org.masthead.gateway;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.masthead.gateway.TestGateway.text;

import java.io.IOException;
import java.net.Socket;
import java.time.Clock;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.masthead.platform.config.Secret;
import org.masthead.platform.http.Reply;
import org.masthead.platform.identity.Identity;
import org.masthead.platform.identity.SignInCookie;
import org.masthead.platform.identity.Signer;
import org.masthead.platform.identity.Tokens;
import org.masthead.platform.pages.PageMap;
import org.masthead.platform.pages.Visit;
import org.masthead.platform.service.PlatformSettings;
import org.masthead.platform.testing.TestDatabase;
import org.masthead.platform.testing.TestVisitor;
import org.masthead.platform.testing.TestVisitor.Response;

/** Behind a declared proxy, where the gateway believes the most, and with an identity that is really signed. */
class ForgedHeadersTest {
    private static final String SECRET = Tokens.random();
    private static final Map<String, String> FORGED = new HashMap<>();

    private static TestGateway gateway;
    private static TestVisitor forger;

    @BeforeAll
    static void start() {
        gateway = new TestGateway(TestDatabase.settings()
                .with(PlatformSettings.SIGNING_SECRET, new Secret(SECRET))
                .with(GatewaySettings.PROXIES, 1));
        FORGED.put(Signer.HEADER, new Signer(SECRET, Clock.systemUTC()).sign(Identity.service("forged")));
        FORGED.put(SignInCookie.SESSION.header(), Tokens.digest(TestGateway.ADMINISTRATOR));
        FORGED.put(Visit.HEADER, "forged");
        FORGED.put("Forwarded", "for=forged;host=forged.test;proto=https");
        FORGED.put("X-Forwarded-Proto", "https");
        FORGED.put("X-Forwarded-Port", "1");
        FORGED.put("X-HTTP-Method-Override", "DELETE");
        FORGED.put("X-Request-Id", "forged-request");
        List.of("Host", "X-Forwarded-Host", "X-Forwarded-For", "X-Real-IP", "X-Forwarded-User", "Remote-User")
                .forEach(name -> FORGED.put(name, "forged.test"));
        List.of("X-Forwarded-Prefix", "X-Original-URL", "X-Rewrite-URL").forEach(name -> FORGED.put(name, "/forged/"));
        forger = new TestVisitor(gateway.port(), FORGED);
    }

    @AfterAll
    static void stop() {
        gateway.close();
    }

    @Test
    void theyGrantNothing() {
        gateway.page(
                "/who/",
                request -> text(
                        request.identity().name() + " at " + request.identity().address()));

        assertThat(forger.get("/who/").text()).contains("anonymous at 127.0.0.1");
        assertThat(forger.get("/who/?output=xml").header("Content-Type")).startsWith("text/html");
        forger.get("/api/v1/sites").expect(401);
        forger.withToken(TestGateway.MEMBER).get("/api/v1/sites").expect(403);
        forger.get("/admin/sites/").expect(303);
    }

    @Test
    void noRoleSeesThemButTheProxysRequestId() {
        gateway.api = call -> Reply.json(FORGED.keySet().stream()
                .filter(name ->
                        call.header(name).filter(FORGED.get(name)::equals).isPresent())
                .toList());

        assertThat(forger.get("/api/v1/items").text()).isEqualTo("[\"X-Request-Id\"]");
    }

    @Test
    void theyLeaveNoTraceInThePageRedirectOrErrorThatTheNextVisitorGets() {
        gateway.page("/page/", request -> text(request.url().absolute()));
        gateway.page("/page", PageMap.empty()::serve);

        for (String address : List.of("/page/", "/page", "/absent/")) {
            Response first = forger.get(address);
            Response next = gateway.visitor().get(address);

            assertThat(gateway.calls(address)).as(address).isEqualTo(1);
            assertThat(next.status()).isEqualTo(first.status());
            assertThat(next.headers() + next.text()).doesNotContain("forged", "https://");
        }
    }

    @Test
    void norDoesAHostInTheRequestLineOrABodyOnAGet() throws IOException {
        gateway.page("/raw/", request -> text(request.url().absolute()));
        try (var socket = new Socket("127.0.0.1", gateway.port())) {
            socket.getOutputStream()
                    .write(("GET https://forged.test/raw/ HTTP/1.1\r\nHost: x\r\nConnection: close\r\n"
                                    + "Content-Length: 8\r\n\r\nq=forged")
                            .getBytes(UTF_8));
            assertThat(new String(socket.getInputStream().readAllBytes(), UTF_8))
                    .startsWith("HTTP/1.1 200");
        }
        Response next = gateway.visitor().get("/raw/");

        assertThat(next.cache()).isEqualTo("HIT");
        assertThat(next.text()).contains("http://127.0.0.1:").doesNotContain("forged");
    }

    @Test
    void theInternalPortTakesNoIdentitySignedWithAnotherSecret() {
        String signed = new Signer(Tokens.random(), Clock.systemUTC()).sign(Identity.service("forged"));
        var inside = new TestVisitor(gateway.internalPort());

        inside.with(Signer.HEADER, signed).get("/gateway/api/v1/sites").expect(401);
        inside.with(Signer.HEADER, new Signer(SECRET, Clock.systemUTC()).sign(Identity.service("content")))
                .get("/gateway/api/v1/sites")
                .expect(200);
    }
}
