package org.masthead.harness.drill;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.masthead.harness.Scratch;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "load-tests/drill",
        description = "Break each part of a cluster on loopback in turn. Exits with 1 if a promise was not kept.",
        mixinStandardHelpOptions = true)
public final class DrillCommand implements Callable<Integer> {
    @Option(names = "--short", description = "Six processes and brief outages, as in the tests.")
    private boolean brief;

    public static void main(String[] arguments) {
        System.exit(new CommandLine(new DrillCommand()).execute(arguments));
    }

    @Override
    public Integer call() throws IOException {
        Path folder = Scratch.folder("drill");
        System.out.println("Starting the cluster; its logs are in " + folder);
        Report report = Drill.run(brief ? Drill.Form.SHORT : Drill.Form.FULL, folder, System.out);
        System.out.println(report.summary());
        List<String> broken = Stream.concat(report.errors().stream(), report.delays().stream())
                .toList();
        broken.forEach(System.out::println);
        if (broken.isEmpty()) {
            Scratch.remove(folder);
        }
        return broken.isEmpty() ? 0 : 1;
    }
}
