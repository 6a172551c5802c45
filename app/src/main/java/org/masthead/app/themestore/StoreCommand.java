package org.masthead.app.themestore;

import java.net.URI;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.masthead.app.client.ApiClient;
import org.masthead.app.client.SiteOptions;
import org.masthead.platform.themes.ThemeProblem;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** A command that calls the site's API. */
abstract class StoreCommand implements Runnable {
    @Spec
    private CommandSpec command;

    @Mixin
    private SiteOptions site;

    record Theme(
            String name,
            boolean builtIn,
            String development,
            @Nullable String published) {}

    /** The store's problems, which spell their severity in lower case. */
    record Finding(String severity, String file, int line, String message) {}

    record Published(Theme theme, List<Finding> problems) {}

    abstract void run(ApiClient api);

    @Override
    public final void run() {
        try (ApiClient api = site.client()) {
            run(api);
        }
    }

    URI siteUrl() {
        return site.url();
    }

    void say(String line) {
        command.commandLine().getOut().println(line);
    }

    void list(List<Finding> findings) {
        for (Finding finding : findings) {
            var severity = ThemeProblem.Severity.valueOf(finding.severity().toUpperCase(Locale.ROOT));
            say(new ThemeProblem(severity, finding.file(), finding.line(), finding.message()).toString());
        }
    }

    /** @param action {@code publish} or {@code rollback} */
    void publish(ApiClient api, String name, String action, Object request) {
        Published published = api.post(path(name) + "/" + action, request, Published.class);
        list(published.problems());
        say("The published version of " + name + " is now "
                + brief(published.theme().published()) + ".");
    }

    static String path(String theme) {
        return "themes/" + ApiClient.encode(theme);
    }

    static String brief(@Nullable String digest) {
        return digest == null ? "-" : digest.substring(0, 12);
    }
}
