package org.masthead.app.accounts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.masthead.app.accounts.Door.PROVIDER;
import static org.masthead.app.accounts.Door.SITE;

import com.fasterxml.jackson.databind.JsonNode;
import com.nimbusds.jose.jwk.ECKey;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.masthead.accounts.oidc.OidcSettings;
import org.masthead.app.testing.RunningSite;
import org.masthead.app.testing.TestUser;
import org.masthead.platform.config.Secret;
import org.masthead.platform.config.Settings;
import org.masthead.platform.testing.TestVisitor.Response;

class SingleSignOnTest {
    @Test
    void theProviderDecidesAboutMappedGroupsAtEachSignInAndOthersStay() {
        TestUser.create(SITE, "maker-of-groups", "web", "local");
        Response first = trip(Map.of(
                "sub",
                "s1",
                "preferred_username",
                "olga@town.example",
                "name",
                "Olga Ödegaard",
                "groups",
                List.of("Web Team", "IT", "local")));
        assertThat(first.header("Location")).isEqualTo("/admin/account/?x=1");
        JsonNode olga = Door.me(Door.after(first));
        assertThat(olga.toString())
                .contains("\"name\":\"olga\"", "Olga Ödegaard", "\"groups\":[\"web\"]", "\"administrator\":true");
        SITE.administrator()
                .put("/api/v1/groups/local/members/" + olga.get("id").asText(), "")
                .expect(204);

        JsonNode later = Door.me(Door.after(trip(Map.of("sub", "s1"))));

        assertThat(later.get("id")).isEqualTo(olga.get("id"));
        assertThat(later.toString()).contains("\"groups\":[\"local\"]", "\"administrator\":false");
    }

    @Test
    void aNameOrAddressAtTheProviderDoesNotOpenALocalAccount() {
        TestUser local = TestUser.create(SITE, "lena");

        JsonNode other = Door.me(Door.after(trip(Map.of(
                "sub", "s2", "preferred_username", "lena", "email", "lena@example.org", "email_verified", true))));

        assertThat(other.get("id").asText()).isNotEqualTo(local.id());
        assertThat(other.get("name").asText()).isEqualTo("lena-2");
        assertThat(other.has("email")).isFalse();
    }

    @Test
    void whereTheOperatorAllowsItAVerifiedAddressOpensTheAccountThatHasIt() {
        Settings settings = RunningSite.settings()
                .with(OidcSettings.ISSUER, PROVIDER.issuer())
                .with(OidcSettings.CLIENT_SECRET, new Secret(TestProvider.SECRET))
                .with(OidcSettings.MATCH_EMAIL, true);
        try (var site = RunningSite.start(settings, Clock.systemUTC())) {
            TestUser local = TestUser.create(site, "vera");
            for (boolean verified : List.of(false, true)) {
                Response out = site.visitor().get("/login/oidc/");
                String back = PROVIDER.authorize(
                        out.header("Location"),
                        PROVIDER.key(),
                        Map.of("sub", "v-" + verified, "email", "vera@example.org", "email_verified", verified));
                String session = TestUser.cookieOf(
                        site.visitor().with("Cookie", TestUser.cookieOf(out)).get(back));

                assertThat(Door.me(site.visitor().with("Cookie", session))
                                .get("id")
                                .asText()
                                .equals(local.id()))
                        .isEqualTo(verified);
            }
        }
    }

    @Test
    void aDisabledUserStaysOut() {
        String id = Door.me(Door.after(trip(Map.of("sub", "s3")))).get("id").asText();
        new TestUser(SITE, id, "").change(user -> user.put("disabled", true));

        assertRefused(trip(Map.of("sub", "s3")), "This account is disabled.");
    }

    @Test
    void aTokenWithTheWrongSignatureIssuerAudienceNonceOrTimeIsRefused() {
        assertRefused(trip(TestProvider.newKey(), Map.of("sub", "s4")), "could not be trusted");
        Map.<String, Object>of("iss", "https://other.example", "aud", "other", "nonce", "other", "exp", 1000L)
                .forEach((claim, value) ->
                        assertRefused(trip(Map.of("sub", "s4", claim, value)), "could not be trusted"));
    }

    @Test
    void anAnswerWorksOnceAndOnlyInTheBrowserThatSetOut() {
        Response out = Door.stranger().get("/login/oidc/");
        String back = PROVIDER.authorize(out.header("Location"), PROVIDER.key(), Map.of("sub", "s5"));

        assertRefused(Door.stranger().get(back), "another browser");
        assertRefused(Door.after(Door.stranger().get("/login/oidc/")).get(back), "another browser");
        Door.after(out).get(back).expect(303);
        assertRefused(Door.after(out).get(back), "could not be trusted");
    }

    private static Response trip(Map<String, Object> claims) {
        return trip(PROVIDER.key(), claims);
    }

    private static Response trip(ECKey key, Map<String, Object> claims) {
        Response out = Door.stranger().get("/login/oidc/?return=%2Fadmin%2Faccount%2F%3Fx%3D1");
        return Door.after(out).get(PROVIDER.authorize(out.header("Location"), key, claims));
    }

    private static void assertRefused(Response response, String reason) {
        assertThat(response.text()).contains(reason);
        assertThat(response.header("Set-Cookie")).isNull();
    }
}
