package org.masthead.app.postgres;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.masthead.app.cli.CommandFailure;

/**
 * Runs PostgreSQL's programs, which refuse to run as root. Under root they get a user namespace or, where that is not
 * allowed (most containers), the user {@code nobody}.
 */
final class Programs {
    private static final String NOBODY = "65534";
    private static final List<String> IN_NAMESPACE = List.of("unshare", "-U");
    private static final List<String> AS_NOBODY =
            List.of("setpriv", "--reuid", NOBODY, "--regid", NOBODY, "--clear-groups");

    record Outcome(boolean succeeded, String output) {}

    private final Path home;
    private final List<String> prefix;

    private Programs(Path home, List<String> prefix) {
        this.home = home;
        this.prefix = prefix;
    }

    /** Blocks. Under root, it also gives {@code workFolder} to the user that the programs will run as. */
    static Programs in(Path home, Path workFolder) throws IOException {
        if (!execute(List.of("id", "-u"), home).output().strip().equals("0")) {
            return new Programs(home, List.of());
        }
        for (List<String> prefix : List.of(IN_NAMESPACE, AS_NOBODY)) {
            var programs = new Programs(home, prefix);
            if (programs.run("pg_ctl", "--version").succeeded()) {
                String owner = prefix.equals(AS_NOBODY) ? NOBODY : "0";
                if (!Files.getAttribute(workFolder, "unix:uid").toString().equals(owner)) {
                    execute(List.of("chown", "-R", owner + ":" + owner, workFolder.toString()), home);
                }
                return programs;
            }
        }
        throw new CommandFailure("The embedded database cannot run as root in " + workFolder.getParent()
                + "; run Masthead as an ordinary user, or choose a --data folder that other users may enter.");
    }

    /** Blocks until the program ends. */
    Outcome run(String program, String... arguments) {
        var command = new ArrayList<>(prefix);
        command.add(home.resolve("bin").resolve(program).toString());
        command.addAll(List.of(arguments));
        return execute(command, home);
    }

    private static Outcome execute(List<String> command, Path folder) {
        var builder = new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true);
        builder.environment().keySet().removeIf(name -> name.startsWith("PG") || name.startsWith("MASTHEAD_"));
        builder.environment().put("LC_ALL", "C");
        // Otherwise glibc gives a statement's memory back to the kernel each time, and the next one faults it in again.
        builder.environment().putIfAbsent("MALLOC_TRIM_THRESHOLD_", "2000000");
        builder.environment().putIfAbsent("MALLOC_MMAP_THRESHOLD_", "16000000");
        try {
            Process process = builder.start();
            process.getOutputStream().close();
            String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            return new Outcome(process.onExit().join().exitValue() == 0, output);
        } catch (IOException e) {
            return new Outcome(false, String.valueOf(e.getMessage()));
        }
    }
}
