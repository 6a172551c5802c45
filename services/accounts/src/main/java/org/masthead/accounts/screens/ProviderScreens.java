package org.masthead.accounts.screens;

import java.net.URI;
import java.util.Optional;
import java.util.function.Function;
import org.masthead.accounts.access.Sessions;
import org.masthead.accounts.oidc.AdmitUser;
import org.masthead.accounts.oidc.Attempt;
import org.masthead.accounts.oidc.Provider;
import org.masthead.accounts.users.User;
import org.masthead.platform.http.Call;
import org.masthead.platform.http.Problem;
import org.masthead.platform.http.Reply;
import org.masthead.platform.identity.SignInCookie;
import org.masthead.platform.kit.Screen;
import org.masthead.platform.kit.ScreenMap;
import org.masthead.platform.kit.Ui;
import org.masthead.platform.kit.Words;
import org.masthead.platform.pages.PageReply;
import org.masthead.platform.pages.PageRequest;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The way to the OpenID Connect provider, and back. */
record ProviderScreens(Provider provider, AdmitUser admit, Sessions sessions) {
    private static final Logger LOG = LoggerFactory.getLogger(ProviderScreens.class);
    private static final String CALLBACK = "/oidc/callback/";

    private static final Screen<Words> FAILED = Screen.<Words>of(
            "login",
            "signInFailed",
            Words.of("You are not signed in", "Sie sind nicht angemeldet"),
            Ui.<Words>notice(Ui.Tone.DANGER, reason -> reason),
            Ui.group(
                    "row",
                    Ui.linkButton(Words.of("Try again", "Erneut versuchen"), Ui.Tone.PRIMARY, state -> state.at("/"))));

    void addTo(ScreenMap screens) {
        screens.add("/oidc/", (request, _) -> explained(request, this::leave))
                .add(CALLBACK, (request, _) -> explained(request, this::comeBack));
    }

    private PageReply leave(PageRequest request) {
        Attempt attempt =
                Attempt.returningTo(SignInScreens.destination(request.url(), request.parameter(SignInScreens.RETURN)));
        return new PageReply.Raw(Reply.empty(303)
                .header(
                        "Location",
                        provider.authorization(attempt, callback(request)).toString())
                .header("Set-Cookie", SignInCookie.ATTEMPT.set(request.url(), attempt.cookie(), Attempt.LIFE)));
    }

    private PageReply comeBack(PageRequest request) {
        Call call = request.call();
        Attempt attempt = Attempt.resume(
                        call.header(SignInCookie.ATTEMPT.header()).orElse(""),
                        request.parameter("state").orElse(""))
                .orElseThrow(() -> Problem.forbidden("This sign-in took too long, or began in another browser."));
        String code =
                request.parameter("code").orElseThrow(() -> Problem.forbidden("The provider did not let you in."));
        User user = admit.run(call.caller(), provider.redeem(attempt, callback(request), code));
        return sessions.begin(
                call,
                user,
                "OpenID Connect",
                SignInScreens.destination(request.url(), Optional.of(attempt.returnTo())));
    }

    private static URI callback(PageRequest request) {
        return URI.create(request.url().at(CALLBACK).absolute());
    }

    private static PageReply explained(PageRequest request, Function<PageRequest, PageReply> step) {
        try {
            return step.apply(request);
        } catch (Problem refusal) {
            return AccountsPages.show(request, FAILED, AccountsPages.translate(refusal));
        } catch (Provider.Failure failure) {
            LOG.warn("Signing in through the OpenID Connect provider failed: {}", failure.getMessage());
            return AccountsPages.show(
                    request,
                    FAILED,
                    Words.of(
                            "The provider could not be reached, or its answer could not be trusted. The log has the details.",
                            "Der Anmeldedienst war nicht erreichbar, oder seine Antwort war nicht vertrauenswürdig. Einzelheiten stehen im Protokoll."));
        }
    }
}
