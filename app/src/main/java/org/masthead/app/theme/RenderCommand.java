package org.masthead.app.theme;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.masthead.app.cli.CommandFailure;
import org.masthead.platform.themes.ThemeProblem;
import org.masthead.renderer.engine.CompiledTheme;
import org.masthead.renderer.engine.InvalidDataTreeException;
import org.masthead.renderer.engine.PageOptions;
import org.masthead.renderer.engine.RenderedPage;
import org.masthead.renderer.engine.ThemeFailure;
import org.masthead.renderer.engine.ThemeMessage;
import org.masthead.renderer.sandbox.Limits;
import org.masthead.renderer.theme.ThemeStack;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code masthead theme render}. */
@Command(name = "render", description = "Prints the HTML of one page. Needs no server.")
final class RenderCommand implements Runnable {
    @Spec
    private CommandSpec spec;

    @Mixin
    private ThemeFolder folder;

    @Parameters(index = "1", paramLabel = "DATA.xml", description = "The page's data tree, as ?output=xml gives it.")
    private Path data;

    @Option(
            names = "--lang",
            paramLabel = "LANGUAGE",
            defaultValue = "en",
            description = "The visitor's language (default: en).")
    private String language;

    @Option(
            names = "--theme-prefix",
            paramLabel = "P",
            description = "Where the theme's files are (default: /themes/NAME).")
    private @Nullable String themePrefix;

    @Option(
            names = "--dispatcher-prefix",
            paramLabel = "P",
            description = "Goes before files and images (default: /ccm).")
    private @Nullable String dispatcherPrefix;

    @Option(
            names = "--context-prefix",
            paramLabel = "P",
            defaultValue = "",
            description = "The site's context path (default: none).")
    private String contextPrefix;

    @Option(names = "--debug", description = "Mark missing texts and add the diagnostic panel.")
    private boolean debug;

    @Override
    public void run() {
        PrintWriter err = spec.commandLine().getErr();
        ThemeStack stack = folder.read();
        byte[] dataTree = readData();
        folder.substitution(stack).ifPresent(err::println);
        CompiledTheme theme = CompiledTheme.compile(stack, Limits.DEFAULT);
        theme.problems().stream()
                .filter(problem -> problem.severity() == ThemeProblem.Severity.ERROR)
                .forEach(problem -> err.println(new ThemeMessage(ThemeMessage.Level.WARNING, problem.toString())));
        try {
            RenderedPage page = theme.render(dataTree, options(stack), err::println);
            // As bytes: the page says that it is UTF-8, whatever the terminal's locale is.
            System.out.writeBytes(page.html());
            System.out.println();
        } catch (InvalidDataTreeException | ThemeFailure e) {
            throw new CommandFailure(String.valueOf(e.getMessage()), e);
        }
    }

    private PageOptions options(ThemeStack stack) {
        return new PageOptions(
                language,
                Objects.requireNonNullElse(
                        themePrefix, contextPrefix + "/themes/" + stack.own().name()),
                contextPrefix,
                Objects.requireNonNullElse(dispatcherPrefix, contextPrefix + "/ccm"),
                debug);
    }

    private byte[] readData() {
        try {
            return Files.readAllBytes(data);
        } catch (NoSuchFileException e) {
            throw new CommandFailure("There is no file %s.".formatted(data), e);
        } catch (IOException e) {
            throw new CommandFailure("%s cannot be read: %s".formatted(data, e.getMessage()), e);
        }
    }
}
