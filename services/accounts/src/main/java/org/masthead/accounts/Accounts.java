package org.masthead.accounts;

import org.masthead.accounts.access.MailedLinks;
import org.masthead.accounts.access.PasswordCheck;
import org.masthead.accounts.access.Sessions;
import org.masthead.accounts.access.Throttle;
import org.masthead.accounts.tokens.TokenStore;
import org.masthead.accounts.users.Groups;
import org.masthead.accounts.users.Hasher;
import org.masthead.accounts.users.Users;
import org.masthead.platform.config.Settings;
import org.masthead.platform.db.Database;
import org.masthead.platform.events.Journal;
import org.masthead.platform.service.Platform;

/** The parts of this role, for its routes and screens. */
public record Accounts(
        Journal journal,
        Users users,
        Groups groups,
        Hasher hasher,
        TokenStore tokens,
        Sessions sessions,
        Throttle throttle,
        PasswordCheck passwords,
        MailedLinks links) {

    static Accounts of(Platform platform, Database database, Journal journal) {
        Settings settings = platform.settings();
        var users = new Users(database);
        var hasher = new Hasher(platform.vertx());
        var throttle = new Throttle(database, platform.clock());
        return new Accounts(
                journal,
                users,
                new Groups(database, journal),
                hasher,
                new TokenStore(database, platform.clock()),
                new Sessions(
                        database,
                        journal,
                        platform.clock(),
                        settings.get(AccountsSettings.SESSION_IDLE),
                        settings.get(AccountsSettings.SESSION_LIFE)),
                throttle,
                new PasswordCheck(users, hasher, throttle),
                new MailedLinks(database, journal, platform.clock(), throttle));
    }

    /** Deletes what has expired. */
    void sweep() {
        sessions.sweep();
        throttle.sweep();
        links.sweep();
    }
}
