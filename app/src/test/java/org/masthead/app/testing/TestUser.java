package org.masthead.app.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.node.ObjectNode;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.Cookie;
import io.vertx.core.http.HttpMethod;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.masthead.platform.testing.TestVisitor;
import org.masthead.platform.url.Percent;

/** A user of a running site who has a password, and the address {@code NAME@example.org}. */
public record TestUser(RunningSite site, String id, String name) {
    public static final String PASSWORD = "staple battery horse";

    /** Creates the groups too, unless they exist. The name must be new to the site. */
    public static TestUser create(RunningSite site, String name, String... groups) {
        return create(site, name, false, List.of(groups));
    }

    public static TestUser administrator(RunningSite site, String name) {
        return create(site, name, true, List.of());
    }

    private static TestUser create(RunningSite site, String name, boolean administrator, List<String> groups) {
        TestVisitor api = site.administrator();
        for (String group : groups) {
            if (api.get("/api/v1/groups/" + group).status() == 404) {
                api.post("/api/v1/groups", Map.of("key", group, "title", group)).expect(201);
            }
        }
        String id = api.post(
                        "/api/v1/users",
                        Map.of(
                                "name",
                                name,
                                "email",
                                name + "@example.org",
                                "groups",
                                groups,
                                "administrator",
                                administrator))
                .expect(201)
                .json()
                .get("id")
                .asText();
        api.put("/api/v1/users/" + id + "/password", Map.of("password", PASSWORD))
                .expect(204);
        return new TestUser(site, id, name);
    }

    /** Posts a form of the kit, as pressing the button of that action does. */
    public static TestVisitor.Response submit(
            TestVisitor visitor, String target, String form, String action, String... namesAndValues) {
        var body = new StringBuilder("form=" + form + "&do." + action + (action.contains("~") ? "=" : "~="));
        for (int i = 0; i < namesAndValues.length; i += 2) {
            body.append('&').append(namesAndValues[i]).append('=').append(Percent.encode(namesAndValues[i + 1]));
        }
        return visitor.with("Content-Type", "application/x-www-form-urlencoded")
                .send(HttpMethod.POST, target, body.toString().getBytes(UTF_8));
    }

    /** The name and value of the cookie that a redirect sets. */
    public static String cookieOf(TestVisitor.Response response) {
        return response.expect(303).header("Set-Cookie").split(";", 2)[0];
    }

    /** A client with a new session. */
    public TestVisitor visitor() {
        return site.visitor().with("Cookie", newSession());
    }

    /** Gives the browser a new session, without loading a page. */
    public Page signIn(Page page) {
        String[] cookie = newSession().split("=", 2);
        page.context()
                .addCookies(List.of(
                        new Cookie(cookie[0], cookie[1]).setUrl(site.url().toString())));
        return page;
    }

    /** Changes the user as an administrator. */
    public void change(Consumer<ObjectNode> edit) {
        TestVisitor.Response read =
                site.administrator().get("/api/v1/users/" + id).expect(200);
        var user = (ObjectNode) read.json();
        edit.accept(user);
        site.administrator()
                .with("If-Match", read.header("ETag"))
                .put("/api/v1/users/" + id, user)
                .expect(200);
    }

    private String newSession() {
        return cookieOf(submit(site.visitor(), "/login/", "sign-in", "submit", "name", name, "password", PASSWORD));
    }
}
