package org.masthead.accounts.oidc;

import static java.util.Objects.requireNonNullElse;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.jwk.source.JWKSourceBuilder;
import com.nimbusds.jose.proc.BadJOSEException;
import com.nimbusds.jose.proc.JWSVerificationKeySelector;
import com.nimbusds.jose.proc.SecurityContext;
import com.nimbusds.jose.util.DefaultResourceRetriever;
import com.nimbusds.oauth2.sdk.AuthorizationCode;
import com.nimbusds.oauth2.sdk.AuthorizationCodeGrant;
import com.nimbusds.oauth2.sdk.GeneralException;
import com.nimbusds.oauth2.sdk.ResponseType;
import com.nimbusds.oauth2.sdk.Scope;
import com.nimbusds.oauth2.sdk.TokenRequest;
import com.nimbusds.oauth2.sdk.TokenResponse;
import com.nimbusds.oauth2.sdk.auth.ClientSecretBasic;
import com.nimbusds.oauth2.sdk.http.HTTPRequest;
import com.nimbusds.oauth2.sdk.id.ClientID;
import com.nimbusds.oauth2.sdk.id.Issuer;
import com.nimbusds.oauth2.sdk.id.State;
import com.nimbusds.oauth2.sdk.pkce.CodeChallengeMethod;
import com.nimbusds.oauth2.sdk.pkce.CodeVerifier;
import com.nimbusds.openid.connect.sdk.AuthenticationRequest;
import com.nimbusds.openid.connect.sdk.Nonce;
import com.nimbusds.openid.connect.sdk.OIDCTokenResponse;
import com.nimbusds.openid.connect.sdk.OIDCTokenResponseParser;
import com.nimbusds.openid.connect.sdk.claims.IDTokenClaimsSet;
import com.nimbusds.openid.connect.sdk.op.OIDCProviderMetadata;
import com.nimbusds.openid.connect.sdk.validators.IDTokenValidator;
import java.io.IOException;
import java.net.URI;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.masthead.platform.config.Settings;
import org.masthead.platform.service.Platform;

/** The authorization code flow with an OpenID Connect provider. Methods wait, and throw {@link Failure}. */
public final class Provider {
    private static final int PATIENCE_MILLIS = 10_000;
    private static final int LONGEST_KEY_SET = 1 << 20;
    private static final Duration REDISCOVER_AFTER = Duration.ofHours(1);

    private final Settings settings;
    private final Clock clock;
    private final io.vertx.core.WorkerExecutor workers;
    private final Issuer issuer;
    private final ClientID client;
    private volatile @Nullable Discovery discovery;

    /** The provider could not be reached, refused, or sent what cannot be trusted. The message is for the log. */
    public static final class Failure extends RuntimeException {
        Failure(Exception cause) {
            super(cause.toString(), cause);
        }
    }

    private record Discovery(OIDCProviderMetadata metadata, IDTokenValidator validator, Instant at) {}

    public Provider(Platform platform, URI issuer) {
        this.settings = platform.settings();
        this.clock = platform.clock();
        this.workers = platform.vertx().createSharedWorkerExecutor("openid-connect", 4);
        this.issuer = new Issuer(issuer);
        this.client = new ClientID(settings.get(OidcSettings.CLIENT_ID));
    }

    /** Where to send the browser. */
    public URI authorization(Attempt attempt, URI callback) {
        return offThread(() -> new AuthenticationRequest.Builder(
                        ResponseType.CODE, Scope.parse("openid " + settings.get(OidcSettings.SCOPES)), client, callback)
                .endpointURI(discover().metadata().getAuthorizationEndpointURI())
                .state(new State(attempt.state()))
                .nonce(new Nonce(attempt.nonce()))
                .codeChallenge(new CodeVerifier(attempt.verifier()), CodeChallengeMethod.S256)
                .build()
                .toURI());
    }

    /** Exchanges the code for an ID token, and checks its signature, issuer, audience, times and nonce. */
    public Claims redeem(Attempt attempt, URI callback, String code) {
        return offThread(() -> claims(exchange(attempt, callback, code)));
    }

    private IDTokenClaimsSet exchange(Attempt attempt, URI callback, String code)
            throws IOException, GeneralException, BadJOSEException, JOSEException {
        Discovery known = discover();
        URI endpoint = known.metadata().getTokenEndpointURI();
        var grant =
                new AuthorizationCodeGrant(new AuthorizationCode(code), callback, new CodeVerifier(attempt.verifier()));
        HTTPRequest request = settings.find(OidcSettings.CLIENT_SECRET)
                .map(secret -> new ClientSecretBasic(client, new com.nimbusds.oauth2.sdk.auth.Secret(secret.reveal())))
                .map(basic -> new TokenRequest.Builder(endpoint, basic, grant))
                .orElseGet(() -> new TokenRequest.Builder(endpoint, client, grant))
                .build()
                .toHTTPRequest();
        request.setConnectTimeout(PATIENCE_MILLIS);
        request.setReadTimeout(PATIENCE_MILLIS);
        request.setFollowRedirects(false);
        TokenResponse response = OIDCTokenResponseParser.parse(request.send());
        if (!(response instanceof OIDCTokenResponse tokens)) {
            throw new GeneralException("The provider refused the code: "
                    + response.toErrorResponse().getErrorObject().getCode());
        }
        return known.validator().validate(tokens.getOIDCTokens().getIDToken(), new Nonce(attempt.nonce()));
    }

    private Claims claims(IDTokenClaimsSet token) {
        String groupsClaim = settings.get(OidcSettings.GROUPS_CLAIM);
        return new Claims(
                issuer + " " + token.getSubject(),
                token.getStringClaim("preferred_username"),
                token.getStringClaim("name"),
                Boolean.TRUE.equals(token.getBooleanClaim("email_verified")) ? token.getStringClaim("email") : null,
                requireNonNullElse(
                        token.getStringListClaim(groupsClaim),
                        Stream.ofNullable(token.getStringClaim(groupsClaim)).toList()));
    }

    private Discovery discover() throws IOException, GeneralException {
        Discovery known = discovery;
        if (known == null || known.at().plus(REDISCOVER_AFTER).isBefore(clock.instant())) {
            OIDCProviderMetadata metadata = OIDCProviderMetadata.resolve(issuer, PATIENCE_MILLIS, PATIENCE_MILLIS);
            var retriever = new DefaultResourceRetriever(PATIENCE_MILLIS, PATIENCE_MILLIS, LONGEST_KEY_SET);
            var keys = new JWSVerificationKeySelector<SecurityContext>(
                    JWSAlgorithm.Family.SIGNATURE,
                    JWKSourceBuilder.create(metadata.getJWKSetURI().toURL(), retriever)
                            .refreshAheadCache(false)
                            .build());
            known = new Discovery(metadata, new IDTokenValidator(issuer, client, keys, null), clock.instant());
            discovery = known;
        }
        return known;
    }

    private <T> T offThread(Callable<T> work) {
        try {
            return workers.executeBlocking(work, false).await();
        } catch (Exception e) {
            throw new Failure(e);
        }
    }
}
