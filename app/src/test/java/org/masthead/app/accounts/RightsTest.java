package org.masthead.app.accounts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.masthead.app.accounts.Door.SITE;

import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpMethod;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.masthead.accounts.AccountsService;
import org.masthead.app.testing.RunningSite;
import org.masthead.app.testing.TestUser;
import org.masthead.platform.http.Caller;
import org.masthead.platform.http.Routes;
import org.masthead.platform.http.ServiceClient;
import org.masthead.platform.identity.People;
import org.masthead.platform.json.Json;
import org.masthead.platform.mail.Letter;
import org.masthead.platform.mail.Mailbox;
import org.masthead.platform.testing.TestVisitor;
import org.masthead.platform.testing.TestVisitor.Response;

class RightsTest {
    private static final List<String> FOR_ADMINISTRATORS = List.of(
            "users/",
            "users/new/",
            "users/1/",
            "groups/",
            "groups/readers/",
            "sites/",
            "sites/-new/",
            "sites/main/",
            "webhooks/",
            "webhooks/new/",
            "webhooks/1/",
            "import/");

    @Test
    void aUserWithoutRightsIsRefusedOnEveryScreenAndRoute() {
        TestVisitor user = TestUser.create(SITE, "nora", "readers").visitor();
        for (String screen : FOR_ADMINISTRATORS) {
            user.get("/admin/" + screen).expect(403);
            TestUser.submit(user, "/admin/" + screen, "user", "submit").expect(403);
            assertThat(Door.stranger().get("/admin/" + screen).expect(303).header("Location"))
                    .startsWith("/login/");
        }
        List<Routes.Route> routes = SITE.installation().node().routes().stream()
                .filter(route -> route.path().matches("/api/v1/(users|groups|sites|webhooks).*")
                        && !route.path().endsWith("/me"))
                .toList();
        assertThat(routes).hasSizeGreaterThan(25).allSatisfy(route -> {
            String path = route.path().replace(":id", "accounts.user:1").replace(":key", "readers");
            user.send(HttpMethod.valueOf(route.method()), path, new byte[0]).expect(403);
            Door.stranger()
                    .send(HttpMethod.valueOf(route.method()), path, new byte[0])
                    .expect(401);
        });
    }

    @Test
    void nobodyCanEndAnothersTokenFromTheirOwnScreen() {
        TestVisitor user = TestUser.create(SITE, "theo").visitor();

        assertThat(TestUser.submit(user, "/admin/account/?account.tab=tokens", "tokens", "revoke~1")
                        .text())
                .contains("That can no longer be done");

        Door.me(SITE.administrator());
    }

    @Test
    void disablingEndsSessionsAndTokensAtOnceAndEnablingBringsBackOnlyTokens() {
        TestUser user = TestUser.create(SITE, "dirk");
        TestVisitor browser = user.visitor();
        TestVisitor program = SITE.visitor()
                .withToken(browser.post("/api/v1/tokens", Map.of("name", "Mine"))
                        .json()
                        .get("token")
                        .asText());
        Door.me(program);

        user.change(dirk -> dirk.put("disabled", true));
        Door.assertOut(browser);
        Door.assertOut(program);
        Door.signIn(Door.stranger(), "dirk", TestUser.PASSWORD).expect(200);

        user.change(dirk -> dirk.put("disabled", false));
        Door.assertOut(browser);
        Door.me(program);
        assertThat(SITE.administrator()
                        .get("/api/v1/users/" + user.id() + "/audit")
                        .json()
                        .findValuesAsText("action"))
                .containsExactly("created", "changed", "signed-in", "disabled", "enabled");
    }

