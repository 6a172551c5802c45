package org.masthead.app.centre;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.microsoft.playwright.Frame;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.TimeoutError;
import com.microsoft.playwright.options.AriaRole;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.masthead.app.demo.Demo;
import org.masthead.app.testing.Chromium;
import org.masthead.app.testing.RunningSite;
import org.masthead.app.testing.TestUser;
import org.masthead.platform.json.Json;
import org.masthead.platform.testing.Article;
import org.masthead.platform.testing.TestClock;
import org.masthead.platform.testing.TestVisitor;

/** The demo in English and German with people to work on it, a clock that tests move, and a browser. One per JVM. */
final class Newsroom {
    static final ZoneId ZONE = ZoneId.of("Europe/London");
    static final TestClock CLOCK = clock();
    static final RunningSite SITE = open();
    static final TestVisitor API = SITE.administrator();
    static final TestUser AUTHOR = user("ada", "Ada Okafor", "writers");
    static final TestUser APPROVER = user("ben", "Ben Lindqvist", "desk");
    static final TestUser ADMINISTRATOR = TestUser.administrator(SITE, "root");
    static final String ROOT =
            API.get("/api/v1/sections/content").json().get("root").asText();

    private static final Chromium CHROMIUM = new Chromium();
    private static final List<Page> TABS = new ArrayList<>();
    private static final List<String> COMPLAINTS = new ArrayList<>();

    static {
        grant(
                ROOT,
                Map.of("group", "writers", "role", "edit"),
                Map.of("group", "desk", "role", "approve"),
                Map.of("group", "desk", "role", "publish"));
        change(
                "/api/v1/sites/main",
                site -> site.put("timeZone", ZONE.getId())
                        .putArray("languages")
                        .add("en")
                        .add("de"));
    }

    private Newsroom() {}

    /** The demo dates its pages by the real time, so the clock starts there. */
    private static TestClock clock() {
        return new TestClock(Instant.now().truncatedTo(ChronoUnit.MINUTES));
    }

    static LocalDate today() {
        return LocalDate.ofInstant(CLOCK.instant(), ZONE);
    }

    private static RunningSite open() {
        RunningSite site = RunningSite.start(RunningSite.settings(), CLOCK);
        site.installation().asAdministrator("Loading the demo", Demo::load);
        return site;
    }

    private static TestUser user(String name, String displayName, String group) {
        TestUser user = TestUser.create(SITE, name, group);
        user.change(account -> account.put("displayName", displayName));
        return user;
    }

    static void change(String address, Consumer<ObjectNode> edit) {
        TestVisitor.Response read = API.get(address).expect(200);
        var body = (ObjectNode) read.json();
        edit.accept(body);
        API.with("If-Match", read.header("ETag")).put(address, body).expect(200);
    }

    static void grant(String folder, Object... grants) {
        change("/api/v1/folders/" + folder + "/access", access -> access.set("grants", Json.tree(grants)));
    }

    static String folder(String name) {
        return API.post("/api/v1/folders", Map.of("parent", ROOT, "name", name, "title", name))
                .expect(201)
                .json()
                .get("id")
                .asText();
    }

    /** Gives the id of a new draft. */
    static String article(String folder, String title, Map<String, Object> fields) {
        String name = title.toLowerCase(Locale.ROOT).replaceAll("\\W+", "-");
        return new Article(folder, name, title, fields).create(API, "content");
    }

    static String publish(String item) {
        API.post("/api/v1/items/" + item + "/publish", Map.of()).expect(200);
        return item;
    }

    static JsonNode draft(String item) {
        return API.get("/api/v1/items/" + item).expect(200).json();
    }

    /** The screen of an item, a folder, a review or a release. */
    static String screen(String id) {
        return "/admin/" + id.substring(id.indexOf('.') + 1).replace(":", "s/") + "/";
    }

    static Page tab(TestUser user, String address) {
        Page page = user.signIn(CHROMIUM.open(SITE.url(), Chromium.WIDE, true));
        TABS.add(page);
        page.setDefaultTimeout(15_000);
        page.onPageError(COMPLAINTS::add);
        page.onConsoleMessage(message -> {
            if (message.text().contains("Content Security Policy")
                    && !page.url().endsWith("#pasting")) {
                COMPLAINTS.add(message.text());
            }
        });
        page.navigate(address);
        return page;
    }

    /** A tab with the item's editor, once its script is running. */
    static Page editor(TestUser user, String item) {
        return ready(tab(user, screen(item)));
    }

    static Page ready(Page editor) {
        editor.locator("form[data-ready]").waitFor();
        return editor;
    }

    /** Closes the tabs, and fails if a script threw or broke the content security policy in one. */
    static void tidy() {
        TABS.forEach(page -> page.context().close());
        TABS.clear();
        List<String> complaints = List.copyOf(COMPLAINTS);
        COMPLAINTS.clear();
        assertThat(complaints).isEmpty();
    }

    static Locator role(Page page, AriaRole role, String name) {
        return page.getByRole(role, new Page.GetByRoleOptions().setName(name).setExact(true));
    }

    static void press(Page page, String button) {
        role(page, AriaRole.BUTTON, button).click();
    }

    static void follow(Page page, String link) {
        role(page, AriaRole.LINK, link).click();
    }

    static Locator box(Page page, String label) {
        return role(page, AriaRole.TEXTBOX, label);
    }

    /** Waits until the main part of the screen says something. */
    static void sees(Page page, String text) {
        try {
            page.locator("main")
                    .getByText(text)
                    .filter(new Locator.FilterOptions().setVisible(true))
                    .first()
                    .waitFor();
        } catch (TimeoutError missing) {
            throw new AssertionError(
                    "\"" + text + "\" is not in: " + page.locator("body").innerText(), missing);
        }
    }

    /** Does something in the editor, and waits until that has been saved by itself. */
    static void autosaving(Page editor, Runnable edit) {
        editor.waitForResponse(
                response -> response.request().method().equals("POST")
                        && response.url().contains("/admin/items/"),
                edit);
        sees(editor, "Draft saved.");
    }

    /** With {@code -Dguide=FOLDER}, stores a picture for the editors' guide. */
    static void illustrate(Page page, String name) {
        Optional.ofNullable(System.getProperty("guide")).ifPresent(folder -> {
            page.frames().forEach(Frame::waitForLoadState);
            page.screenshot(new Page.ScreenshotOptions().setPath(Path.of(folder, name + ".png")));
        });
    }
}
