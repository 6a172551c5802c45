package org.masthead.content.previews;

import static java.util.Objects.requireNonNullElse;

import io.vertx.sqlclient.Row;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.masthead.content.core.Period;
import org.masthead.content.site.Viewpoint;
import org.masthead.platform.db.Sql;
import org.masthead.platform.http.Problem;
import org.masthead.platform.identity.Tokens;

/**
 * What a preview's address lets its holder see.
 *
 * @param audiences the restricted folders that its maker could read
 */
public record PreviewLink(Viewpoint viewpoint, Set<Long> audiences) {
    private static final Pattern TOKEN = Pattern.compile(".*" + Previews.PREFIX + "([A-Za-z0-9_-]{43})");
    private static final String COLUMNS = "variant_id, item_id, language, revision_id, starts, ends, expires, dated";

    /**
     * The gateway hands a preview's token over as the end of the context path.
     *
     * @throws Problem 404 for a link that has expired or been revoked
     */
    public static Optional<PreviewLink> of(Sql sql, String contextPath, Instant now) {
        Matcher token = TOKEN.matcher(contextPath);
        if (!token.matches()) {
            return Optional.empty();
        }
        Row row = sql.first(
                        "select * from preview where token_digest = $1 and expires > $2",
                        Tokens.digest(token.group(1)),
                        now)
                .orElseThrow(() -> Problem.notFound("This preview link has expired or been revoked."));
        Instant at = requireNonNullElse(Sql.optionalInstant(row, "at"), now);
        var viewpoint = new Viewpoint(at, at.isBefore(now) ? at : Period.DUSK, overlay(row, at, now));
        return Optional.of(new PreviewLink(viewpoint, Set.copyOf(List.of(row.getArrayOfLongs("audiences")))));
    }

    /**
     * A stand-in for the table of publications, so that every statement of a public page serves previews unchanged.
     * Only numbers and instants are written into it.
     */
    private static String overlay(Row preview, Instant at, Instant now) {
        Long[] folders = preview.getArrayOfLongs("folders");
        String permitted = folders == null ? "true" : """
                exists (select from node item join node folder on folder.section_id = item.section_id
                        where item.id = item_id and folder.id = any(%s) and (folder.path = '' or starts_with(item.path, folder.path || '/')))
                """.formatted(array(folders));
        return """
                with applied as materialized (
                    select distinct on (variant.id) variant.id as variant_id, item_id, language, revision_id
                    from variant join (
                        select variant.id, max(revision.id) as revision_id, 0 as rank
                        from variant join revision on variant_id = variant.id where item_id = any(%2$s) group by variant.id
                        union all
                        select variant_id, case when until is null or until > %4$s then revision_id end, 1
                        from release_entry where release_id = %3$d) chosen using (id)
                    where %6$s order by variant.id, rank),
                publication as not materialized (
                    select %1$s from publication
                    where variant_id not in (select variant_id from applied)
                        and (%6$s or (starts <= %5$s and (ends is null or ends > %5$s)))
                    union all
                    select applied.variant_id, item_id, language, revision_id, %4$s, null, null, coalesce(revision.dated,
                        (select dated from publication where item_id = applied.item_id and revision_id is not null and starts <= %4$s
                         order by starts, id limit 1), %4$s)
                    from applied join revision on revision.id = revision_id)
                """.formatted(
                        COLUMNS,
                        array(preview.getArrayOfLongs("drafts")),
                        requireNonNullElse(preview.getLong("release_id"), 0L),
                        literal(at),
                        literal(now),
                        permitted);
    }

    private static String array(Long[] numbers) {
        return Stream.of(numbers).map(String::valueOf).collect(Collectors.joining(",", "array[", "]::bigint[]"));
    }

    private static String literal(Instant instant) {
        return "timestamptz '" + instant + "'";
    }
}
