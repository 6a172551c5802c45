package org.masthead.harness.cluster;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.masthead.harness.Door;

/** The single node that the search role's tests use, in a JVM of its own. */
public final class OpenSearch {
    private OpenSearch() {}

    public static Program at(Path folder, Door door, List<String> javaOptions) throws IOException {
        Path module = Stream.iterate(Path.of("").toAbsolutePath(), Objects::nonNull, Path::getParent)
                .map(path -> path.resolve("services/search/test-node"))
                .filter(Files::exists)
                .findFirst()
                .orElseThrow();
        Path home = Files.createDirectories(folder.resolve("opensearch"));
        var command = new ArrayList<>(List.of(Program.JAVA));
        command.addAll(javaOptions);
        command.addAll(List.of(
                "-cp", Files.readString(module.resolve("target/class-path")).strip()));
        command.addAll(List.of(module.resolve("SingleNode.java").toString(), home.toString(), "" + door.port()));
        return new Program(
                "OpenSearch",
                folder,
                command,
                Map.of(),
                () -> door.get("/_cluster/health").body().contains("\"status\":\"green\"")
                        && door.get("/_count").isOk());
    }
}
