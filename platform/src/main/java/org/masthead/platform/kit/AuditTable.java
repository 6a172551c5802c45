package org.masthead.platform.kit;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.masthead.platform.events.Journal;
import org.masthead.platform.ids.ObjectId;

/** One object's audit trail, newest first. */
public final class AuditTable {
    public static final Words TITLE = Words.of("History", "Verlauf");
    private static final int PAGE_SIZE = 25;
    private static final Map<String, String> GERMAN = Map.ofEntries(
            Map.entry("created", "angelegt"),
            Map.entry("changed", "geändert"),
            Map.entry("deleted", "gelöscht"),
            Map.entry("disabled", "gesperrt"),
            Map.entry("enabled", "entsperrt"),
            Map.entry("invited", "eingeladen"),
            Map.entry("joined", "aufgenommen"),
            Map.entry("left", "entfernt"),
            Map.entry("connected", "verknüpft"),
            Map.entry("signed-in", "angemeldet"),
            Map.entry("signed-out", "abgemeldet"),
            Map.entry("retried", "wiederholt"),
            Map.entry("mailed", "angeschrieben"));

    private AuditTable() {}

    public static <M> Component<M> of(Journal journal, SiteTimes times, Function<? super M, ObjectId> subject) {
        var table = new Table<Journal.Entry>(
                "history",
                TITLE,
                List.of(
                        Table.Column.of(Words.of("When", "Wann"), times.<Journal.Entry>show(Journal.Entry::at)),
                        Table.Column.of(Words.of("What", "Was"), Ui.<Journal.Entry>text(AuditTable::action)),
                        Table.Column.text(Words.of("Details", "Einzelheiten"), Journal.Entry::detail),
                        Table.Column.text(Words.of("Who", "Wer"), Journal.Entry::actorName),
                        Table.Column.text(Words.of("From", "Von"), Journal.Entry::address)),
                Ui.empty(Words.of("Nothing has happened yet", "Noch ist nichts geschehen")));
        return new Paginator<M, Journal.Entry>(
                "history",
                PAGE_SIZE,
                (state, offset, limit) -> {
                    ObjectId id = subject.apply(state.model());
                    return new Paginator.Rows<>(journal.latest(id, offset, limit), journal.length(id));
                },
                table);
    }

    private static Words action(Journal.Entry entry) {
        return new Words(entry.action().replace('-', ' '), GERMAN.getOrDefault(entry.action(), entry.action()));
    }
}