    @Test
    void aTokenDoesOnlyWhatItsScopesAllow() {
        SITE.administrator()
                .post("/api/v1/tokens", Map.of("name", "Odd", "scopes", List.of("everything")))
                .expect(422);
        TestVisitor program = SITE.visitor()
                .withToken(SITE.administrator()
                        .post(
                                "/api/v1/tokens",
                                Map.of("name", "Feed", "scopes", List.of("content:read", "webhooks:write")))
                        .expect(201)
                        .json()
                        .get("token")
                        .asText());

        Door.me(program);
        program.get("/api/v1/sections/content").expect(200);
        program.get("/api/v1/webhooks").expect(200);
        assertThat(program.post("/api/v1/sections/content/items", "{}")
                        .expect(403)
                        .text())
                .contains("content:write");
        program.post("/api/v1/tokens", Map.of("name", "More")).expect(403);
        program.get("/admin/users/").expect(401);
        for (String path : List.of(
                "users",
                "/users",
                "sections/../users",
                "%75sers",
                "users/me/../../groups",
                "sections/%2e%2e/themes/default")) {
            assertThat(program.get("/api/v1/" + path).status()).as(path).isIn(400, 403, 404);
        }
    }

    @Test
    void theLastAdministratorWhoCanSignInStays() {
        try (var site = RunningSite.start(RunningSite.settings(), Clock.systemUTC())) {
            TestVisitor api = site.administrator();
            api.post("/api/v1/users", Map.of("name", "only-invited", "administrator", true))
                    .expect(201);
            Response admin = api.get("/api/v1/users/me");
            TestVisitor editing = api.with("If-Match", admin.header("ETag"));
            String address = "/api/v1/users/" + admin.json().get("id").asText();

            editing.put(address, Map.of("name", "admin")).expect(409);
            editing.put(address, Map.of("name", "admin", "administrator", true, "disabled", true))
                    .expect(409);
            TestUser.administrator(site, "heir");
            editing.put(address, Map.of("name", "admin")).expect(200);
            api.get("/api/v1/users").expect(403);

            site.installation()
                    .node()
                    .service(AccountsService.class)
                    .orElseThrow()
                    .administrator()
                    .resetPassword();
            api.get("/api/v1/users").expect(200);
        }
    }

    @Test
    void faultsAreNamedTogetherAndAStaleChangeIsRefused() {
        TestVisitor api = SITE.administrator();
        assertThat(api.post("/api/v1/users", Map.of("name", "a b", "email", "x", "language", "tlh"))
                        .expect(422)
                        .json()
                        .findValuesAsText("field"))
                .containsExactly("name", "email", "language");
        assertThat(api.post("/api/v1/users", Map.of("name", "ADMIN", "groups", List.of("none")))
                        .expect(422)
                        .json()
                        .findValuesAsText("field"))
                .containsExactly("name", "groups");
        api.with("If-Match", "\"1\"")
                .put("/api/v1/users/" + TestUser.create(SITE, "stale").id(), Map.of("name", "fresh"))
                .expect(412);
    }

    @Test
    void pickersAndMailFindMembersUntilTheirGroupIsDeleted() {
        TestUser user = TestUser.create(SITE, "pickable", "pickable-group");
        user.change(it -> it.put("language", "de"));
        ServiceClient client = SITE.installation().node().platform().client();
        Caller service = Caller.service("content");
        var recipients = new Letter.Recipients(Set.of(), Set.of("pickable-group"), Set.of(), null);

        People people = People.fetch(client, service, "Pickable");
        assertThat(people.users()).extracting(People.Person::groups).containsExactly(List.of("pickable-group"));
        assertThat(people.groups()).extracting(People.Group::key).containsExactly("pickable-group");
        assertThat(client.send(
                                service,
                                HttpMethod.POST,
                                "accounts",
                                Mailbox.ROUTE,
                                Buffer.buffer(Json.bytes(recipients)))
                        .await()
                        .json(Mailbox.All.class)
                        .mailboxes())
                .containsExactly(new Mailbox("pickable@example.org", "de"));

        TestVisitor browser = user.visitor();
        SITE.administrator().delete("/api/v1/groups/pickable-group").expect(204);
        assertThat(Door.me(browser).get("groups")).isEmpty();
    }
}
