package org.masthead.forum.moderation;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.masthead.forum.core.Letters;
import org.masthead.forum.forums.Forum;
import org.masthead.forum.forums.Reader;
import org.masthead.forum.messages.Message;
import org.masthead.forum.messages.Messages;
import org.masthead.forum.messages.Visitor;
import org.masthead.platform.db.Sql;
import org.masthead.platform.kit.Words;
import org.masthead.platform.mail.Letter;

/** What waits for a forum's moderators: messages that need approval, and those that readers have reported. */
public record ModerationQueue(Sql sql, Forum forum) {
    private static final String WAITING = """
             from (select id from message where forum_id = $1 and state = 'pending'
                   union select id from report join message on id = message_id where forum_id = $1) waiting
            """;

    public record Report(String reporter, String reason, Instant at) {}

    public long size() {
        return sql.one("select count(*)" + WAITING, forum.id()).getLong(0);
    }

    /** Oldest first, from those whose id is above {@code after}. */
    public List<Message> messages(long after, long offset, long limit) {
        return new Messages(sql)
                .withIds(sql
                        .rows(
                                "select id" + WAITING + "where id > $2 order by id offset $3 limit $4",
                                forum.id(),
                                after,
                                offset,
                                limit)
                        .stream()
                        .map(row -> row.getLong(0))
                        .toList());
    }

    /** By message; nothing unless the reader moderates. */
    public Map<Long, List<Report>> reports(Reader reader, List<Message> messages) {
        if (!reader.moderates()) {
            return Map.of();
        }
        return sql
                .rows("select * from report where message_id = any($1) order by at", (Object)
                        Sql.longs(messages.stream().map(Message::id).toList()))
                .stream()
                .collect(Collectors.groupingBy(
                        row -> row.getLong("message_id"),
                        Collectors.mapping(
                                row -> new Report(
                                        row.getString("reporter_name"),
                                        row.getString("reason"),
                                        Sql.instant(row, "at")),
                                Collectors.toList())));
    }

    /** Call before adding to the queue. Moderators get one mail when it stops being empty, not one for each message. */
    public void callModerators(Visitor visitor) {
        List<String> groups = forum.rights().moderate();
        if (!groups.isEmpty() && size() == 0) {
            Letters.of(
                            new Letter.Recipients(Set.of(), Set.copyOf(groups), Set.of(), null),
                            Words.of(
                                            "[%s] A message waits for a moderator",
                                            "[%s] Ein Beitrag wartet auf die Moderation")
                                    .with(forum.name()),
                            Words.of(
                                            "A message needs approval, or has been reported.\n\n%s\n\nYou get no further mail until the queue has been emptied.\n",
                                            "Ein Beitrag muss freigegeben werden oder wurde gemeldet.\n\n%s\n\nEine weitere E-Mail erhalten Sie erst, nachdem die Warteschlange leer war.\n")
                                    .with(visitor.absolute("/moderation/")),
                            null)
                    .post(sql);
        }
    }
}
