package org.masthead.gateway.status;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the replicas said when they were asked. A part is missing when no replica that knows it answered.
 *
 * @param version of the gateway that asked
 */
public record SiteStatus(
        String version,
        List<Role> roles,
        Events events,
        @Nullable Index index,
        Mail mail,
        @Nullable Scheduler scheduler,
        Cache cache) {

    public enum State {
        UP,
        /** Some of its replicas are not ready. */
        DEGRADED,
        DOWN,
        /** This installation does not run it. */
        ABSENT
    }

    public record Role(String name, State state, List<Replica> replicas) {}

    /** @param problems none if it is ready */
    public record Replica(
            String address,
            @Nullable String version,
            @Nullable Instant started,
            List<String> problems) {}

    /** @param lagSeconds the longest from a commit to its delivery, in the last few minutes */
    public record Events(long unsent, double lagSeconds) {
        boolean isWell() {
            return unsent == 0;
        }
    }

    /** @param lagSeconds since it was last level with its sources */
    public record Index(boolean available, long waiting, double lagSeconds) {
        boolean isWell() {
            return available && lagSeconds < 60;
        }
    }

    public record Mail(long waiting, double oldestSeconds) {
        boolean isWell() {
            return oldestSeconds < 300;
        }
    }

    /**
     * @param silenceSeconds since it last found out what is due
     * @param latenessSeconds the most by which it was late, in the last few minutes
     */
    public record Scheduler(double silenceSeconds, double latenessSeconds) {
        boolean isWell() {
            return silenceSeconds < 60;
        }
    }

    /** Summed over the gateways; the requests are those since each started. */
    public record Cache(long entries, long bytes, long requests, long hits) {}

    /** Whether every role that the installation runs has all its replicas. */
    public boolean allRolesUp() {
        return roles.stream().allMatch(role -> role.state() == State.UP || role.state() == State.ABSENT);
    }

    boolean isWell() {
        return allRolesUp()
                && events.isWell()
                && mail.isWell()
                && (index == null || index.isWell())
                && (scheduler == null || scheduler.isWell());
    }
}
