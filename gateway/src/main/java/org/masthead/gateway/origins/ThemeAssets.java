package org.masthead.gateway.origins;

import io.vertx.core.Future;
import io.vertx.core.MultiMap;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.masthead.gateway.GatewayService;
import org.masthead.gateway.cache.Document;
import org.masthead.gateway.cache.Outcome;
import org.masthead.gateway.cache.Page;
import org.masthead.gateway.cache.Terms;
import org.masthead.gateway.sites.Directory;
import org.masthead.platform.http.Caller;
import org.masthead.platform.http.Problem;
import org.masthead.platform.http.ServiceClient;
import org.masthead.platform.themes.ThemeFileRequest;
import org.masthead.platform.themes.ThemeVersion;
import org.masthead.platform.url.Percent;

/** The addresses below {@code /themes/}: a theme's styles, images and manual. */
public final class ThemeAssets {
    private static final Pattern ADDRESS =
            Pattern.compile(Directory.THEMES + "(?<name>[^/]+)/(?:v-(?<version>[0-9a-f]{12})/)?(?<file>.+)");
    private static final String IMMUTABLE = "public, max-age=31536000, immutable";

    private final ServiceClient client;
    private final Themes themes;

    ThemeAssets(ServiceClient client, Themes themes) {
        this.client = client;
        this.themes = themes;
    }

    /** Throws if a role fails or cannot be reached. */
    public Page build(Caller caller, String contextPath, String path) {
        Matcher address = ADDRESS.matcher(path);
        if (!address.matches() || !ThemeVersion.isName(address.group("name"))) {
            return new Page(new Outcome.Refusal(404), Terms.CONSTANT);
        }
        String name = address.group("name");
        String file = address.group("file");
        String version = address.group("version");
        Terms terms = Terms.CONSTANT.tagged(List.of(Themes.tag(name)));
        if (file.equals("doc")) {
            return new Page(new Outcome.Redirect(301, contextPath + path + "/", true, List.of()), terms);
        }
        Optional<ThemeVersion> theme = found(themes.published(caller, name));
        if (version != null && !theme.map(ThemeVersion::version).equals(Optional.of(version))) {
            // A page that was sent before a switch still finds its files, as does a preview.
            theme = found(themes.at(caller, name, version));
            if (theme.isEmpty()) {
                String current = contextPath + Directory.THEMES + name + "/" + file;
                return new Page(new Outcome.Redirect(302, current, false, List.of()), Terms.PRIVATE);
            }
        }
        return theme.map(found -> fetch(caller, found, Percent.decode(file), version != null))
                .orElseGet(() -> new Page(new Outcome.Refusal(404), terms));
    }

    private Page fetch(Caller caller, ThemeVersion theme, String file, boolean versioned) {
        String target = Themes.belowRole(new ThemeFileRequest(theme, file).uri());
        ServiceClient.Answer answer = client.get(caller.asService(GatewayService.ROLE), "renderer", target)
                .await();
        Terms terms = Terms.CONSTANT.tagged(Themes.tags(theme));
        if (answer.status() == 404 || answer.status() == 400) {
            return new Page(new Outcome.Refusal(404), terms);
        }
        if (answer.status() != 200) {
            throw Replies.failure("renderer", answer);
        }
        MultiMap headers = SecurityHeaders.confine(Replies.publicHeaders(answer.headers()));
        if (versioned) {
            headers.set("Cache-Control", IMMUTABLE);
        }
        return new Page(new Document(headers, answer.body().getBytes()), terms);
    }

    private static Optional<ThemeVersion> found(Future<ThemeVersion> lookup) {
        try {
            return Optional.of(lookup.await());
        } catch (Problem problem) {
            if (problem.status() == 404) {
                return Optional.empty();
            }
            throw problem;
        }
    }
}
