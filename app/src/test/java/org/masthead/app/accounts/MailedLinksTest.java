package org.masthead.app.accounts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.masthead.app.accounts.Door.SITE;
import static org.masthead.app.testing.TestUser.PASSWORD;
import static org.masthead.app.testing.TestUser.submit;

import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.masthead.app.testing.RunningSite;
import org.masthead.app.testing.TestUser;
import org.masthead.platform.testing.TestVisitor;
import org.masthead.platform.testing.TestVisitor.Response;

class MailedLinksTest {
    private static final String NEW = "quite another phrase";
    private static final String SPENT = "This link no longer works";

    @Test
    void aResetLinkWorksOnceIgnoresTheHostHeaderAndEndsEverySession() {
        TestVisitor old = TestUser.create(SITE, "rolf").visitor();
        Door.me(old);
        submit(
                        Door.stranger().with("Host", "other.example"),
                        "/login/forgot/",
                        "ask",
                        "submit",
                        "email",
                        "Rolf@example.org")
                .expect(303);
        String link = Door.link("rolf@example.org", 1);

        assertThat(Door.stranger().get(link).text()).contains("Your user name is rolf.");
        assertThat(choose(link, "short").text()).contains("Use 12 to 1000 characters.");
        Door.me(Door.after(choose(link, NEW)));

        Door.assertOut(old);
        assertThat(Door.stranger().get(link).text()).contains(SPENT);
        assertThat(choose(link, "yet another phrase").header("Set-Cookie")).isNull();
        Door.signIn(Door.stranger(), "rolf", PASSWORD).expect(200);
        Door.signIn(Door.stranger(), "rolf", NEW).expect(303);
    }

    @Test
    void askingRevealsNothingFloodsNobodyAndGivesLinksThatExpire() {
        TestUser.create(SITE, "fay");
        TestUser.create(SITE, "last");
        var answers = new HashSet<String>();
        for (String name : List.of("unknown", "fay", "fay", "fay", "fay", "last")) {
            answers.add(submit(Door.stranger(), "/login/forgot/", "ask", "submit", "email", name + "@example.org")
                    .expect(303)
                    .header("Location"));
        }
        String link = Door.link("last@example.org", 1);

        assertThat(answers).hasSize(1);
        assertThat(Door.lettersTo("unknown@example.org")).isEmpty();
        assertThat(Door.lettersTo("fay@example.org")).hasSize(3);
        Door.pass(Duration.ofHours(1));
        assertThat(Door.stranger().get(link).text()).contains(SPENT);
    }

    @Test
    void anInvitationIsInTheUsersLanguageAndEndsIfTheyAreDisabled() {
        String id = SITE.administrator()
                .post("/api/v1/users", Map.of("name", "inge", "email", "inge@example.org", "language", "de"))
                .json()
                .get("id")
                .asText();
        SITE.administrator().post("/api/v1/users/" + id + "/invitation", "").expect(204);
        String link = Door.link("inge@example.org", 1);
        assertThat(Door.lettersTo("inge@example.org").getFirst().body()).contains("Wählen Sie Ihr Passwort");

        new TestUser(SITE, id, "inge").change(user -> user.put("disabled", true));

        assertThat(Door.stranger().get(link).text()).contains(SPENT);
    }

    @Test
    void registeringMakesAnAccountWithoutRightsOnlyOnceTheAddressIsConfirmed() {
        submit(Door.stranger(), "/login/register/", "ask", "submit", "email", "newcomer@example.org")
                .expect(303);
        String link = Door.link("newcomer@example.org", 1);
        assertThat(SITE.administrator().get("/api/v1/users?q=newcomer").json().get("items"))
                .isEmpty();
        assertThat(Door.stranger().get(link.replace("welcome", "password")).text())
                .contains(SPENT);

        assertThat(submit(Door.stranger(), link, "welcome", "submit", "name", "Admin", "password", NEW)
                        .text())
                .contains("Another user has this name.");
        Response done = submit(
                Door.stranger(), link, "welcome", "submit", "name", "nina", "password", NEW, "administrator", "true");

        assertThat(Door.me(Door.after(done)).toString())
                .contains("newcomer@example.org", "\"groups\":[]", "\"administrator\":false");
        RunningSite.shared().visitor().get("/login/register/").expect(404);
    }

    @Test
    void aNewAddressTakesThePasswordAndAConfirmation() {
        TestVisitor browser = TestUser.create(SITE, "abel").visitor();
        assertThat(submit(
                                browser,
                                "/admin/account/",
                                "address",
                                "submit",
                                "email",
                                "abel@example.net",
                                "current",
                                "wrong")
                        .text())
                .contains("This is not your password.");
        submit(browser, "/admin/account/", "address", "submit", "email", "abel@example.net", "current", PASSWORD)
                .expect(303);
        assertThat(Door.me(browser).get("email").asText()).isEqualTo("abel@example.org");

        submit(browser, Door.link("abel@example.net", 1), "address", "submit").expect(303);

        assertThat(Door.me(browser).get("email").asText()).isEqualTo("abel@example.net");
    }

    @Test
    void changingThePasswordRenewsThisSessionAndEndsTheOthers() {
        TestUser user = TestUser.create(SITE, "pia");
        TestVisitor other = user.visitor();
        Door.me(other);

        Response done = submit(
                user.visitor(),
                "/admin/account/?account.tab=password",
                "password",
                "submit",
                "current",
                PASSWORD,
                "password",
                NEW);

        Door.me(Door.after(done));
        Door.assertOut(other);
        Door.signIn(Door.stranger(), "pia", NEW).expect(303);
    }

    private static Response choose(String link, String password) {
        return submit(Door.stranger(), link, "password", "submit", "password", password);
    }
}
