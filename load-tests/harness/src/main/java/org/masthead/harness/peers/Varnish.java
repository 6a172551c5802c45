package org.masthead.harness.peers;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.masthead.harness.Door;
import org.masthead.harness.cluster.Program;

/** Varnish with its defaults, keeping what an {@link Nginx} gives it for a day. */
public final class Varnish {
    private Varnish() {}

    public static Program start(Path folder, Door door, Door nginx) {
        String command = "varnishd -F -j none -T none -t 86400 -s malloc,128m -a 127.0.0.1:%d -b 127.0.0.1:%d -n";
        var words = new ArrayList<>(
                List.of(command.formatted(door.port(), nginx.port()).split(" ")));
        words.add(folder.resolve("varnish").toString());
        return new Program(
                        "varnish",
                        folder,
                        words,
                        Map.of(),
                        () -> door.get("/ready").isOk())
                .started();
    }
}
