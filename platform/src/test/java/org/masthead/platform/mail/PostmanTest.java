package org.masthead.platform.mail;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.masthead.platform.config.Settings;
import org.masthead.platform.db.Database;
import org.masthead.platform.http.Reply;
import org.masthead.platform.service.Node;
import org.masthead.platform.service.Platform;
import org.masthead.platform.service.Service;
import org.masthead.platform.testing.TestDatabase;
import org.masthead.platform.testing.TestMail;
import org.masthead.platform.testing.TestService;

class PostmanTest {
    private static final List<Letter.Wording> WORDINGS = List.of(
            new Letter.Wording("en", "Hello\r\nBcc: other@example.org", "Text\n.\nMore"),
            new Letter.Wording("de", "Grüße", "Schön"));

    private Node node;

    private Database start(Settings settings) {
        Function<Platform, Service> accounts = _ -> new TestService(
                "accounts",
                routes -> routes.post(
                        Mailbox.ROUTE,
                        _ -> Reply.json(new Mailbox.All(List.of(
                                new Mailbox("ada@example.org", "en"),
                                new Mailbox("bo@example.org", "de-AT"),
                                new Mailbox("x@example.org\r\nBcc: y", null))))));
        node = Node.start(settings, Clock.systemUTC(), List.of(accounts));
        return node.platform().database("test");
    }

    private Postman postman(Database database) {
        var postman = new Postman("test", node.platform(), database);
        postman.start();
        return postman;
    }

    @AfterEach
    void stop() {
        node.close();
    }

    @Test
    void eachRecipientGetsOneCopyInTheirLanguageThoughTwoReplicasSend() throws Exception {
        try (var mail = new TestMail(0)) {
            Database database = start(mail.applyTo(TestDatabase.settings()));
            new Letter(new Letter.Recipients(Set.of(), Set.of("editors"), Set.of("ada@example.org"), null), WORDINGS)
                    .post(database);
            try (Postman _ = postman(database);
                    Postman _ = postman(database)) {
                await().atMost(Duration.ofSeconds(30))
                        .until(() -> database.first("select from mail").isEmpty());
            }
            assertThat(mail.received())
                    .extracting(letter -> letter.to() + " " + letter.subject() + " "
                            + letter.body().strip())
                    .containsExactlyInAnyOrder(
                            "ada@example.org Hello Bcc: other@example.org Text\r\n.\r\nMore",
                            "bo@example.org Grüße Schön");
        }
    }

    @Test
    void aLetterWaitsForAServerThatIsDown() {
        var before = new TestMail(0);
        int port = before.port();
        Database database = start(before.applyTo(TestDatabase.settings()));
        before.close();
        new Letter(Letter.Recipients.address("ada@example.org"), WORDINGS).post(database);
        try (Postman _ = postman(database)) {
            await().until(() -> node.platform()
                            .meters()
                            .counter("masthead.mail.failures", "role", "test")
                            .count()
                    > 0);
            try (var mail = new TestMail(port)) {
                assertThat(mail.expect(1)).hasSize(1);
            }
        }
    }

    @Test
    void withoutAServerMailGoesToAFolder(@TempDir Path folder) throws IOException {
        Database database = start(TestDatabase.settings().with(MailSettings.FOLDER, folder));
        new Letter(Letter.Recipients.address("ada@example.org"), WORDINGS).post(database);
        try (Postman _ = postman(database)) {
            await().until(() -> database.first("select from mail").isEmpty());
        }
        try (Stream<Path> files = Files.list(folder)) {
            assertThat(files.toList())
                    .singleElement()
                    .satisfies(file ->
                            assertThat(file).hasExtension("eml").content().contains("To: ada@example.org", "More"));
        }
    }
}
