package org.masthead.accounts;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpMethod;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.masthead.accounts.users.FirstAdministrator;
import org.masthead.accounts.users.User;
import org.masthead.platform.config.Secret;
import org.masthead.platform.config.Settings;
import org.masthead.platform.db.Database;
import org.masthead.platform.http.Caller;
import org.masthead.platform.http.ServiceClient.Answer;
import org.masthead.platform.identity.Authentication;
import org.masthead.platform.identity.Identity;
import org.masthead.platform.identity.Tokens;
import org.masthead.platform.json.Json;
import org.masthead.platform.service.Node;
import org.masthead.platform.service.Platform;
import org.masthead.platform.service.Service;
import org.masthead.platform.testing.TestClock;
import org.masthead.platform.testing.TestDatabase;

class AccountsTest {
    private static final String FIRST = "the-first-configured-token";
    private static final String SECOND = "the-second-configured-token";

    private final TestClock clock = new TestClock(Instant.parse("2030-01-01T00:00:00Z"));
    private final Settings empty = TestDatabase.empty();
    private Node node;

    @AfterEach
    void stop() {
        node.close();
    }

    @Test
    void credentialsAreGeneratedOnceAndStoredOnlyAsHashes() {
        FirstAdministrator.Generated generated = start(empty).generated();

        assertThat(owner(generated.token().reveal()))
                .returns("admin", Identity::name)
                .returns(true, Identity::administrator);
        String everything = database().one("""
                select concat((select json_agg(account) from account), (select json_agg(token) from token),
                              (select json_agg(audit) from audit), (select json_agg(outbox) from outbox))
                """).getString(0);
        assertThat(everything)
                .contains("$argon2id$")
                .doesNotContain(generated.password().reveal(), generated.token().reveal());
        assertThat(start(empty).generated()).isEqualTo(new FirstAdministrator.Generated(null, null));
        assertThat(authenticate(generated.token().reveal()).status()).isEqualTo(200);
    }

    @Test
    void aConfiguredTokenIsReplacedByTheNextAndStaysRevokedAcrossRestarts() {
        assertThat(start(withToken(FIRST)).generated().token()).isNull();
        assertThat(authenticate(FIRST).status()).isEqualTo(200);

        AccountsService accounts = start(withToken(SECOND));
        assertThat(authenticate(FIRST).status()).isEqualTo(401);
        assertThat(authenticate(SECOND).status()).isEqualTo(200);

        accounts.administrator().revokeToken(new Secret(SECOND));
        start(withToken(SECOND));
        assertThat(authenticate(SECOND).status()).isEqualTo(401);
    }

    @Test
    void aConfiguredPasswordAppliesWhenItChangesAndUndoesNoLaterReset() {
        Settings first = empty.with(AccountsSettings.ADMIN_PASSWORD, new Secret("first password"));
        AccountsService accounts = start(first);
        assertThat(accounts.generated().password()).isNull();
        accounts.administrator().resetPassword();
        String afterReset = passwordHash();

        start(first);
        assertThat(passwordHash()).isEqualTo(afterReset);

        start(empty.with(AccountsSettings.ADMIN_PASSWORD, new Secret("second password")));
        assertThat(passwordHash()).isNotEqualTo(afterReset);
    }

