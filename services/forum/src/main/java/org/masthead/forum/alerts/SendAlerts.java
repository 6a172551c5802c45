package org.masthead.forum.alerts;

import static java.util.Objects.requireNonNullElse;

import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.masthead.forum.ForumSettings;
import org.masthead.forum.core.Desk;
import org.masthead.forum.core.Ids;
import org.masthead.forum.forums.Forum;
import org.masthead.forum.forums.Forums;
import org.masthead.forum.messages.ForumThread;
import org.masthead.forum.messages.Message;
import org.masthead.forum.messages.Messages;
import org.masthead.forum.messages.Visitor;
import org.masthead.platform.db.Sql;
import org.masthead.platform.http.Caller;
import org.masthead.platform.http.Problem;
import org.masthead.platform.identity.Identity;
import org.masthead.platform.sites.Site;
import org.masthead.platform.sites.SiteMap;
import org.masthead.platform.url.Url;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Turns news that is due into letters. What a subscriber may read is decided now, not when they subscribed. The news
 * is deleted in the transaction that posts its letter, so replicas and restarts neither repeat nor lose one.
 */
public record SendAlerts(Desk desk) {
    private static final Logger LOG = LoggerFactory.getLogger(SendAlerts.class);

    /** How long a claim keeps other replicas away, and so how soon a failure is tried again. */
    private static final Duration CLAIM = Duration.ofMinutes(2);

    /** The most messages in one digest; more make a second one. */
    private static final long MOST = 200;

    /** Goes on until nothing is due. */
    public void round() {
        for (Optional<Long> next = claim(); next.isPresent(); next = claim()) {
            try {
                new Alerts(desk).find(next.get()).ifPresent(this::serve);
            } catch (RuntimeException failure) {
                LOG.warn("Alert {} will be tried again: {}", next.get(), failure.toString());
            }
        }
    }

    private Instant now() {
        return desk.platform().clock().instant();
    }

    private Optional<Long> claim() {
        Instant now = now();
        return desk.database().first("""
                        update news set due = $2
                        where due <= $1 and alert_id = (
                            select alert.id from news join alert on alert.id = alert_id where due <= $1
                            order by due limit 1 for no key update of alert skip locked)
                        returning alert_id
                        """, now, now.plus(CLAIM)).map(row -> row.getLong(0));
    }

    private void serve(Alert alert) {
        Caller service = Caller.service(Ids.ROLE);
        SiteMap map = desk.siteMaps().current(service);
        Optional<Site> site = map.site(alert.site());
        boolean digest = alert.frequency() == Alert.Frequency.DAILY;
        Instant before = now().plusSeconds(1);
        if (digest) {
            ZonedDateTime last = lastDigest(now(), site.map(Site::timeZone).orElse(ZoneOffset.UTC));
            before = last.toInstant();
            desk.database()
                    .execute(
                            "update news set due = $3 where alert_id = $1 and at >= $2",
                            alert.id(),
                            before,
                            digestOn(last.plusDays(1)).toInstant());
        }
        for (List<Long> due = due(alert, before); !due.isEmpty(); due = due(alert, before)) {
            send(alert, due, site.flatMap(known -> subscriber(alert, service, map, known)));
        }
    }

    private List<Long> due(Alert alert, Instant before) {
        return desk
                .database()
                .rows(
                        "select message_id from news where alert_id = $1 and at < $2 order by message_id limit $3",
                        alert.id(),
                        before,
                        MOST)
                .stream()
                .map(row -> row.getLong(0))
                .toList();
    }

    private ZonedDateTime lastDigest(Instant now, ZoneId zone) {
        ZonedDateTime today = digestOn(now.atZone(zone));
        return today.toInstant().isAfter(now) ? digestOn(today.minusDays(1)) : today;
    }

    private ZonedDateTime digestOn(ZonedDateTime day) {
        return day.toLocalDate()
                .atTime(desk.setting(ForumSettings.DIGEST_HOUR), 0)
                .atZone(day.getZone());
    }

    /** Empty if they have gone, may no longer read the forum, or their site no longer mounts it. */
    private Optional<Visitor> subscriber(Alert alert, Caller service, SiteMap map, Site site) {
        Forum forum = new Forums(desk.database()).get(alert.forum());
        var root = new Url(requireNonNullElse(site.origin(), alert.origin()), map.contextPath(), "/", "/", null);
        return desk.person(service, alert.subscriber())
                .map(person -> new Identity(
                        person.id(), person.name(), Set.copyOf(person.groups()), person.administrator(), ""))
                .map(identity -> Visitor.on(desk, new Caller(identity, service.requestId()), forum, map, site, root))
                .filter(visitor -> visitor.home() != null && visitor.reader().mayRead());
    }

    private void send(Alert alert, List<Long> due, Optional<Visitor> subscriber) {
        List<Message> readable =
                subscriber.map(visitor -> readable(visitor, due)).orElse(List.of());
        desk.database().transaction(sql -> {
            Set<Long> taken = sql
                    .rows(
                            "delete from news where alert_id = $1 and message_id = any($2) returning message_id",
                            alert.id(),
                            Sql.longs(due))
                    .stream()
                    .map(row -> row.getLong(0))
                    .collect(Collectors.toSet());
            List<Message> messages = readable.stream()
                    .filter(message -> taken.contains(message.id()))
                    .toList();
            subscriber.ifPresent(
                    visitor -> new AlertLetters(visitor, alert).of(messages).forEach(letter -> letter.post(sql)));
            return taken;
        });
    }

    private List<Message> readable(Visitor visitor, List<Long> ids) {
        List<Message> messages = new Messages(desk.database()).withIds(ids);
        Set<Long> threads = visitor
                .threads()
                .byId(messages.stream().map(Message::threadId).toList())
                .values()
                .stream()
                .filter(thread -> thread.listed() && mayOpen(visitor, thread))
                .map(ForumThread::id)
                .collect(Collectors.toSet());
        return messages.stream()
                .filter(message -> message.isApproved() && threads.contains(message.threadId()))
                .toList();
    }

    private static boolean mayOpen(Visitor visitor, ForumThread thread) {
        try {
            visitor.open(thread);
            return true;
        } catch (Problem problem) {
            if (problem.status() >= 500) {
                throw problem;
            }
            return false;
        }
    }
}
