package org.masthead.accounts.screens;

import java.util.stream.Stream;
import org.masthead.accounts.Accounts;
import org.masthead.accounts.AccountsService;
import org.masthead.accounts.AccountsSettings;
import org.masthead.accounts.oidc.AdmitUser;
import org.masthead.accounts.oidc.OidcSettings;
import org.masthead.accounts.oidc.Provider;
import org.masthead.platform.config.Settings;
import org.masthead.platform.http.Call;
import org.masthead.platform.http.Problem;
import org.masthead.platform.http.Reply;
import org.masthead.platform.http.Routes;
import org.masthead.platform.kit.Interaction;
import org.masthead.platform.kit.Phrasebook;
import org.masthead.platform.kit.Screen;
import org.masthead.platform.kit.ScreenMap;
import org.masthead.platform.kit.SiteTimes;
import org.masthead.platform.kit.Words;
import org.masthead.platform.pages.PageMap;
import org.masthead.platform.pages.PageReply;
import org.masthead.platform.pages.PageRequest;
import org.masthead.platform.pages.Visit;
import org.masthead.platform.service.Platform;

/** The pages of this role: those below {@code /login/}, which are open to all, and its part of {@code /admin/}. */
public final class AccountsPages {
    private static final Phrasebook PHRASES = Phrasebook.of(AccountsService.ROLE);

    private final ScreenMap login = new ScreenMap();
    private final ScreenMap admin = new ScreenMap();

    public AccountsPages(Platform platform, Accounts accounts) {
        Settings settings = platform.settings();
        SiteTimes times = SiteTimes.of(AccountsService.ROLE, platform);
        new SignInScreens(accounts, settings).addTo(login);
        new LinkScreens(accounts, settings.get(AccountsSettings.SELF_REGISTRATION)).addTo(login);
        settings.find(OidcSettings.ISSUER)
                .ifPresent(issuer -> new ProviderScreens(
                                new Provider(platform, issuer),
                                new AdmitUser(accounts.journal(), accounts.groups(), settings),
                                accounts.sessions())
                        .addTo(login));
        var credentials = new CredentialTables(accounts, times);
        new AccountScreen(accounts, times, credentials).addTo(admin);
        new UserScreens(accounts, times, credentials).addTo(admin);
        new GroupScreens(accounts, times).addTo(admin);
    }

    public void addTo(Routes routes) {
        routes.any(Visit.PAGE_ROUTE, this::serve)
                .screens("/login", login.patterns())
                .screens("/admin", admin.patterns());
    }

    private Reply serve(Call call) {
        var request = new PageRequest(call);
        return request.mount().application().equals("login")
                ? PageMap.empty().orElse(login::find).serve(request).toReply(request)
                : admin.serveSignedIn(request);
    }

    /** @param kept parameters that the page's forms must carry on */
    static <M> PageReply show(PageRequest request, Screen<M> screen, M model, String... kept) {
        try (var interaction = Interaction.of(request, PHRASES)) {
            Stream.of(kept).forEach(interaction::state);
            return screen.serve(interaction, model);
        }
    }

    static Words translate(Problem problem) {
        return PHRASES.translate(problem.detail());
    }
}
