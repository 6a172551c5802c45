package org.masthead.accounts;

import java.time.Duration;
import org.masthead.accounts.access.AccessApi;
import org.masthead.accounts.screens.AccountsPages;
import org.masthead.accounts.tokens.TokensApi;
import org.masthead.accounts.users.FirstAdministrator;
import org.masthead.accounts.users.GroupsApi;
import org.masthead.accounts.users.Mailboxes;
import org.masthead.accounts.users.UsersApi;
import org.masthead.platform.config.Settings;
import org.masthead.platform.db.Database;
import org.masthead.platform.events.Journal;
import org.masthead.platform.events.Loop;
import org.masthead.platform.http.Routes;
import org.masthead.platform.mail.Postman;
import org.masthead.platform.service.OpenApi;
import org.masthead.platform.service.Platform;
import org.masthead.platform.service.Service;

/** The accounts role: users, groups, sessions and API tokens. */
public final class AccountsService implements Service {
    public static final String ROLE = "accounts";

    private final Settings settings;
    private final Journal journal;
    private final Postman postman;
    private final Accounts accounts;
    private final AccountsPages pages;
    private final Mailboxes mailboxes;
    private final Loop sweeper;
    private final FirstAdministrator administrator;
    private FirstAdministrator.Generated generated = new FirstAdministrator.Generated(null, null);

    /** Blocks. */
    public AccountsService(Platform platform) {
        Database database = platform.database(ROLE);
        this.settings = platform.settings();
        this.journal = platform.journal(ROLE, database);
        this.postman = new Postman(ROLE, platform, database);
        this.accounts = Accounts.of(platform, database, journal);
        this.pages = new AccountsPages(platform, accounts);
        this.mailboxes = new Mailboxes(database);
        this.sweeper = new Loop("accounts-sweeper", Duration.ofHours(1), accounts::sweep);
        this.administrator = new FirstAdministrator(journal);
    }

    @Override
    public String role() {
        return ROLE;
    }

    @Override
    public void routes(Routes routes) {
        routes.get(OpenApi.ROUTE, OpenApi.of(ROLE));
        pages.addTo(routes);
        var users = new UsersApi(accounts.users(), accounts.groups(), journal, accounts.hasher());
        users.addTo(routes);
        new GroupsApi(accounts.groups(), accounts.users(), journal).addTo(routes);
        new AccessApi(users, accounts.sessions(), accounts.links()).addTo(routes);
        new TokensApi(accounts.tokens(), journal).routes(routes);
        mailboxes.addTo(routes);
    }

    @Override
    public void start() {
        generated = administrator.ensure(
                settings.find(AccountsSettings.ADMIN_PASSWORD).orElse(null),
                settings.find(AccountsSettings.ADMIN_TOKEN).orElse(null));
        postman.start();
        sweeper.start();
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
        sweeper.close();
        postman.close();
        journal.close();
    }
}
