package org.masthead.app.theme;

import java.io.PrintWriter;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.masthead.app.cli.CommandFailure;
import org.masthead.renderer.engine.CompiledTheme;
import org.masthead.renderer.engine.ThemeMessage;
import org.masthead.renderer.sandbox.Limits;
import org.masthead.renderer.theme.ThemeStack;

/** A theme that is being edited. The folder is read for each question, so no save can be missed. */
final class LiveTheme {
    private final Supplier<ThemeStack> folder;
    private final PrintWriter out;
    private @Nullable CompiledTheme compiled;

    LiveTheme(Supplier<ThemeStack> folder, PrintWriter out) {
        this.folder = folder;
        this.out = out;
    }

    /** Throws {@link CommandFailure} while the folder cannot be read. */
    ThemeStack files() {
        return folder.get();
    }

    /** Changes with any file, and with the reason why the folder cannot be read. */
    String version() {
        try {
            return versionOf(files());
        } catch (CommandFailure e) {
            return Integer.toHexString(String.valueOf(e.getMessage()).hashCode());
        }
    }

    /** Blocks while it compiles, if anything has changed. */
    synchronized CompiledTheme compiled() {
        ThemeStack files = files();
        if (compiled == null || !versionOf(compiled.stack()).equals(versionOf(files))) {
            compiled = CompiledTheme.compile(files, Limits.DEFAULT);
            compiled.problems().forEach(out::println);
            out.printf(
                            "Compiled %s; problems: %d.%n",
                            files.own().name(), compiled.problems().size())
                    .flush();
        }
        return compiled;
    }

    void log(ThemeMessage message) {
        out.println(message);
        out.flush();
    }

    static String versionOf(ThemeStack stack) {
        return stack.layers().stream().map(layer -> layer.files().digest()).collect(Collectors.joining());
    }
}
