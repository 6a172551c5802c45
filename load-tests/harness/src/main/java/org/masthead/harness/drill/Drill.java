package org.masthead.harness.drill;

import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.masthead.app.config.Role;
import org.masthead.harness.Editor;
import org.masthead.harness.Waiting;
import org.masthead.harness.cluster.Cluster;
import org.masthead.harness.cluster.Ports;
import org.masthead.harness.cluster.Program;
import org.masthead.harness.drill.Readers.Needs;

/** Breaks each part of a cluster in turn, while visitors read and editors write. */
final class Drill {
    private static final Duration PATIENCE = Duration.ofMinutes(1);

    /** Enough for every replica to have answered. */
    private static final int ROUNDS_TO_SETTLE = 6;

    enum Form {
        /** Two processes of every role, and every fault. */
        FULL(Duration.ofSeconds(5)),
        /** Two gateways, two renderers and two processes that each run all other roles. */
        SHORT(Duration.ofSeconds(2));

        private final Duration outage;

        Form(Duration outage) {
            this.outage = outage;
        }

        List<List<Role>> processes() {
            List<Role> others = Stream.of(Role.values())
                    .filter(role -> role != Role.GATEWAY && role != Role.RENDERER)
                    .toList();
            Stream<List<Role>> kinds = this == FULL
                    ? Stream.of(Role.values()).map(List::of)
                    : Stream.of(List.of(Role.RENDERER), others, List.of(Role.GATEWAY));
            return kinds.flatMap(roles -> Collections.nCopies(2, roles).stream())
                    .toList();
        }
    }

    private final Form form;
    private final Cluster cluster;
    private final Balancer balancer;
    private final Editor editor;
    private final Readers readers;
    private final Ledger ledger;
    private final Timetable timetable;

    private Drill(Form form, Cluster cluster) {
        this.form = form;
        this.cluster = cluster;
        this.balancer = new Balancer(cluster.running(Role.GATEWAY).stream()
                .map(Cluster.Member::gateway)
                .toList());
        this.editor = new Editor(balancer::next, cluster.token());
        this.readers = new Readers(balancer);
        this.ledger = new Ledger(balancer, editor);
        this.timetable = new Timetable(editor, cluster.postgres());
    }

    /** Prints each fault's row as it is known. */
    static Report run(Form form, Path folder, PrintStream out) throws IOException {
        try (var cluster = new Cluster(folder, Ports.anywhere(), form.processes(), Cluster.LEAN)) {
            Runtime.getRuntime().addShutdownHook(new Thread(cluster::close));
            cluster.start();
            return new Drill(form, cluster).run(out);
        }
    }

    private Report run(PrintStream out) {
        var repeaters = new ArrayList<Repeater>();
        var episodes = new ArrayList<Report.Episode>();
        try {
            for (Readers.Page page : pages()) {
                Duration pause = Duration.ofMillis(page.needs() == Needs.NOTHING ? 25 : 500);
                repeaters.add(new Repeater(pause, () -> readers.read(page)));
            }
            repeaters.add(new Repeater(Duration.ofMillis(500), ledger::step));
            repeaters.add(new Repeater(Duration.ofSeconds(1), timetable::step));
            out.println(Report.HEADING);
            for (Fault fault : faults()) {
                episodes.add(endure(fault));
                out.println(episodes.getLast().row());
            }
        } finally {
            repeaters.forEach(Repeater::close);
        }
        long ended = System.nanoTime();
        while (!timetable.faults().isEmpty() && Waiting.since(ended).compareTo(PATIENCE) < 0) {
            Waiting.pause(Duration.ofMillis(500));
        }
        return new Report(episodes, ledger.lost(), timetable.transitions(), timetable.faults());
    }

    /** One that is cached, one of each application that takes the whole way each time, and a search. */
    private List<Readers.Page> pages() {
        editor.publishNew("steady", "Unchanging");
        editor.post("/forums", Map.of("key", Ledger.FORUM, "title", "Chatter")).ok();
        editor.mount("forum", Ledger.FORUM);
        editor.post("/workspaces", Map.of("key", "hall", "title", "Notice board", "everyone", true))
                .ok();
        editor.mount("portal", "hall");
        String preview = editor.post("/previews", Map.of()).json().get("url").asText();
        List<Readers.Page> pages = List.of(
                new Readers.Page("/steady/", "Unchanging", Needs.NOTHING),
                new Readers.Page(preview + "steady/", "Unchanging", Needs.ORIGINS),
                new Readers.Page(preview + Ledger.FORUM + "/", "Chatter", Needs.ORIGINS),
                new Readers.Page(preview + "hall/", "Notice board", Needs.ORIGINS),
                new Readers.Page("/search/?terms=unchanging", "/steady/", Needs.SEARCH));
        for (Readers.Page page : pages) {
            Waiting.until(
                    page.target(),
                    PATIENCE,
                    () -> Collections.nCopies(ROUNDS_TO_SETTLE, balancer.gateways()).stream()
                            .flatMap(List::stream)
                            .allMatch(
                                    gateway -> gateway.get(page.target()).body().contains(page.text())));
        }
        return pages;
    }

    private List<Fault> faults() {
        List<Program> programs =
                cluster.members().stream().map(Cluster.Member::program).toList();
        var faults = new ArrayList<Fault>();
        programs.stream()
                .filter(program -> program.name().endsWith("-1"))
                .forEach(program -> faults.add(Fault.kill(program, form.outage)));
        faults.add(Fault.kill(cluster.nats(), form.outage));
        faults.add(Fault.kill(cluster.openSearch(), form.outage, Needs.SEARCH));
        faults.add(Fault.kill(cluster.postgres(), form.outage, Needs.ORIGINS, Needs.SEARCH));
        Program renderer = cluster.running(Role.RENDERER).getLast().program();
        faults.add(Fault.freeze(renderer, form.outage.multipliedBy(2)));
        faults.add(Fault.rollingRestart(form == Form.FULL ? programs : List.of(renderer)));
        return faults;
    }

    private Report.Episode endure(Fault fault) {
        int acknowledged = ledger.acknowledged();
        int refused = ledger.refused();
        readers.excuse(fault.excuses());
        fault.episode().run();
        Duration agreed = awaitAgreement();
        // Writes must work again too; and by then, so must every replica's connections.
        int edition = ledger.edition();
        Waiting.until(
                "a write",
                PATIENCE,
                () -> ledger.edition() > edition + (fault.excuses().isEmpty() ? 0 : 2));
        return new Report.Episode(
                fault.name(), readers.turn(), ledger.acknowledged() - acknowledged, ledger.refused() - refused, agreed);
    }

    /**
     * Looks at the latest changes, which are the last to arrive: events and the index both keep their order. The end
     * of the drill checks all the others.
     */
    private Duration awaitAgreement() {
        int edition = ledger.edition();
        var open = new ArrayList<>(ledger.latest());
        return Waiting.until("gateways and index to agree", PATIENCE, () -> {
            open.removeIf(ledger::agrees);
            return open.isEmpty() && ledger.shows(edition);
        });
    }
}
