package org.masthead.app.forum;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.masthead.app.forum.Board.ADMIN;
import static org.masthead.app.forum.Board.CLOCK;
import static org.masthead.app.forum.Board.GUEST;
import static org.masthead.app.forum.Board.awaitMail;
import static org.masthead.app.forum.Board.mailTo;
import static org.masthead.app.forum.Board.user;

import com.fasterxml.jackson.databind.JsonNode;
import io.vertx.core.http.HttpMethod;
import jakarta.mail.MessagingException;
import java.net.URI;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.masthead.app.testing.TestUser;
import org.masthead.platform.testing.TestMail.Received;
import org.masthead.platform.testing.TestVisitor;

/** Mail is sent in the order in which it falls due, so a later mail's arrival shows that an earlier one never came. */
class AlertsTest {
    private static TestUser subscriber(Board board, Map<String, Object> alert, String... groups) {
        TestUser user = user(groups);
        user.visitor().put(board.api("/alerts"), alert).expect(200);
        return user;
    }

    @Test
    void anAlertComesOncePerMessageUntilOneClickEndsIt() throws MessagingException {
        Board board = Board.create("instant").premoderated();
        JsonNode root = board.start(ADMIN, "Bins\r\nBcc: x@example.org", "When?");
        TestUser reader = subscriber(board, Map.of("frequency", "instant"));
        TestVisitor browser = reader.visitor();
        browser.put(board.api("/alerts"), Map.of("thread", root.get("thread"), "frequency", "instant"))
                .expect(200);
        TestUser writer = subscriber(board, Map.of("frequency", "instant"));
        writer.change(user -> user.put("language", "de"));
        TestVisitor writing = writer.visitor();
        board.reply(writing, root, "Never approved");
        ADMIN.post(board.api(board.reply(writing, root, "Mondays"), "/approve"), "")
                .expect(200);

        Received mail = awaitMail(reader, 1).getFirst();
        assertThat(mail.subject()).isEqualTo("[Forum instant] Re: Bins Bcc: x@example.org");
        assertThat(mail.body()).contains(writer.name() + " wrote:", "Mondays", Board.SITE.url() + "instant/messages/");
        assertThat(mail.message().getHeader("List-Unsubscribe-Post")).containsExactly("List-Unsubscribe=One-Click");
        String link = URI.create(
                        mail.message().getHeader("List-Unsubscribe")[0].strip().replaceAll("[<>]", ""))
                .getPath();

        GUEST.get(link).expect(200);
        assertThat(browser.get(board.api("/alerts")).json().get("items")).hasSize(2);
        GUEST.with("Content-Type", "application/x-www-form-urlencoded")
                .send(HttpMethod.POST, link, "List-Unsubscribe=One-Click".getBytes(UTF_8))
                .expect(200);
        assertThat(browser.get(board.api("/alerts")).json().get("items")).hasToString("[{\"frequency\":\"instant\"}]");

        browser.put(board.api("/alerts"), Map.of("frequency", "off")).expect(200);
        board.reply(ADMIN, root, "Or Tuesdays");
        assertThat(awaitMail(writer, 1))
                .singleElement()
                .satisfies(own -> assertThat(own.body()).contains("schrieb:", "Or Tuesdays"));
        assertThat(mailTo(reader)).hasSize(1);
    }

    @Test
    void aDigestWaitsForTheMorningAndHoldsOnlyWhatItsReaderMayStillSee() {
        Board board = Board.create("digest");
        TestUser outsider = subscriber(board, Map.of("frequency", "daily"));
        TestUser member = subscriber(board, Map.of("frequency", "daily"), "members");
        TestUser witness = subscriber(board, Map.of("frequency", "instant"), "members");
        JsonNode root = board.start(ADMIN, "Fête", "First");
        board.reply(ADMIN, root, "Second");
        JsonNode regretted = board.reply(ADMIN, root, "Regretted");
        awaitMail(witness, 3);
        assertThat(mailTo(member)).isEmpty();

        ADMIN.delete(board.api(regretted, "")).expect(204);
        board.rights("members", "members");
        ZonedDateTime now = CLOCK.instant().atZone(ZoneId.of("Europe/Berlin"));
        ZonedDateTime seven = now.with(LocalTime.of(7, 0));
        CLOCK.set((seven.isAfter(now) ? seven : seven.plusDays(1)).toInstant());
        board.reply(ADMIN, root, "For tomorrow");

        Received digest = awaitMail(member, 1).getFirst();
        awaitMail(witness, 4);
        assertThat(digest.subject()).isEqualTo("[Forum digest] Daily digest: 2 new messages");
        assertThat(digest.body())
                .contains("Fête", "First", "Second", "/digest/unsubscribe/")
                .doesNotContain("Regretted", "For tomorrow");
        assertThat(mailTo(member)).hasSize(1);
        assertThat(mailTo(outsider)).isEmpty();
    }
}
