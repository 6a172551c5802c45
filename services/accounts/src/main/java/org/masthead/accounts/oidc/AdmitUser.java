package org.masthead.accounts.oidc;

import static java.util.Objects.requireNonNullElse;

import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.masthead.accounts.users.Group;
import org.masthead.accounts.users.Groups;
import org.masthead.accounts.users.SaveUser;
import org.masthead.accounts.users.User;
import org.masthead.accounts.users.UserInput;
import org.masthead.accounts.users.Users;
import org.masthead.platform.config.Settings;
import org.masthead.platform.events.Journal;
import org.masthead.platform.http.Caller;
import org.masthead.platform.http.Problem;
import org.masthead.platform.identity.Identity;
import org.masthead.platform.mail.Mailbox;

/** Finds or creates the account of somebody whom the provider vouches for, and gives it the rights that are mapped. */
public record AdmitUser(Journal journal, Groups groups, Settings settings) {
    private static final int LONGEST_STEM = 60;

    /** @throws Problem 403 if the account is disabled, 409 if it would lose the installation its last administrator */
    public User run(Caller caller, Claims claims) {
        Set<String> existing = groups.all().stream().map(Group::key).collect(Collectors.toSet());
        var provider =
                new Caller(Identity.service("oidc").from(caller.identity().address()), caller.requestId());
        return journal.commit(provider, work -> {
            var save = new SaveUser(work);
            var users = new Users(work.sql());
            User user = users.withSubject(claims.subject())
                    .orElseGet(
                            () -> save.connect(firstAccount(save, users, claims).number(), claims.subject()));
            if (user.disabled()) {
                throw Problem.forbidden("This account is disabled.");
            }
            return save.change(
                    user.number(),
                    now -> now.input()
                            .withRights(
                                    groupsOf(now, claims)
                                            .filter(existing::contains)
                                            .toList(),
                                    settings.find(OidcSettings.ADMINISTRATORS)
                                            .map(claims.groups()::contains)
                                            .orElse(now.administrator())));
        });
    }

    private User firstAccount(SaveUser save, Users users, Claims claims) {
        Optional<String> email = Optional.ofNullable(claims.email()).filter(Mailbox::isAddress);
        Optional<User> holder = email.flatMap(users::withNameOrEmail);
        if (holder.isPresent() && !holder.get().external() && settings.get(OidcSettings.MATCH_EMAIL)) {
            return holder.get();
        }
        String fullName = requireNonNullElse(claims.fullName(), "").replaceAll("\\p{Cc}", " ");
        return save.create(new UserInput(
                freeName(users, claims),
                fullName.length() > UserInput.LONGEST_NAME ? null : fullName,
                holder.isPresent() ? null : email.orElse(null),
                null,
                null,
                false,
                false));
    }

    private static String freeName(Users users, Claims claims) {
        String wanted = requireNonNullElse(claims.userName(), requireNonNullElse(claims.email(), ""))
                .replaceFirst("@.*", "")
                .replaceAll("^[^\\p{L}\\p{N}]+|[^\\p{L}\\p{N}._-]", "");
        String stem = wanted.isEmpty() || wanted.length() > LONGEST_STEM ? "user" : wanted;
        String name = stem;
        for (int n = 2; users.withNameOrEmail(name).isPresent(); n++) {
            name = stem + "-" + n;
        }
        return name;
    }

    /** The provider decides about the groups that are mapped; the others are left as they are. */
    private Stream<String> groupsOf(User user, Claims claims) {
        var keys = new TreeSet<>(user.groups());
        var granted = new TreeSet<String>();
        for (String pair : settings.get(OidcSettings.GROUPS)) {
            int split = pair.lastIndexOf('=');
            keys.remove(pair.substring(split + 1));
            if (claims.groups().contains(pair.substring(0, split))) {
                granted.add(pair.substring(split + 1));
            }
        }
        return Stream.concat(keys.stream(), granted.stream());
    }
}
