package org.masthead.renderer.engine;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.masthead.platform.service.Resources;
import org.masthead.platform.themes.InvalidThemeException;
import org.masthead.platform.themes.ThemeProblem;
import org.masthead.platform.themes.ThemeProblem.Severity;
import org.masthead.platform.themes.ThemeReport;
import org.masthead.renderer.compiler.LayoutCompiler;
import org.masthead.renderer.custom.CustomXsl;
import org.masthead.renderer.theme.Layer;
import org.masthead.renderer.theme.ThemeSources;

/** Finds all that can be found wrong with a theme without a site: in its files, and on sample pages. */
public final class ThemeCheck {
    private static final String LAYOUTS = "templates/";

    private record Sample(String application, String pageClass, String panel) {
        byte[] dataTree() {
            return new String(Resources.bytes("samples/page.xml"), UTF_8)
                    .replace("APPLICATION", application)
                    .replace("CLASS", pageClass)
                    .replace("PANEL", panel)
                    .getBytes(UTF_8);
        }
    }

    private static final List<Sample> SAMPLES = List.of(
            new Sample("navigation", "welcomePage", "nav:greetingItem"),
            new Sample("navigation", "simplePage", "nav:greetingItem"),
            new Sample("content", "itemPage", "cms:contentPanel"));

    private final CompiledTheme theme;
    private final Layer own;
    private final Set<ThemeProblem> problems;

    private ThemeCheck(CompiledTheme theme) {
        this.theme = theme;
        own = theme.stack().own();
        problems = new LinkedHashSet<>(theme.problems());
    }

    /**
     * Blocks. A broken layout costs only its own pages, so the theme still counts as rendering; any other error, and
     * any sample page that needs a fallback, means that it does not.
     */
    public static ThemeReport of(CompiledTheme theme) {
        return new ThemeCheck(theme).run();
    }

    private ThemeReport run() {
        requireTheme();
        inspectFiles();
        SAMPLES.forEach(this::render);
        return new ThemeReport(
                problems.stream()
                        .noneMatch(problem -> problem.severity() == Severity.ERROR
                                && !problem.file().contains(LAYOUTS)),
                problems.stream()
                        .sorted(Comparator.comparing(ThemeProblem::file).thenComparingInt(ThemeProblem::line))
                        .toList());
    }

    private void requireTheme() {
        if (own.files().paths().stream()
                .noneMatch(path -> Stream.of("conf/", LAYOUTS, "styles/").anyMatch(path::startsWith))) {
            problems.add(ThemeProblem.error(
                    "conf/global.xml", 0, "This is not a theme: it has no conf/, templates/ or styles/."));
        }
    }

    private void inspectFiles() {
        var sources = new ThemeSources(theme.stack());
        own.files().paths().stream()
                .filter(path -> path.matches("texts/.*\\.xml"))
                .forEach(path -> sources.load(own, path));
        try {
            LayoutCompiler.inspect(sources, CustomXsl.load(sources).rules());
        } catch (InvalidThemeException e) {
            problems.add(ThemeProblem.warning("conf/templates.xml", 0, "Not all was checked. " + e.getMessage()));
        }
        problems.addAll(sources.problems());

        own.files().paths().stream()
                .filter(path -> path.matches("(conf|templates|doc)/.*\\.(xml|xhtml)"))
                .forEach(path -> sources.load(own, path));
        sources.problems().stream()
                .filter(problem -> !problems.contains(problem))
                .map(problem -> ThemeProblem.warning(
                        problem.file(), problem.line(), problem.message() + " No page uses this file."))
                .forEach(problems::add);
    }

    private void render(Sample sample) {
        try {
            var options = PageOptions.of("en", "/themes/" + own.name());
            problems.addAll(
                    theme.render(sample.dataTree(), options, message -> {}).failures());
        } catch (ThemeFailure e) {
            problems.add(e.problem());
        }
    }
}
