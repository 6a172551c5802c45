package org.masthead.accounts.access;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.masthead.accounts.users.Hasher;
import org.masthead.accounts.users.User;
import org.masthead.accounts.users.Users;
import org.masthead.platform.http.Caller;

/** Checks a password within the limits on guessing. Known and unknown names are treated alike. */
public record PasswordCheck(Users users, Hasher hasher, Throttle throttle) {
    private static final int FROM_ONE_ADDRESS = 50;
    private static final int AT_ONE_ACCOUNT_FROM_ONE_ADDRESS = 5;

    /** Higher, so that one stranger cannot keep the owner out. */
    private static final int AT_ONE_ACCOUNT = 25;

    /**
     * The user, if they have that password and are not disabled. Waits.
     *
     * @throws Problem 429 after too many failures
     */
    public Optional<User> check(Caller caller, String nameOrEmail, String password) {
        Optional<User> user = users.withNameOrEmail(nameOrEmail).filter(found -> !found.disabled());
        // With the version in the key, a new password ends the wait.
        String account = user.map(found -> found.id() + " " + found.version())
                .orElse("name " + nameOrEmail.toLowerCase(Locale.ROOT));
        String address = "from " + caller.identity().network();
        throttle.charge(address, FROM_ONE_ADDRESS);
        throttle.charge(address + " " + account, AT_ONE_ACCOUNT_FROM_ONE_ADDRESS);
        throttle.charge(account, AT_ONE_ACCOUNT);
        if (!hasher.matches(password, user.flatMap(users::passwordHash).orElse(null))) {
            return Optional.empty();
        }
        List.of(address, address + " " + account, account).forEach(throttle::refund);
        return user;
    }
}