    @Test
    void aTokenWorksUntilItExpiresOrIsRevokedAndBothEndsAreAudited() {
        start(withToken(FIRST));
        Identity admin = owner(FIRST);
        Instant end = clock.instant().plusSeconds(60);
        JsonNode brief = call(admin, HttpMethod.POST, "/api/v1/tokens", Map.of("name", "Brief", "expires", end))
                .json(JsonNode.class);
        JsonNode lasting = call(admin, HttpMethod.POST, "/api/v1/tokens", Map.of("name", "Lasting"))
                .json(JsonNode.class);
        assertThat(authenticate(brief.get("token").asText())
                        .json(Authentication.class)
                        .expires())
                .isEqualTo(end);

        clock.set(end);
        assertThat(authenticate(brief.get("token").asText()).status()).isEqualTo(401);
        assertThat(authenticate(lasting.get("token").asText()).status()).isEqualTo(200);
        String address = "/api/v1/tokens/" + lasting.get("id").asText();
        assertThat(call(admin, HttpMethod.DELETE, address, Map.of()).status()).isEqualTo(204);
        assertThat(authenticate(lasting.get("token").asText()).status()).isEqualTo(401);

        assertThat(get(admin, address + "/audit").json(JsonNode.class).findValuesAsText("action"))
                .containsExactly("created", "revoked");
        JsonNode list = get(admin, "/api/v1/tokens").json(JsonNode.class);
        assertThat(list.findValuesAsText("name")).containsExactly("Setting admin.token", "Brief", "Lasting");
        assertThat(list.findValues("token")).isEmpty();
        assertThat(call(admin, HttpMethod.POST, "/api/v1/tokens", Map.of("name", "Late", "expires", end))
                        .status())
                .isEqualTo(422);
        assertThat(call(admin, HttpMethod.POST, "/api/v1/tokens", Map.of("name", "a\0b"))
                        .status())
                .isEqualTo(422);
    }

    @Test
    void anOrdinaryUserHasTheirGroupsAndOnlyTheirOwnTokensUntilDisabled() {
        start(withToken(FIRST));
        Database database = database();
        long id = database.one("insert into account (name, created_at) values ('kim', now()) returning id")
                .getLong(0);
        database.execute("insert into account_group (key, title) values ('press', 'Press office')");
        database.execute("insert into membership select $1, id from account_group", id);
        var kim = new Identity(User.TYPE.id(id), "kim", Set.of("press"), false, "");
        String token = call(kim, HttpMethod.POST, "/api/v1/tokens", Map.of("name", "Mine"))
                .json(JsonNode.class)
                .get("token")
                .asText();

        assertThat(owner(token)).isEqualTo(kim);
        assertThat(get(kim, "/api/v1/tokens").json(JsonNode.class).findValuesAsText("name"))
                .containsExactly("Mine");
        assertThat(call(kim, HttpMethod.DELETE, "/api/v1/tokens/accounts.token:1", Map.of())
                        .status())
                .isEqualTo(404);
        assertThat(get(Identity.anonymous(""), "/api/v1/tokens").status()).isEqualTo(401);

        database.execute("update account set disabled = true where id = $1", id);
        assertThat(authenticate(token).status()).isEqualTo(401);
    }

    private Settings withToken(String token) {
        return empty.with(AccountsSettings.ADMIN_TOKEN, new Secret(token));
    }

    private AccountsService start(Settings settings) {
        if (node != null) {
            node.close();
        }
        node = Node.start(settings, clock, List.<Function<Platform, Service>>of(AccountsService::new));
        return node.service(AccountsService.class).orElseThrow();
    }

    private Database database() {
        return node.platform().databaseUnwatched(AccountsService.ROLE);
    }

    private String passwordHash() {
        return database().one("select password_hash from account").getString(0);
    }

    private Identity owner(String token) {
        return authenticate(token).json(Authentication.class).identity();
    }

    private Answer authenticate(String token) {
        var request = new Authentication.Request(Tokens.digest(token));
        return call(Identity.service("gateway"), HttpMethod.POST, Authentication.ROUTE, request);
    }

    private Answer get(Identity who, String target) {
        return node.platform()
                .client()
                .get(new Caller(who, "test"), AccountsService.ROLE, target)
                .await();
    }

    private Answer call(Identity who, HttpMethod method, String target, Object body) {
        return node.platform()
                .client()
                .send(new Caller(who, "test"), method, AccountsService.ROLE, target, Buffer.buffer(Json.bytes(body)))
                .await();
    }
}
