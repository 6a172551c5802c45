package org.masthead.chart;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.masthead.platform.json.Json;

/**
 * The image that Jib has built on an empty base, unpacked. This machine stands in for the real base.
 *
 * @param name with its tag
 * @param config what a container engine would read: its entry point, user and environment
 */
record Image(String name, JsonNode config, Path root) {
    private static final Path ARCHIVE = Path.of("../app/target/jib-image.tar");

    static Image unpackInto(Path folder) throws IOException {
        assertThat(ARCHIVE)
                .as("the image, which a build makes in its package phase; with -Dquick, given -Pchart")
                .exists();
        Path root = Files.createDirectory(folder.resolve("root"));
        untar(ARCHIVE, folder);
        JsonNode manifest = json(folder.resolve("manifest.json")).get(0);
        for (JsonNode layer : manifest.get("Layers")) {
            untar(folder.resolve(layer.asText()), root);
        }
        JsonNode config = json(folder.resolve(manifest.get("Config").asText())).get("config");
        return new Image(manifest.at("/RepoTags/0").asText(), config, root);
    }

    private static JsonNode json(Path file) {
        return Json.read(Chart.read(file), JsonNode.class);
    }

    private static void untar(Path archive, Path into) throws IOException {
        Process tar = new ProcessBuilder("tar", "-xmf", archive.toString(), "-C", into.toString()).start();
        assertThat(tar.onExit().join().exitValue()).as("unpacking %s", archive).isZero();
    }

    /** Where a path of the image is on this machine. */
    Path resolve(String path) {
        return root.resolve(path.substring(1));
    }

    Path entryPoint() {
        assertThat(config.get("Entrypoint")).hasSize(1);
        return resolve(config.at("/Entrypoint/0").asText());
    }

    List<Path> files() throws IOException {
        try (Stream<Path> all = Files.walk(root)) {
            return all.sorted().toList();
        }
    }
}
