package org.masthead.accounts;

import org.masthead.accounts.tokens.TokenStore;
import org.masthead.accounts.tokens.TokensApi;
import org.masthead.accounts.users.FirstAdministrator;
import org.masthead.accounts.users.Groups;
import org.masthead.accounts.users.GroupsApi;
import org.masthead.accounts.users.Hasher;
import org.masthead.accounts.users.Mailboxes;
import org.masthead.accounts.users.Users;
import org.masthead.accounts.users.UsersApi;
import org.masthead.platform.config.Settings;
import org.masthead.platform.db.Database;
import org.masthead.platform.events.Journal;
import org.masthead.platform.http.Routes;
import org.masthead.platform.service.OpenApi;
import org.masthead.platform.service.Platform;
import org.masthead.platform.service.Service;

/** The accounts role: users and their API tokens. */
public final class AccountsService implements Service {
    public static final String ROLE = "accounts";

    private final Settings settings;
    private final Journal journal;
    private final TokensApi tokens;
    private final Mailboxes mailboxes;
    private final UsersApi usersApi;
    private final GroupsApi groupsApi;
    private final FirstAdministrator administrator;
    private FirstAdministrator.Generated generated = new FirstAdministrator.Generated(null, null);

    /** Blocks. */
    public AccountsService(Platform platform) {
        Database database = platform.database(ROLE);
        this.settings = platform.settings();
        this.journal = platform.journal(ROLE, database);
        this.tokens = new TokensApi(new TokenStore(database, platform.clock()), journal);
        var users = new Users(database);
        var groups = new Groups(database, journal);
        this.usersApi = new UsersApi(users, groups, journal, new Hasher(platform.vertx()));
        this.groupsApi = new GroupsApi(groups, users, journal);
        this.mailboxes = new Mailboxes(database);
        this.administrator = new FirstAdministrator(journal);
    }

    @Override
    public String role() {
        return ROLE;
    }

    @Override
    public void routes(Routes routes) {
        routes.get(OpenApi.ROUTE, OpenApi.of(ROLE));
        usersApi.addTo(routes);
        groupsApi.addTo(routes);
        tokens.routes(routes);
        mailboxes.addTo(routes);
    }

    @Override
    public void start() {
        generated = administrator.ensure(
                settings.find(AccountsSettings.ADMIN_PASSWORD).orElse(null),
                settings.find(AccountsSettings.ADMIN_TOKEN).orElse(null));
    }

    /** What this start made up for a new installation. Only hashes are stored, so show it to the operator. */
    public FirstAdministrator.Generated generated() {
        return generated;
    }

    /** For whoever runs this process, and so needs no token. */
    public FirstAdministrator administrator() {
        return administrator;
    }

    @Override
    public void stop() {
        journal.close();
    }
}
