package org.masthead.platform.db;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.jar.JarEntry;
import java.util.stream.Collectors;
import java.util.zip.CRC32;
import org.flywaydb.core.Flyway;

/** Brings a schema up to date from {@code db/platform} and {@code db/SCHEMA} on the class path. */
public final class Migrations {
    private static final ClassLoader LOADER = Migrations.class.getClassLoader();

    private record Script(String name, int checksum) {}

    private Migrations() {}

    /** Blocks. Replicas may do this together, since Flyway takes a lock. */
    public static void apply(DatabaseAddress address, String schema) {
        Flyway.configure()
                .dataSource(address.jdbcUrl(), address.user(), address.password())
                .schemas(schema)
                .locations("classpath:db/platform", "classpath:db/" + schema)
                // The platform's migrations are numbered 0.x, so a new one sorts before a service's old ones.
                .outOfOrder(true)
                .load()
                .migrate();
    }

    /**
     * Whether exactly our scripts have been applied. Most starts can thus do without Flyway, which takes a second to
     * load. In any doubt this says no, and leaves it to Flyway to find out what is wrong.
     */
    static boolean areApplied(Sql sql, String schema) {
        try {
            return sql
                    .rows("select script, checksum from flyway_schema_history where type = 'SQL' and success")
                    .stream()
                    .map(row -> new Script(row.getString("script"), row.getInteger("checksum")))
                    .collect(Collectors.toSet())
                    .equals(scripts(schema));
        } catch (Exception doubt) {
            return false;
        }
    }

    private static Set<Script> scripts(String schema) throws IOException, URISyntaxException {
        var scripts = new HashSet<Script>();
        for (String folder : List.of("db/platform/", "db/" + schema + "/")) {
            for (URL place : Collections.list(LOADER.getResources(folder))) {
                for (String name : namesIn(place, folder)) {
                    scripts.add(new Script(name, checksum(folder + name)));
                }
            }
        }
        return scripts;
    }

    private static List<String> namesIn(URL place, String folder) throws IOException, URISyntaxException {
        if (place.openConnection() instanceof JarURLConnection jar) {
            return jar.getJarFile().stream()
                    .map(JarEntry::getName)
                    .filter(name -> name.startsWith(folder) && !name.equals(folder))
                    .map(name -> name.substring(folder.length()))
                    .toList();
        }
        return List.of(Objects.requireNonNull(new File(place.toURI()).list()));
    }

    /** As Flyway computes it: over the lines, without their ends. */
    private static int checksum(String resource) throws IOException {
        var sum = new CRC32();
        try (InputStream in = Objects.requireNonNull(LOADER.getResourceAsStream(resource))) {
            new String(in.readAllBytes(), UTF_8).lines().forEach(line -> sum.update(line.getBytes(UTF_8)));
        }
        return (int) sum.getValue();
    }
}
