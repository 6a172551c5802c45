package org.masthead.platform.identity;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.masthead.platform.ids.ObjectId;
import org.masthead.platform.testing.TestClock;

class SignerTest {
    private final TestClock clock = new TestClock(Instant.parse("2030-01-01T00:00:00Z"));
    private final Signer signer = new Signer("one secret", clock);
    private final Identity editor =
            new Identity(ObjectId.parse("accounts.user:2"), "Zoë", Set.of("editors"), false, "127.0.0.1");

    @Test
    void anIdentityArrivesWholeUntilItExpires() {
        String header = signer.sign(editor);
        clock.advance(Signer.LIFETIME.minusSeconds(1));
        assertThat(signer.verify(header)).contains(editor);
        clock.advance(Duration.ofSeconds(1));
        assertThat(signer.verify(header)).isEmpty();
    }

    @Test
    void anotherSecretOrAnyChangedCharacterIsRefused() {
        String header = signer.sign(editor);
        assertThat(new Signer("another", clock).verify(header)).isEmpty();
        for (int i = 0; i < header.length(); i++) {
            char other = header.charAt(i) == 'A' ? 'B' : 'A';
            assertThat(signer.verify(header.substring(0, i) + other + header.substring(i + 1)))
                    .isEmpty();
        }
    }
}
