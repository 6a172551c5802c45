package org.masthead.accounts.users;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.masthead.platform.config.Secret;

class PasswordsTest {
    @Test
    void aPasswordIsKeptAsASaltedArgon2idHashThatOnlyItMatches() {
        var password = new Secret("caf\u00e9 au lait");
        String hash = Passwords.hash(password);

        assertThat(hash).startsWith("$argon2id$v=19$m=19456,t=2,p=1$").isNotEqualTo(Passwords.hash(password));
        assertThat(Passwords.matches(new Secret("cafe\u0301 au lait"), hash)).isTrue();
        assertThat(Passwords.matches(new Secret("cafe au lait"), hash)).isFalse();
    }
}
