package org.masthead.app.theme;

import java.io.PrintWriter;
import java.util.concurrent.Callable;
import org.masthead.app.cli.CommandFailure;
import org.masthead.platform.themes.ThemeProblem;
import org.masthead.platform.themes.ThemeReport;
import org.masthead.renderer.engine.CompiledTheme;
import org.masthead.renderer.engine.ThemeCheck;
import org.masthead.renderer.sandbox.Limits;
import org.masthead.renderer.theme.ThemeStack;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code masthead theme check}. */
@Command(name = "check", description = "Lists a theme's problems, with file and line. Exits with 1 if any is an error.")
final class CheckCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Mixin
    private ThemeFolder folder;

    @Option(names = "--strict", description = "Exit with 1 on warnings too.")
    private boolean strict;

    @Override
    public Integer call() {
        PrintWriter out = spec.commandLine().getOut();
        ThemeStack stack = folder.read();
        folder.substitution(stack).ifPresent(out::println);
        if (stack.layers().size() > 2) {
            throw new CommandFailure(
                    "The theme cannot be published: its master \"%s\" has a master of its own. See master-theme in conf/global.xml."
                            .formatted(stack.layers().get(1).name()));
        }
        ThemeReport report = ThemeCheck.of(CompiledTheme.compile(stack, Limits.DEFAULT));
        report.problems().forEach(out::println);
        long errors = report.problems().stream()
                .filter(problem -> problem.severity() == ThemeProblem.Severity.ERROR)
                .count();
        long warnings = report.problems().size() - errors;
        out.println(
                report.problems().isEmpty()
                        ? "No problems found."
                        : "%s, %s. The theme %s be published."
                                .formatted(
                                        count(errors, "error"),
                                        count(warnings, "warning"),
                                        report.renders() ? "can" : "cannot"));
        out.flush();
        return errors > 0 || (strict && warnings > 0) ? 1 : 0;
    }

    private static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }
}
