package org.masthead.harness.peers;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.masthead.harness.Door;
import org.masthead.harness.cluster.Program;

/** nginx with one worker and no log, tuned as for a busy site. */
public final class Nginx {
    private Nginx() {}

    /** @param directives those of its one server, whose root is the folder */
    public static Program start(Path folder, Door door, String directives) throws IOException {
        Files.writeString(folder.resolve("nginx.conf"), """
                daemon off;
                worker_processes 1;
                pid nginx.pid;
                events { worker_connections 1024; }
                http {
                    access_log off;
                    sendfile on;
                    tcp_nopush on;
                    keepalive_requests 1000000;
                    open_file_cache max=100;
                    default_type text/html;
                    client_body_temp_path tmp;
                    fastcgi_temp_path tmp;
                    proxy_temp_path tmp;
                    scgi_temp_path tmp;
                    uwsgi_temp_path tmp;
                    server {
                        listen 127.0.0.1:%d;
                        root .;
                        location = /ready { return 200; }
                        %s
                    }
                }
                """.formatted(door.port(), directives));
        List<String> command = List.of("nginx", "-p", folder + "/", "-c", "nginx.conf", "-e", "stderr");
        return new Program(
                        "nginx",
                        folder,
                        command,
                        Map.of(),
                        () -> door.get("/ready").isOk())
                .started();
    }
}
