package org.masthead.content.themes;

import io.vertx.core.Future;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpMethod;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.masthead.platform.db.Database;
import org.masthead.platform.db.Sql;
import org.masthead.platform.events.Journal;
import org.masthead.platform.http.Caller;
import org.masthead.platform.http.Problem;
import org.masthead.platform.http.Problem.FieldError;
import org.masthead.platform.http.ServiceClient;
import org.masthead.platform.themes.ThemeProblem;
import org.masthead.platform.themes.ThemeReport;
import org.masthead.platform.themes.ThemeVersion;

/** Puts a version of a theme in front of visitors, once the renderer has shown that it works. */
final class PublishTheme {
    private static final int MOST_REASONS = 20;

    private final Database database;
    private final Journal journal;
    private final ServiceClient client;

    /** @param problems what the check found that did not stop the theme from rendering */
    record Published(Theme theme, List<ThemeProblem> problems) {}

    PublishTheme(Database database, Journal journal, ServiceClient client) {
        this.database = database;
        this.journal = journal;
        this.client = client;
    }

    Published development(Caller caller, Theme theme, boolean acceptErrors) {
        return publish(caller, theme, theme.development(), null, acceptErrors);
    }

    /** Rolls back. Without a number it goes one step further back each time, and does not swing between two versions. */
    Published earlier(Caller caller, Theme theme, @Nullable Integer number) {
        theme.requireOwn();
        List<Publication> history = Themes.history(database, theme.name());
        Publication target = history.reversed().stream()
                .filter(publication -> number != null
                        ? publication.number() == number
                        : publication.number() < history.getLast().origin()
                                && !publication.digest().equals(theme.published()))
                .findFirst()
                .orElseThrow(() -> Problem.conflict("The theme " + theme.name() + " has no "
                        + (number == null ? "earlier publication." : "publication " + number + ".")));
        return publish(caller, theme, target.digest(), target.origin(), true);
    }

    /** What the renderer says of the development version. */
    ThemeReport check(Caller caller, Theme theme) {
        return report(caller, Themes.version(database, theme.name(), theme.development()));
    }

    private Published publish(
            Caller caller, Theme theme, String digest, @Nullable Integer restores, boolean acceptErrors) {
        theme.requireOwn();
        List<ThemeVersion> versions = affected(database, theme.name(), digest);
        List<ThemeProblem> problems = requireRenders(caller, versions.getFirst());
        if (!acceptErrors && !errors(problems).isEmpty()) {
            throw refusal(
                    "some pages of the theme " + theme.name() + " cannot render. Mend them or, to let them fall "
                            + "back to another layout, publish with --accept-errors (in the API, acceptErrors).",
                    problems);
        }
        versions.stream().skip(1).forEach(child -> requireRenders(caller, child));

        return new Published(
                journal.commit(caller, work -> {
                    Themes.lock(work.sql());
                    if (!Themes.require(work.sql(), theme.name()).equals(theme)
                            || !affected(work.sql(), theme.name(), digest).equals(versions)) {
                        throw Problem.conflict("A theme was changed while this one was being checked; try again.");
                    }
                    return digest.equals(theme.published())
                            ? theme
                            : Themes.publish(work, theme.name(), digest, restores);
                }),
                problems);
    }

    /** The new version itself, then each published child as it would be with that master. */
    private static List<ThemeVersion> affected(Sql sql, String name, String digest) {
        ThemeVersion own = Themes.version(sql, name, digest);
        List<Theme> children = Themes.children(sql, name);
        if (own.master() != null && !children.isEmpty()) {
            throw Problem.conflict("The theme " + children.getFirst().name() + " extends " + name
                    + ", which must therefore stay a master.");
        }
        return Stream.concat(
                        Stream.of(own),
                        children.stream().map(child -> new ThemeVersion(child.name(), child.requirePublished(), own)))
                .toList();
    }

    private List<ThemeProblem> requireRenders(Caller caller, ThemeVersion version) {
        ThemeReport report = report(caller, version);
        if (!report.renders()) {
            throw refusal("the theme " + version.name() + " cannot render.", report.problems());
        }
        return report.problems();
    }

    private static Problem refusal(String because, List<ThemeProblem> problems) {
        List<ThemeProblem> reasons = errors(problems);
        return new Problem(
                422,
                "Nothing was published, because " + because
                        + reasons.stream().map(reason -> "\n" + reason).collect(Collectors.joining()),
                reasons.stream()
                        .map(reason -> new FieldError(reason.file() + ":" + reason.line(), reason.message()))
                        .toList());
    }

    private static List<ThemeProblem> errors(List<ThemeProblem> problems) {
        return problems.stream()
                .filter(problem -> problem.severity() == ThemeProblem.Severity.ERROR)
                .limit(MOST_REASONS)
                .toList();
    }

    private ThemeReport report(Caller caller, ThemeVersion version) {
        String target = ThemeReport.uri(version).substring("/renderer".length());
        return client.send(caller, HttpMethod.POST, "renderer", target, Buffer.buffer())
                .recover(away -> Future.failedFuture(
                        Problem.unavailable("The renderer, which checks themes, did not answer: " + away.getMessage())))
                .await()
                .json(ThemeReport.class);
    }
}
