package org.masthead.app.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.masthead.app.config.NodeSettings;
import org.masthead.app.config.Role;
import org.masthead.app.testing.RunningSite;
import org.masthead.platform.testing.TestClock;
import org.masthead.platform.testing.TestVisitor;

/** Random editorial steps; after each, the caching gateway must show just what {@link SiteModel} says. */
class PublishingModelTest {
    private static final int STEPS = Integer.getInteger("model.steps", 500);
    private static final long SEED = Long.getLong("model.seed", 20_300_301);
    private static final Pattern TITLE = Pattern.compile("Words\\d+z");
    private static final Pattern LINK = Pattern.compile("<a href=\"([^\"]*)\">Onward</a>");

    private final TestClock clock = new TestClock(Instant.parse("2030-03-01T12:00:00Z"));
    private final Map<String, Integer> cache = new HashMap<>();
    private TestVisitor visitor;
    private RandomEditor editor;

    @Test
    void pagesListsAndFilesAlwaysAgreeWithTheModel() {
        List<Role> roles = List.of(Role.RENDERER, Role.ACCOUNTS, Role.CONTENT, Role.GATEWAY);
        try (RunningSite site = RunningSite.start(RunningSite.settings().with(NodeSettings.ROLES, roles), clock)) {
            visitor = site.visitor();
            editor = new RandomEditor(site.administrator(), clock, SEED);
            for (int step = 1; step <= STEPS; step++) {
                String done = "step " + step + " of seed " + SEED + ": " + editor.step();
                expect(done, "", editor.model.now);
                if (step % 25 == 0) {
                    Instant future = editor.model.now.plus(Duration.ofHours(step / 25 % 7));
                    String preview = site.administrator()
                            .post("/api/v1/previews", Map.of("at", future))
                            .expect(201)
                            .json()
                            .get("url")
                            .asText();
                    expect(done + ", previewed at " + future, preview.substring(0, preview.length() - 1), future);
                }
            }
        }
        assertThat(cache.get("HIT"))
                .as("most answers come from the cache: " + cache)
                .isGreaterThan(cache.get("MISS"));
    }

    /** An event may still be crossing the bus. Nothing in the cache ages by itself, so waiting hides no stale page. */
    private void expect(String done, String prefix, Instant at) {
        try {
            compare(prefix, at);
        } catch (AssertionError early) {
            await(done).atMost(Duration.ofSeconds(3)).pollInSameThread().untilAsserted(() -> compare(prefix, at));
        }
    }

    private void compare(String prefix, Instant at) {
        SiteModel model = editor.model;
        var addresses =
                new LinkedHashSet<>(model.items.stream().map(model::address).toList());
        List.copyOf(model.oldAddresses.keySet()).reversed().stream().limit(4).forEach(addresses::add);
        for (String address : addresses) {
            assertThat(shown(fetch(prefix + address))).as(address).isEqualTo(expected(prefix, address, at));
        }
        for (int n = 0; n < RandomEditor.CATEGORIES; n++) {
            int place = n;
            assertThat(titles(fetch(prefix + "/topics/c" + n + "/").expect(200)))
                    .as("category " + n)
                    .isEqualTo(model.titles(item -> item.category == place, at));
            Set<String> inFolder = model.titles(item -> item.folder == place, at);
            TestVisitor.Response folder =
                    fetch(prefix + "/" + model.folders.get(n) + "/").expect(inFolder.isEmpty() ? 404 : 200);
            assertThat(titles(folder)).as("folder " + n).isEqualTo(inFolder);
            fetch(prefix + editor.fileAddresses.get(n)).expect(model.isPublic(n, at) ? 200 : 404);
        }
    }

    private String expected(String prefix, String address, Instant at) {
        SiteModel model = editor.model;
        Function<SiteModel.Item, Optional<String>> liveAddress =
                item -> model.live(item, at).map(_ -> prefix + model.address(item));
        return model.items.stream()
                .filter(item -> model.address(item).equals(address))
                .flatMap(item -> model.live(item, at).stream())
                .map(words -> Set.of(words.title()) + " linking to "
                        + Optional.ofNullable(words.link())
                                .map(model.items::get)
                                .flatMap(liveAddress))
                .findFirst()
                .or(() -> Optional.ofNullable(model.oldAddresses.get(address))
                        .flatMap(liveAddress)
                        .map(target -> "301 " + target))
                .orElse("404");
    }

    private static String shown(TestVisitor.Response response) {
        return switch (response.status()) {
            case 200 ->
                titles(response) + " linking to "
                        + LINK.matcher(response.text())
                                .results()
                                .map(link -> link.group(1))
                                .findFirst();
            case 301 -> "301 " + response.header("Location");
            default -> Integer.toString(response.status());
        };
    }

    private static Set<String> titles(TestVisitor.Response response) {
        return TITLE.matcher(response.text())
                .results()
                .map(java.util.regex.MatchResult::group)
                .collect(Collectors.toSet());
    }

    private TestVisitor.Response fetch(String address) {
        TestVisitor.Response response = visitor.get(address);
        cache.merge(String.valueOf(response.cache()), 1, Integer::sum);
        return response;
    }
}
