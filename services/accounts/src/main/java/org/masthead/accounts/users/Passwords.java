package org.masthead.accounts.users;

import com.password4j.Argon2Function;
import com.password4j.types.Argon2;
import java.text.Normalizer;
import org.masthead.platform.config.Secret;
import org.masthead.platform.identity.Tokens;

/** Argon2id hashes of passwords. Both methods take tens of milliseconds of CPU time. */
final class Passwords {
    private static final Argon2Function ARGON2 = Argon2Function.getInstance(19_456, 2, 1, 32, Argon2.ID);

    private Passwords() {}

    static String hash(Secret password) {
        return ARGON2.hash(normalized(password), Tokens.random()).getResult();
    }

    static boolean matches(Secret password, String hash) {
        return Argon2Function.getInstanceFromHash(hash).check(normalized(password), hash);
    }

    /** Keyboards differ in how they send the same accented letter. */
    private static String normalized(Secret password) {
        return Normalizer.normalize(password.reveal(), Normalizer.Form.NFKC);
    }
}
