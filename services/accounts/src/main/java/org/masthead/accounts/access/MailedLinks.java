package org.masthead.accounts.access;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.time.Clock;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.masthead.accounts.users.User;
import org.masthead.accounts.users.Users;
import org.masthead.platform.db.Sql;
import org.masthead.platform.events.Change;
import org.masthead.platform.events.Journal;
import org.masthead.platform.events.Work;
import org.masthead.platform.http.Caller;
import org.masthead.platform.http.Problem;
import org.masthead.platform.identity.Tokens;
import org.masthead.platform.kit.Words;
import org.masthead.platform.mail.Letter;
import org.masthead.platform.pages.PageRequest;
import org.masthead.platform.url.Url;

/** Secrets that prove that somebody reads a mailbox. Each works once, and for a while. Every method waits. */
public record MailedLinks(Sql sql, Journal journal, Clock clock, Throttle throttle) {
    public static final String PARAMETER = "key";
    private static final int REQUESTS_FROM_ONE_ADDRESS = 20;
    private static final int LETTERS_TO_ONE_MAILBOX = 3;

    /**
     * Who asks for a letter, and where.
     *
     * @param site any address on the site; its origin comes from the site map, never from a request's header
     * @param language for a reader who has not chosen one
     */
    public record Sender(Caller caller, Url site, String language) {
        public static Sender of(PageRequest request) {
            return new Sender(request.call().caller(), request.url(), request.language(Words.LANGUAGES));
        }
    }

    /** @param user null for somebody who is registering */
    public record Link(String digest, @Nullable User user, String email) {
        public User owner() {
            return requireNonNull(user);
        }

        /** @throws Problem 410 if it has been used meanwhile */
        public void spend(Work work) {
            if (work.sql().execute("delete from link where digest = $1", digest) == 0) {
                throw new Problem(410, "This link has been used already.");
            }
        }
    }

    /** An administrator's letter: an invitation, or the way to a new password for one who has had one. */
    public void invite(Sender sender, User user) {
        String email = user.email();
        if (email == null || user.disabled()) {
            throw Problem.conflict("Only a user who has an e-mail address and is not disabled can be sent a link.");
        }
        send(sender, user.hasPassword() ? Purpose.RESET : Purpose.INVITATION, user, email);
    }

    /**
     * Answers alike whether or not the address is known. Somebody who signs in only through the provider gets no
     * password this way, or they could outstay their account there.
     *
     * @param register whether an unknown address is offered an account
     */
    public void request(Sender sender, String email, boolean register) {
        if (mayWrite(sender, email)) {
            Optional<User> user = new Users(sql).withNameOrEmail(email);
            user.filter(known -> !known.disabled() && (known.hasPassword() || !known.external()))
                    .ifPresent(known -> send(sender, Purpose.RESET, known, requireNonNull(known.email())));
            if (user.isEmpty() && register) {
                send(sender, Purpose.REGISTRATION, null, email);
            }
        }
    }

    /** An address becomes the user's only once they have shown that they read it. */
    public void confirmAddress(Sender sender, User user, String email) {
        if (mayWrite(sender, email)) {
            send(sender, Purpose.ADDRESS, user, email);
        }
    }

    /** The link, if it is good and leads to that path below {@code /login/}. */
    public Optional<Link> find(String path, String secret) {
        return sql.first(
                        "select * from link where digest = $1 and expires_at > $2",
                        Tokens.digest(secret),
                        clock.instant())
                .filter(row -> Purpose.valueOf(row.getString("purpose").toUpperCase(Locale.ROOT))
                        .path()
                        .equals(path))
                .map(row -> new Link(
                        row.getString("digest"),
                        row.getValue("account_id") == null ? null : new Users(sql).get(row.getLong("account_id")),
                        row.getString("email")));
    }

    public void sweep() {
        sql.execute("delete from link where expires_at <= $1", clock.instant());
    }

    private boolean mayWrite(Sender sender, String email) {
        throttle.charge("letters from " + sender.caller().identity().network(), REQUESTS_FROM_ONE_ADDRESS);
        return throttle.admit("letters to " + email.toLowerCase(Locale.ROOT), LETTERS_TO_ONE_MAILBOX);
    }

    private void send(Sender sender, Purpose purpose, @Nullable User user, String email) {
        String secret = Tokens.random();
        Url link = sender.site().inApplication("/login/", purpose.path()).with(PARAMETER, secret);
        String language = requireNonNullElse(user == null ? null : user.language(), sender.language());
        var wording = new Letter.Wording(
                language,
                purpose.subject().with(link.origin().host()).in(language),
                purpose.body(user == null ? "" : user.name(), link.absolute()).in(language));
        journal.run(sender.caller(), work -> {
            work.sql()
                    .execute(
                            "insert into link values ($1, $2, $3, $4, $5)",
                            Tokens.digest(secret),
                            purpose,
                            user == null ? null : user.number(),
                            email,
                            work.now().plus(purpose.life()));
            new Letter(Letter.Recipients.address(email), List.of(wording)).post(work.sql());
            if (user != null) {
                work.record(Change.of(
                        user.id(),
                        user.version(),
                        purpose == Purpose.INVITATION ? "invited" : "mailed",
                        purpose.name().toLowerCase(Locale.ROOT) + " link to " + email));
            }
        });
    }
}
