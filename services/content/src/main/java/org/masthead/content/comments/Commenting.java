package org.masthead.content.comments;

import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.masthead.content.access.Role;
import org.masthead.content.core.Editing;
import org.masthead.content.folders.Node;
import org.masthead.content.sections.Section;
import org.masthead.platform.db.Sql;
import org.masthead.platform.events.Change;

/**
 * Whether pages have comments, which the forum role keeps. A switch stands on a section's root folder or on an item,
 * and the item's own comes first.
 */
public record Commenting(Editing editing) {
    public enum Mode {
        /** An item does as its section does; a section has none. */
        INHERIT,
        OPEN,
        /** Those that there are are shown, and no more are taken. */
        CLOSED,
        OFF;

        public String word() {
            return name().toLowerCase(Locale.ROOT);
        }

        public static Mode of(String word) {
            return valueOf(word.toUpperCase(Locale.ROOT));
        }
    }

    /** What holds for an item. Never {@code INHERIT}. */
    public static Mode inForce(Sql sql, Node item, Section section) {
        return Mode.of(sql.one("select " + inForce("$1", "$2"), item.id(), section.rootId())
                .getString(0));
    }

    /** The same as an SQL expression, given those for the ids of the item and of its section's root. */
    public static String inForce(String item, String root) {
        return "coalesce((select mode from commenting where node_id in (%1$s, %2$s) order by node_id = %2$s limit 1), 'off')"
                .formatted(item, root);
    }

    public Mode of(Node item) {
        return stored(item.id()).orElse(Mode.INHERIT);
    }

    public Mode of(Section section) {
        return stored(section.rootId()).orElse(Mode.OFF);
    }

    /** It shows on the live page at once, so it takes the right to publish. */
    public void set(Node item, Mode mode) {
        editing.rights().require(Role.PUBLISH, item);
        store(item.id(), mode, Change.of(item.objectId(), item.version(), "changed", "Comments: " + mode.word()));
    }

    public void set(Section section, Mode mode) {
        editing.rights().require(Role.ADMINISTER, section);
        store(
                section.rootId(),
                mode,
                Change.of(section.objectId(), section.version(), "changed", "Comments: " + mode.word()));
    }

    private Optional<Mode> stored(long nodeId) {
        return editing.sql()
                .first("select mode from commenting where node_id = $1", nodeId)
                .map(row -> Mode.of(row.getString(0)));
    }

    private void store(long nodeId, Mode mode, Change change) {
        if (mode == Mode.INHERIT) {
            editing.sql().execute("delete from commenting where node_id = $1", nodeId);
        } else {
            editing.sql()
                    .execute(
                            "insert into commenting values ($1, $2) on conflict (node_id) do update set mode = excluded.mode",
                            nodeId,
                            mode);
        }
        editing.record(change.changing(Set.of(change.subject().toString())));
    }
}
