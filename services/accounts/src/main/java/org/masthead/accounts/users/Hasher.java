package org.masthead.accounts.users;

import io.vertx.core.Vertx;
import java.util.concurrent.Callable;
import java.util.concurrent.Semaphore;
import org.jspecify.annotations.Nullable;
import org.masthead.platform.config.Secret;
import org.masthead.platform.http.Problem;

/** Hashes and checks passwords on threads of their own, so that signing in holds up no other request. Methods wait. */
public final class Hasher {
    public static final int SHORTEST = 12;
    private static final int LONGEST = 1000;
    private static final int FEWEST_DISTINCT = 5;
    private static final int THREADS = 2;
    private static final int MOST_WAITING = 100;

    private final io.vertx.core.WorkerExecutor workers;
    private final Semaphore room = new Semaphore(MOST_WAITING);

    public Hasher(Vertx vertx) {
        this.workers = vertx.createSharedWorkerExecutor("password-hashing", THREADS);
    }

    /** @throws Problem 422 if the password is too weak to be chosen */
    public String hashNew(String password) {
        if (password.codePointCount(0, password.length()) < SHORTEST || password.length() > LONGEST) {
            throw Problem.invalid("password", "Use " + SHORTEST + " to " + LONGEST + " characters.");
        }
        if (password.codePoints().distinct().count() < FEWEST_DISTINCT) {
            throw Problem.invalid("password", "This is too easy to guess. Try a few unrelated words.");
        }
        return run(() -> Passwords.hash(new Secret(password)));
    }

    /** Takes as long without a hash as with one, so the time does not tell who has an account. */
    public boolean matches(String password, @Nullable String hash) {
        var secret = new Secret(password);
        return run(() -> {
            if (hash == null) {
                Passwords.hash(secret);
                return false;
            }
            return Passwords.matches(secret, hash);
        });
    }

    private <T> T run(Callable<T> work) {
        if (!room.tryAcquire()) {
            throw new Problem(429, "Too many people are signing in. Try again in a moment.");
        }
        try {
            return workers.executeBlocking(work, false).await();
        } finally {
            room.release();
        }
    }
}
