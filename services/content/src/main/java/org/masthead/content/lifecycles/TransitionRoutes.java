package org.masthead.content.lifecycles;

import io.vertx.sqlclient.Row;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.masthead.content.core.Desk;
import org.masthead.content.core.Editing;
import org.masthead.content.folders.Node;
import org.masthead.content.sections.Section;
import org.masthead.platform.db.Sql;
import org.masthead.platform.http.Call;
import org.masthead.platform.http.Reply;
import org.masthead.platform.http.Routes;
import org.masthead.platform.ids.ObjectId;
import org.masthead.platform.schedule.Transition;

/** Offers the scheduler what has fallen due. */
public record TransitionRoutes(Desk desk) {
    private static final long BATCH = 200;

    public void addTo(Routes routes) {
        routes.get(Transition.DUE_ROUTE, this::due).post(Transition.DONE_ROUTE, this::done);
    }

    private Reply due(Call call) {
        call.identity().requireAdministrator();
        return desk.edit(call.caller(), editing -> {
            // A row that is being rewritten is waited for, so that what is cancelled at the last moment is not offered.
            List<Transition> due = editing.sql().rows("""
                            select node.*, transition.id as transition_id, kind, at, language, transition.title as live_title, publisher, phase, due_at
                            from transition join node on node.id = item_id
                            where at <= $1 order by at, transition.id limit $2 for share of transition
                            """, editing.now(), BATCH).stream()
                    .map(row -> transition(editing, row))
                    .toList();
            return Reply.json(new Transition.Batch(due));
        });
    }

    private Reply done(Call call) {
        call.identity().requireAdministrator();
        List<Long> ids = call.json(Transition.Done.class).ids();
        desk.journal()
                .run(
                        call.caller(),
                        work -> work.sql()
                                .execute("delete from transition where id = any($1)", (Object) Sql.longs(ids)));
        return Reply.empty(204);
    }

    private static Transition transition(Editing editing, Row row) {
        Node item = Node.of(row);
        Section section = editing.catalogue().section(item.sectionId());
        return new Transition(
                row.getLong("transition_id"),
                Transition.Kind.valueOf(row.getString("kind").toUpperCase(Locale.ROOT)),
                Sql.instant(row, "at"),
                item.objectId(),
                section.key(),
                row.getString("language"),
                row.getString("live_title"),
                editing.addresses(section).absolute(editing.url(item)),
                item.audienceId() != null,
                row.getString("phase"),
                Sql.optionalInstant(row, "due_at"),
                editing.zone(item),
                Stream.of(item.owner(), row.getString("publisher"))
                        .filter(Objects::nonNull)
                        .map(ObjectId::parse)
                        .collect(Collectors.toSet()));
    }
}
