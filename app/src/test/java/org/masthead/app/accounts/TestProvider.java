package org.masthead.app.accounts;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.crypto.ECDSASigner;
import com.nimbusds.jose.jwk.Curve;
import com.nimbusds.jose.jwk.ECKey;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.gen.ECKeyGenerator;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.SignedJWT;
import io.vertx.core.Vertx;
import io.vertx.core.VertxOptions;
import io.vertx.core.http.HttpServerRequest;
import java.net.URI;
import java.time.Instant;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.masthead.platform.identity.Tokens;
import org.masthead.platform.json.Json;
import org.masthead.platform.url.Query;

/** An OpenID Connect provider on loopback, which insists on the client's secret, the redirect URI and PKCE. */
public final class TestProvider {
    static final String SECRET = "secret-of-the-test-client";

    private final ECKey key = newKey();
    private final Map<String, Grant> byCode = new ConcurrentHashMap<>();
    private final int port = Vertx.vertx(
                    new VertxOptions().setUseDaemonThread(true).setEventLoopPoolSize(1))
            .createHttpServer()
            .requestHandler(request ->
                    request.body().onSuccess(body -> answer(request, Query.parse(body.toString(UTF_8)))))
            .listen(0, "127.0.0.1")
            .await()
            .actualPort();

    private record Grant(Query request, String idToken) {}

    public URI issuer() {
        return URI.create("http://127.0.0.1:" + port);
    }

    static ECKey newKey() {
        try {
            return new ECKeyGenerator(Curve.P_256).keyID("only").generate();
        } catch (JOSEException e) {
            throw new AssertionError(e);
        }
    }

    ECKey key() {
        return key;
    }

    /** What follows a user's consent: the path and query to which their browser is sent back. */
    String authorize(String address, ECKey signingKey, Map<String, Object> claims) {
        assertThat(address).startsWith(issuer() + "/authorize?");
        Query request = Query.parse(URI.create(address).getRawQuery());
        long now = Instant.now().getEpochSecond();
        var token = new JWTClaimsSet.Builder()
                .issuer(issuer().toString())
                .audience("masthead")
                .claim("iat", now)
                .claim("exp", now + 300)
                .claim("nonce", request.first("nonce").orElseThrow());
        claims.forEach(token::claim);
        var signed = new SignedJWT(
                new JWSHeader.Builder(JWSAlgorithm.ES256).keyID("only").build(), token.build());
        try {
            signed.sign(new ECDSASigner(signingKey));
        } catch (JOSEException e) {
            throw new AssertionError(e);
        }
        String code = Tokens.random();
        byCode.put(code, new Grant(request, signed.serialize()));
        return URI.create(request.first("redirect_uri").orElseThrow()).getPath() + "?code=" + code + "&state="
                + request.first("state").orElseThrow();
    }

    private void answer(HttpServerRequest request, Query form) {
        Map<String, ?> document = switch (request.path()) {
            case "/keys" -> new JWKSet(key).toJSONObject();
            case "/token" -> token(request, form);
            default ->
                Map.of(
                        "issuer",
                        issuer().toString(),
                        "authorization_endpoint",
                        issuer() + "/authorize",
                        "token_endpoint",
                        issuer() + "/token",
                        "jwks_uri",
                        issuer() + "/keys",
                        "subject_types_supported",
                        List.of("public"));
        };
        request.response()
                .setStatusCode(document.containsKey("error") ? 400 : 200)
                .putHeader("Content-Type", "application/json")
                .end(Json.text(document));
    }

    private Map<String, String> token(HttpServerRequest request, Query form) {
        Grant grant = byCode.remove(form.first("code").orElse(""));
        String challenge = Base64.getUrlEncoder()
                .withoutPadding()
                .encodeToString(Tokens.sha256()
                        .digest(form.first("code_verifier").orElse("").getBytes(UTF_8)));
        boolean good = grant != null
                && grant.request().all("code_challenge").contains(challenge)
                && grant.request().first("redirect_uri").equals(form.first("redirect_uri"))
                && ("Basic " + Base64.getEncoder().encodeToString(("masthead:" + SECRET).getBytes(UTF_8)))
                        .equals(request.getHeader("Authorization"));
        return good
                ? Map.of("access_token", "unused", "token_type", "Bearer", "id_token", grant.idToken())
                : Map.of("error", "invalid_grant");
    }
}
