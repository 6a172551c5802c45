package org.masthead.content.lifecycles;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.masthead.content.core.Editing;
import org.masthead.content.folders.Node;
import org.masthead.content.publishing.Publication;
import org.masthead.platform.json.Json;
import org.masthead.platform.schedule.Transition;

/**
 * Keeps the transitions of one item in step with its timeline. Those whose time has come are facts and stay until the
 * scheduler has had them; those of the future are written afresh.
 */
public final class Agenda {
    private final Editing editing;
    private final Node item;
    private final Instant now;
    private final List<Entry> entries = new ArrayList<>();

    /** A row of the table of transitions. */
    public record Entry(
            Transition.Kind kind,
            Instant at,
            String language,
            @Nullable String title,
            String publisher,
            @Nullable String phase,
            @Nullable Instant dueAt) {}

    public Agenda(Editing editing, Node item) {
        this.editing = editing;
        this.item = item;
        this.now = editing.now();
    }

    /** The transitions of an item's very first publication, for the caller to store. */
    public List<Entry> ofFirst(Publication first, List<Phase> phases) {
        if (first.isCurrent(now)) {
            plan(first, phases, false);
        }
        entries.sort(Comparator.comparing(Entry::at));
        return entries;
    }

    public void rewrite(List<Publication> before, List<Publication> after) {
        Map<Long, List<Phase>> phases = Phase.of(editing.sql(), item);
        for (Publication old : before) {
            if (old.period().holds(now)
                    && after.stream()
                            .noneMatch(entry -> entry.variantId() == old.variantId()
                                    && entry.period().holds(now))) {
                add(Transition.Kind.WITHDRAWN, now, old, null, null);
            }
        }
        for (Publication entry : after) {
            if (entry.isCurrent(now)) {
                boolean underWay = before.stream()
                        .anyMatch(old -> old.id() == entry.id() && old.period().holds(now));
                plan(entry, phases.getOrDefault(entry.id(), List.of()), underWay);
            }
        }
        entries.sort(Comparator.comparing(Entry::at));
        editing.sql().queue("""
                with cleared as (delete from transition where item_id = $1 and at > $2)
                insert into transition (item_id, kind, at, language, title, publisher, phase, due_at)
                select $1, value->>'kind', (value->>'at')::timestamptz, value->>'language', value->>'title',
                       value->>'publisher', value->>'phase', (value->>'dueAt')::timestamptz
                from jsonb_array_elements($3::text::jsonb) with ordinality order by ordinality
                """, item.id(), now, Json.text(entries));
    }

    /** @param underWay whether what this publication does up to now has been noted already */
    private void plan(Publication entry, List<Phase> phases, boolean underWay) {
        Instant start = entry.starts().isAfter(now) ? entry.starts() : now;
        Instant end = requireNonNullElse(entry.ends(), Instant.MAX);
        boolean goesDown = entry.ends() != null && end.equals(entry.expires());
        boolean expires = goesDown && end.equals(entry.until());
        int first = entries.size();
        add(Transition.Kind.PUBLISHED, start, entry, null, null);
        for (Phase phase : phases) {
            if (phase.effect() == Lifecycle.Effect.EXPIRE
                    ? expires
                    : phase.from().isBefore(end)) {
                phase(entry, phase, start, end);
            }
        }
        if (goesDown) {
            add(expires ? Transition.Kind.EXPIRED : Transition.Kind.WITHDRAWN, end, entry, null, null);
        }
        if (underWay) {
            entries.subList(first, entries.size())
                    .removeIf(planned -> !planned.at().isAfter(now));
        }
    }

    private void phase(Publication entry, Phase phase, Instant start, Instant end) {
        boolean expiry = phase.effect() == Lifecycle.Effect.EXPIRE;
        if (phase.until() != null && !phase.until().isAfter(start)) {
            return;
        }
        // Someone who publishes a page for three days needs no warning that it ends within the week.
        if (phase.notice() != null && phase.notice().isAfter(start)) {
            add(
                    expiry ? Transition.Kind.EXPIRY_NOTICE : Transition.Kind.REVIEW_NOTICE,
                    phase.notice(),
                    entry,
                    phase.name(),
                    phase.from());
        }
        add(Transition.Kind.PHASE_BEGAN, phase.from().isAfter(start) ? phase.from() : start, entry, phase.name(), null);
        if (phase.until() != null && (expiry || !phase.until().isAfter(end))) {
            add(Transition.Kind.PHASE_ENDED, phase.until(), entry, phase.name(), null);
        }
    }

    private void add(
            Transition.Kind kind, Instant at, Publication entry, @Nullable String phase, @Nullable Instant dueAt) {
        entries.add(new Entry(kind, at, entry.language(), entry.title(), entry.publisher(), phase, dueAt));
    }
}
