package org.masthead.content.lifecycles;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.masthead.content.core.Names;
import org.masthead.content.policies.Definitions;
import org.masthead.platform.http.Problem;

/** The phases that a publication goes through, each timed from its start. */
public record Lifecycle(String title, List<Step> phases) {
    private static final int MOST_PHASES = 20;
    private static final Span USUAL_NOTICE = new Span("P7D");
    private static final Step LIVE = new Step("live", null, null, null, null);

    public static final Definitions<Lifecycle> DEFINITIONS = new Definitions<>(
            "lifecycle",
            Lifecycle.class,
            Map.of(
                    Definitions.DEFAULT,
                    new Lifecycle("Live until it is withdrawn", List.of(LIVE)),
                    "yearly-review",
                    new Lifecycle(
                            "Reviewed after a year",
                            List.of(
                                    LIVE,
                                    new Step("review due", new Span("P1Y"), null, Effect.REVIEW, new Span("P14D")))),
                    "one-year",
                    new Lifecycle(
                            "Reviewed after eleven months, gone after twelve",
                            List.of(
                                    new Step("live", null, new Span("P1Y"), null, null),
                                    new Step("review due", new Span("P11M"), new Span("P1M"), Effect.REVIEW, null),
                                    new Step("expired", new Span("P1Y"), null, Effect.EXPIRE, null)))));

    /** What the beginning of a phase means. */
    public enum Effect {
        NONE,
        /** The page is due for review, and stays so until it is published again. */
        REVIEW,
        /** The page comes down. */
        EXPIRE
    }

    /**
     * @param delay from the start of the publication; none when left out
     * @param duration for as long as the publication when left out
     * @param notice how long before a review or expiry the owners are told; a week when left out
     */
    public record Step(
            String name,
            @Nullable Span delay,
            @Nullable Span duration,
            @Nullable Effect effect,
            @Nullable Span notice) {}

    public Lifecycle {
        title = Names.title("title", title);
        phases = List.copyOf(phases);
        phases.forEach(phase -> Names.title("phases.name", phase.name()));
        if (phases.isEmpty()
                || phases.size() > MOST_PHASES
                || phases.stream().map(Step::name).distinct().count() < phases.size()) {
            throw Problem.invalid("phases", "A lifecycle has 1 to " + MOST_PHASES + " phases, each with its own name.");
        }
        List<Step> expiries =
                phases.stream().filter(phase -> phase.effect() == Effect.EXPIRE).toList();
        if (expiries.size() > 1 || expiries.stream().anyMatch(phase -> phase.delay() == null)) {
            throw Problem.invalid("phases", "At most one phase can expire the page, and it needs a delay.");
        }
    }

    /**
     * The phases of a publication that starts then.
     *
     * @param until an end that the publisher chose, which takes the place of the lifecycle's own
     */
    public List<Phase> plan(Instant start, @Nullable Instant until, ZoneId zone) {
        List<Step> steps = until == null || phases.stream().anyMatch(phase -> phase.effect() == Effect.EXPIRE)
                ? phases
                : Stream.concat(phases.stream(), Stream.of(new Step("expired", null, null, Effect.EXPIRE, null)))
                        .toList();
        var planned = new ArrayList<Phase>();
        for (Step step : steps) {
            Effect effect = requireNonNullElse(step.effect(), Effect.NONE);
            Instant begins = effect == Effect.EXPIRE && until != null
                    ? until
                    : step.delay() == null ? start : step.delay().after(start, zone);
            planned.add(new Phase(
                    step.name(),
                    effect,
                    begins,
                    step.duration() == null ? null : step.duration().after(begins, zone),
                    effect == Effect.NONE
                            ? null
                            : requireNonNullElse(step.notice(), USUAL_NOTICE).before(begins, zone)));
        }
        return planned;
    }
}
