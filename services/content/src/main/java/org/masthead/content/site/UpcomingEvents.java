package org.masthead.content.site;

import io.vertx.sqlclient.Row;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import org.masthead.content.core.Tags;
import org.masthead.content.sections.Section;
import org.masthead.platform.db.Sql;

/** The site's events that have not ended. One counts until its last day is over, on the site's clocks. */
record UpcomingEvents(View view) {
    Lists.Page next(int size) {
        List<Section> sections = new WholeSite(view).sections();
        sections.forEach(section -> view.request().dependsOn(Tags.events(section.id())));
        Long[] ids = Sql.longs(sections.stream().map(Section::id).toList());
        String[] types = new Lists(view).subtypes(EventCalendar.TYPE);
        view.changesWith(Lists.OF_TYPES, ids, types);
        ZoneId zone = view.site().timeZone();
        // Dates are stored as ISO 8601, which sorts as text.
        List<Row> rows = view.rows(
                """
                select * from (
                    select distinct on (node.id) node.id, fields->>'startDate' as first_day, fields->>'startTime' as starts_at,
                        greatest(fields->>'startDate', fields->>'endDate') as last_day
                    from node join publication on item_id = node.id join revision on revision.id = revision_id
                    where %s and %s and %s
                    order by node.id, language <> $5, publication.variant_id) event
                where last_day >= $6 order by first_day, starts_at nulls first, id limit $7
                """.formatted(Lists.OF_TYPES, View.VISIBLE, View.LIVE),
                ids,
                types,
                view.language(),
                LocalDate.ofInstant(view.viewpoint().at(), zone).toString(),
                (long) size);
        rows.forEach(row -> view.request()
                .changesAt(LocalDate.parse(row.getString("last_day"))
                        .plusDays(1)
                        .atStartOfDay(zone)
                        .toInstant()));
        return new Lists.Page(
                rows.stream()
                        .<Lists.Entry>map(row -> new Lists.Entry.Item(row.getLong("id")))
                        .toList(),
                1,
                size,
                rows.size());
    }
}
