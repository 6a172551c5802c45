package org.masthead.scheduler.webhooks;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.masthead.platform.events.Work;
import org.masthead.platform.ids.ObjectId;
import org.masthead.platform.json.Json;
import org.masthead.platform.schedule.Transition;

/** The body of a webhook's request. A restricted page's title and address are left out. */
public record Announcement(String type, Instant timestamp, Data data) {
    /** The events that a webhook can ask for. */
    public static final List<String> EVENTS =
            List.of("item.published", "item.expired", "item.withdrawn", "phase.began", "phase.ended");

    public record Data(
            ObjectId item,
            String section,
            String language,
            @Nullable String title,
            @Nullable String url,
            @Nullable String phase) {}

    private record Queued(String id, String event, String payload) {}

    /** Adds a delivery for each webhook that wants each of these, in their order. */
    public static void queue(Work work, List<Transition> transitions) {
        List<Queued> queued = transitions.stream()
                .flatMap(transition -> of(transition).stream()
                        .map(announcement ->
                                new Queued("msg_" + transition.id(), announcement.type, Json.text(announcement))))
                .toList();
        if (!queued.isEmpty()) {
            work.sql().execute("""
                    insert into delivery (webhook_id, message_id, event, payload, due, created_at)
                    select webhook.id, value->>'id', value->>'event', value->>'payload', $2, $2
                    from jsonb_array_elements($1::text::jsonb) with ordinality join webhook on value->>'event' = any(events)
                    order by ordinality
                    """, Json.text(queued), work.now());
        }
    }

    private static Optional<Announcement> of(Transition transition) {
        String type = switch (transition.kind()) {
            case PUBLISHED -> "item.published";
            case EXPIRED -> "item.expired";
            case WITHDRAWN -> "item.withdrawn";
            case PHASE_BEGAN -> "phase.began";
            case PHASE_ENDED -> "phase.ended";
            case EXPIRY_NOTICE, REVIEW_NOTICE -> null;
        };
        boolean open = !transition.restricted();
        var data = new Data(
                transition.item(),
                transition.section(),
                transition.language(),
                open ? transition.title() : null,
                open ? transition.url() : null,
                transition.phase());
        return Optional.ofNullable(type).map(name -> new Announcement(name, transition.at(), data));
    }
}
