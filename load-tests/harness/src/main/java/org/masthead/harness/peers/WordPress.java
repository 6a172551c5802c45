package org.masthead.harness.peers;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.masthead.harness.Door;
import org.masthead.harness.cluster.Program;
import org.masthead.platform.service.Resources;

/**
 * Debian's WordPress with its default theme and no page cache, on MariaDB, php-fpm with OPcache, and nginx with gzip.
 *
 * @param article the address of the one article
 */
public record WordPress(List<Program> programs, String article) implements AutoCloseable {
    public static WordPress start(Path folder, Door door, String html) throws IOException {
        // A copy, because Debian's own configuration looks for each site's settings in /etc.
        run(folder, "cp", "-rL", "/usr/share/wordpress", "wordpress");
        Files.write(folder.resolve("wordpress/wp-config.php"), Resources.bytes("harness/wp-config.php"));
        Files.write(folder.resolve("install.php"), Resources.bytes("harness/install.php"));
        Files.writeString(folder.resolve("article.html"), html);
        Program database = mariaDb(folder);
        String id = run(folder, "php", "install.php", door.url(""));
        Program php = php(folder);
        Program nginx = Nginx.start(folder, door, """
                gzip on;
                gzip_comp_level 4;
                location / {
                    include /etc/nginx/fastcgi_params;
                    fastcgi_param HTTP_HOST $http_host;
                    fastcgi_param SCRIPT_FILENAME %1$s/wordpress/index.php;
                    fastcgi_buffers 32 8k;
                    fastcgi_pass unix:%1$s/php.sock;
                }""".formatted(folder));
        return new WordPress(List.of(nginx, php, database), "/?p=" + id.strip());
    }

    private static Program mariaDb(Path folder) throws IOException {
        String data = "--datadir=" + folder.resolve("mariadb");
        Path socket = folder.resolve("mariadb.sock");
        run(folder, "mariadb-install-db", "--no-defaults", data, "--auth-root-authentication-method=normal");
        String user = "--user=" + System.getProperty("user.name");
        List<String> command =
                List.of("mariadbd", "--no-defaults", data, user, "--skip-networking", "--socket=" + socket);
        return new Program("mariadb", folder, command, Map.of(), () -> Files.exists(socket)).started();
    }

    private static Program php(Path folder) throws IOException {
        Path socket = folder.resolve("php.sock");
        Path settings = Files.writeString(folder.resolve("php-fpm.conf"), """
                [global]
                error_log = %s/php.log
                [site]
                listen = %s
                listen.mode = 0666
                pm = static
                pm.max_children = %d
                """.formatted(
                        folder, socket, 2 * Runtime.getRuntime().availableProcessors()));
        try (Stream<Path> programs = Files.list(Path.of("/usr/sbin"))) {
            String fpm = programs.map(Path::toString)
                    .filter(name -> name.contains("/php-fpm"))
                    .findFirst()
                    .orElseThrow();
            List<String> command = List.of(fpm, "--nodaemonize", "--allow-to-run-as-root", "-y", settings.toString());
            return new Program("php-fpm", folder, command, Map.of(), () -> Files.exists(socket)).started();
        }
    }

    private static String run(Path folder, String... command) throws IOException {
        Path log = folder.resolve("set-up.log");
        Process process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectError(log.toFile())
                .start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        if (process.onExit().join().exitValue() != 0) {
            throw new IOException(command[0] + " failed: " + output + Files.readString(log));
        }
        return output;
    }

    @Override
    public void close() {
        programs.forEach(Program::close);
    }
}
