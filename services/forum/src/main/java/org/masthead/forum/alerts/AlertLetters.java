package org.masthead.forum.alerts;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.masthead.forum.core.Letters;
import org.masthead.forum.messages.Message;
import org.masthead.forum.messages.Visitor;
import org.masthead.platform.kit.Words;
import org.masthead.platform.mail.Letter;

/** Words an alert's mail. */
record AlertLetters(Visitor subscriber, Alert alert) {
    private static final Words FOOTER = Words.of("""
            %s

            --\s
            You asked for these mails. Stop them: %s
            Change your alerts: %s
            """, """
            %s

            --\s
            Sie haben diese E-Mails bestellt. Abbestellen: %s
            Benachrichtigungen ändern: %s
            """);

    /** One for each message, or one digest of them all. */
    List<Letter> of(List<Message> messages) {
        if (alert.frequency() == Alert.Frequency.DAILY && !messages.isEmpty()) {
            return List.of(digest(messages));
        }
        return messages.stream()
                .map(message -> letter(
                        Words.verbatim(message.subject()),
                        Words.of(
                                        "%s wrote:\n\n%s\n\nRead and reply: %s",
                                        "%s schrieb:\n\n%s\n\nLesen und antworten: %s")
                                .with(
                                        message.sender().label(),
                                        message.body().text(),
                                        subscriber.absolute(message.path()))))
                .toList();
    }

    private Letter digest(List<Message> messages) {
        List<Words> entries = messages.stream()
                .sorted(Comparator.comparingLong(Message::threadId))
                .map(message -> Words.of("%s\n%s: %s\n%s", "%s\n%s: %s\n%s")
                        .with(
                                message.subject(),
                                message.sender().label(),
                                message.body().excerpt(),
                                subscriber.absolute(message.path())))
                .toList();
        return letter(
                messages.size() == 1
                        ? Words.of("Daily digest: 1 new message", "Tagesübersicht: 1 neuer Beitrag")
                        : Words.of("Daily digest: %s new messages", "Tagesübersicht: %s neue Beiträge")
                                .with(messages.size()),
                new Words(
                        entries.stream().map(Words::english).collect(Collectors.joining("\n\n")),
                        entries.stream().map(Words::german).collect(Collectors.joining("\n\n"))));
    }

    private Letter letter(Words subject, Words text) {
        String unsubscribe = subscriber.absolute(alert.unsubscribePath());
        return Letters.of(
                Letter.Recipients.user(alert.subscriber()),
                Words.of("[%s] %s", "[%s] %s").with(subscriber.forum().name(), subject),
                FOOTER.with(text, unsubscribe, subscriber.absolute("/alerts/")),
                unsubscribe);
    }
}
