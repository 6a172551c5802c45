package org.masthead.harness.drill;

import java.time.Duration;
import java.util.List;
import org.masthead.harness.Waiting;
import org.masthead.harness.cluster.Part;
import org.masthead.harness.cluster.Program;

/**
 * Something that goes wrong for a while.
 *
 * @param excuses the pages that may fail meanwhile
 * @param episode ends at the moment of recovery: when what was broken says that it is ready again
 */
record Fault(String name, List<Readers.Needs> excuses, Runnable episode) {
    static Fault kill(Part part, Duration outage, Readers.Needs... excuses) {
        return new Fault("kill -9 " + part.name(), List.of(excuses), () -> {
            part.kill();
            Waiting.pause(outage);
            part.start();
            part.awaitReady();
        });
    }

    static Fault freeze(Program program, Duration outage) {
        return new Fault("freeze " + program.name(), List.of(), () -> {
            program.signal("STOP");
            try {
                Waiting.pause(outage);
            } finally {
                program.signal("CONT");
            }
            program.awaitReady();
        });
    }

    static Fault rollingRestart(List<Program> programs) {
        return new Fault(
                "rolling restart of " + programs.size(),
                List.of(),
                () -> programs.forEach(program -> {
                    program.close();
                    program.start();
                    program.awaitReady();
                }));
    }
}
