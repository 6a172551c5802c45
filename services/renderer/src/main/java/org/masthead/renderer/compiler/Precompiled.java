package org.masthead.renderer.compiler;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Collectors;
import org.masthead.renderer.custom.CustomXsl;
import org.masthead.renderer.theme.ThemeSources;
import org.masthead.renderer.theme.ThemeStack;

/** The XSLT of the default theme's layouts, which the build writes so that no start has to. */
public final class Precompiled {
    private static final String RESOURCE = "default-theme.xsl";

    private Precompiled() {}

    /** The one argument is the folder of this module's classes. */
    public static void main(String[] arguments) throws IOException {
        var sources = new ThemeSources(ThemeStack.usual());
        CustomXsl custom = CustomXsl.load(sources);
        String xslt = LayoutCompiler.compileAfresh(sources, custom.rules()).xslt();
        if (!custom.imports().isEmpty() || !sources.problems().isEmpty()) {
            throw new IllegalStateException("The default theme has custom XSL, or problems: " + sources.problems());
        }
        Files.writeString(Path.of(arguments[0], RESOURCE), heading(sources.stack()) + xslt);
    }

    /** Empty for any other theme, and for a changed copy of this one. */
    static Optional<String> xsltOf(ThemeStack stack) {
        String heading = heading(stack);
        try (InputStream stored = Precompiled.class.getResourceAsStream("/" + RESOURCE)) {
            return stored != null && heading.equals(new String(stored.readNBytes(heading.length()), UTF_8))
                    ? Optional.of(new String(stored.readAllBytes(), UTF_8))
                    : Optional.empty();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String heading(ThemeStack stack) {
        return stack.layers().stream()
                .map(layer -> layer.name() + " " + layer.files().digest())
                .collect(Collectors.joining(" over ", "<!-- ", " -->\n"));
    }
}
