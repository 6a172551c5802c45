package org.masthead.renderer.custom;

import java.net.URI;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.masthead.renderer.theme.Layer;
import org.masthead.renderer.theme.ThemeStack;

/** Turns an address that XSL asks for into a file of the theme or its masters, if it is one. */
public final class ThemeAddresses {
    private static final Pattern ADDRESS = Pattern.compile(".*?/themes/([^/]+)/(?:v-[0-9a-f]{12}/)?(.+)");

    public record File(Layer layer, String path) {
        public byte[] content() {
            return layer.files().read(path).orElseThrow();
        }
    }

    private ThemeAddresses() {}

    /** Resolves an absolute address, whose base was some {@code ThemeSources.systemId}. */
    public static Optional<File> resolve(ThemeStack stack, String address) {
        URI uri;
        try {
            uri = URI.create(address.replace(" ", "%20"));
        } catch (IllegalArgumentException e) {
            return Optional.empty();
        }
        Matcher parts = ADDRESS.matcher(String.valueOf(uri.getPath()));
        if (!"theme".equals(uri.getScheme()) || !parts.matches()) {
            return Optional.empty();
        }
        String path = ThemeStack.normalize(parts.group(2));
        return stack.layers().stream()
                .dropWhile(layer -> !layer.name().equals(parts.group(1)))
                .filter(layer -> layer.files().contains(path))
                .map(layer -> new File(layer, path))
                .findFirst();
    }
}
