package org.masthead.accounts.users;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.masthead.platform.http.Problem;
import org.masthead.platform.kit.Words;
import org.masthead.platform.mail.Mailbox;

/** All that can be said about a user, but the password. */
public record UserInput(
        String name,
        @Nullable String displayName,
        @Nullable String email,
        @Nullable String language,
        @Nullable List<String> groups,
        boolean administrator,
        boolean disabled) {
    public static final int LONGEST_NAME = 100;
    private static final Pattern NAME = Pattern.compile("[\\p{L}\\p{N}][\\p{L}\\p{M}\\p{N}._-]{0,99}");

    public UserInput withProfile(@Nullable String otherDisplayName, @Nullable String otherLanguage) {
        return new UserInput(name, otherDisplayName, email, otherLanguage, groups, administrator, disabled);
    }

    public UserInput withEmail(String other) {
        return new UserInput(name, displayName, other, language, groups, administrator, disabled);
    }

    public UserInput withRights(List<String> otherGroups, boolean isAdministrator) {
        return new UserInput(name, displayName, email, language, otherGroups, isAdministrator, disabled);
    }

    /** @throws Problem 422 with every fault that shows without the database */
    UserInput checked() {
        var faults = new ArrayList<Problem.FieldError>();
        String tidyName = Normalizer.normalize(name.strip(), Normalizer.Form.NFC);
        if (!NAME.matcher(tidyName).matches()) {
            faults.add(new Problem.FieldError("name", "Use up to 100 letters, digits, dots, hyphens and underscores."));
        }
        String shown = displayName == null || displayName.isBlank() ? tidyName : displayName.strip();
        if (!shown.equals(tidyName)
                && (shown.length() > LONGEST_NAME || shown.chars().anyMatch(Character::isISOControl))) {
            faults.add(new Problem.FieldError("displayName", "Use one line of up to 100 characters."));
        }
        String address = email == null || email.isBlank() ? null : email.strip();
        if (address != null && !Mailbox.isAddress(address)) {
            faults.add(new Problem.FieldError("email", "Enter an address such as name@example.org."));
        }
        if (language != null && !Words.LANGUAGES.contains(language)) {
            faults.add(
                    new Problem.FieldError("language", "Expected one of " + String.join(", ", Words.LANGUAGES) + "."));
        }
        if (!faults.isEmpty()) {
            throw Problem.invalid(faults);
        }
        return new UserInput(tidyName, shown, address, language, groupKeys(), administrator, disabled);
    }

    List<String> groupKeys() {
        return groups == null ? List.of() : groups.stream().distinct().sorted().toList();
    }
}
