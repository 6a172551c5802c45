package org.masthead.platform.testing;

import static org.awaitility.Awaitility.await;

import com.icegreen.greenmail.util.GreenMail;
import com.icegreen.greenmail.util.ServerSetup;
import jakarta.mail.MessagingException;
import jakarta.mail.internet.MimeMessage;
import java.io.IOException;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.masthead.platform.config.Settings;
import org.masthead.platform.mail.MailSettings;

/** A real SMTP server on loopback. */
public final class TestMail implements AutoCloseable {
    private final GreenMail server;

    public record Received(String to, String subject, String body, MimeMessage message) {}

    /** @param port 0 for a free one */
    public TestMail(int port) {
        var setup = new ServerSetup(port, "127.0.0.1", ServerSetup.PROTOCOL_SMTP);
        setup.setServerStartupTimeout(30_000);
        server = new GreenMail(setup);
        server.start();
    }

    public int port() {
        return server.getSmtp().getPort();
    }

    public Settings applyTo(Settings settings) {
        return settings.with(MailSettings.SERVER, URI.create("smtp://127.0.0.1:" + port()));
    }

    public List<Received> received() {
        return Stream.of(server.getReceivedMessages()).map(TestMail::read).toList();
    }

    /** Waits until that many have come, or more. */
    public List<Received> expect(int count) {
        return await().atMost(Duration.ofSeconds(30)).until(this::received, all -> all.size() >= count);
    }

    private static Received read(MimeMessage message) {
        try {
            return new Received(
                    String.join(",", message.getHeader("To")),
                    message.getSubject(),
                    message.getContent().toString(),
                    message);
        } catch (MessagingException | IOException e) {
            throw new AssertionError(e);
        }
    }

    @Override
    public void close() {
        server.stop();
    }
}
