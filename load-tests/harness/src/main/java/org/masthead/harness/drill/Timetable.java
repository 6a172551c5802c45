package org.masthead.harness.drill;

import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.masthead.harness.Door;
import org.masthead.harness.Editor;
import org.masthead.harness.cluster.Postgres;

/** An editor who keeps scheduling short publications, so that some begin and some end during every fault. */
final class Timetable {
    private static final Duration LEAD = Duration.ofSeconds(4);
    private static final Duration LIFE = Duration.ofSeconds(3);
    private static final List<String> TRANSITIONS = List.of("published", "expired");

    private final Editor editor;
    private final Postgres postgres;
    private final List<String> scheduled = new CopyOnWriteArrayList<>();
    private int steps;

    Timetable(Editor editor, Postgres postgres) {
        this.editor = editor;
        this.postgres = postgres;
    }

    /** Call it from one thread. */
    void step() {
        Door.Reply created = editor.create("timed" + ++steps, "Timed");
        if (created.isOk()) {
            String id = created.json().get("id").asText();
            Instant from = Instant.now().plus(LEAD);
            if (editor.post("/items/" + id + "/publish", Map.of("from", from, "until", from.plus(LIFE)))
                    .isOk()) {
                scheduled.add(id);
            }
        }
    }

    int transitions() {
        return scheduled.size() * TRANSITIONS.size();
    }

    /** The transitions that have not been acted on exactly once. Their audit records commit with all else they cause. */
    List<String> faults() {
        var counts = new HashMap<String, Integer>();
        try (Connection connection = postgres.connect();
                Statement statement = connection.createStatement();
                ResultSet rows = statement.executeQuery("select subject, action from scheduler.audit")) {
            while (rows.next()) {
                counts.merge(rows.getString("subject") + " " + rows.getString("action"), 1, Integer::sum);
            }
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
        var faults = new ArrayList<String>();
        for (String id : scheduled) {
            for (String transition : TRANSITIONS) {
                int times = counts.getOrDefault(id + " " + transition, 0);
                if (times != 1) {
                    faults.add(id + " was " + transition + " " + times + " times");
                }
            }
        }
        return faults;
    }
}
