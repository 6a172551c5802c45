package org.masthead.renderer.theme;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.masthead.platform.themes.ThemeFiles;
import org.masthead.platform.themes.ThemeVersion;

/** A theme, then its master, then that theme's master if it has one. A file comes from the first that has it. */
public record ThemeStack(List<Layer> layers) {
    private static final class BuiltIn {
        static final Layer MASTER = new Layer(ThemeVersion.MASTER, ThemeFiles.fromClassPath(ThemeVersion.MASTER));
    }

    public ThemeStack {
        layers = List.copyOf(layers);
    }

    /** A theme over the built-in master, or alone if it is a master itself. */
    public static ThemeStack of(String name, ThemeFiles files) {
        var own = new Layer(name, files);
        return new ThemeStack(files.masterName().isPresent() ? List.of(own, BuiltIn.MASTER) : List.of(own));
    }

    public static ThemeStack builtIn() {
        return new ThemeStack(List.of(BuiltIn.MASTER));
    }

    /** The theme of a new site. */
    public static ThemeStack usual() {
        return of(ThemeVersion.DEFAULT, ThemeFiles.fromClassPath(ThemeVersion.DEFAULT));
    }

    public ThemeStack under(Layer child) {
        List<Layer> all = new ArrayList<>(layers);
        all.addFirst(child);
        return new ThemeStack(all);
    }

    public Layer own() {
        return layers.getFirst();
    }

    public Optional<ThemeStack> master() {
        return layers.size() > 1 ? Optional.of(new ThemeStack(layers.subList(1, layers.size()))) : Optional.empty();
    }

    /** The layers that hold the folder {@code foundry/} of internal files; there is always one. */
    public List<Layer> internal() {
        Layer last = layers.getLast();
        return last.files().digest().equals(BuiltIn.MASTER.files().digest())
                ? List.of(last)
                : List.of(last, BuiltIn.MASTER);
    }

    /** The layers to search for a file with this {@code @origin}. */
    public List<Layer> layersFor(String origin) {
        return switch (origin) {
            case "master" -> master().orElse(this).layers();
            case "internal" -> internal();
            default -> layers;
        };
    }

    public static String pathFor(String path, String origin) {
        return origin.equals("internal") ? "foundry/" + path : path;
    }

    /** A static file as a browser would get it. */
    public Optional<byte[]> read(String path) {
        String inside = normalize(path);
        List<Layer> candidates = new ArrayList<>(layers);
        if (inside.startsWith("foundry/")) {
            candidates.addAll(internal());
        }
        return candidates.stream()
                .flatMap(layer -> layer.files().read(inside).stream())
                .findFirst();
    }

    /** Resolves dots and doubled slashes. A path that climbs out keeps its {@code ..}, and so names no file. */
    public static String normalize(String path) {
        List<String> parts = new ArrayList<>();
        for (String part : path.strip().split("/")) {
            if (part.equals("..") && !parts.isEmpty() && !parts.getLast().equals("..")) {
                parts.removeLast();
            } else if (!part.isEmpty() && !part.equals(".")) {
                parts.add(part);
            }
        }
        return String.join("/", parts);
    }
}
