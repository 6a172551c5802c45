package org.masthead.forum.core;

import org.jspecify.annotations.Nullable;
import org.masthead.platform.kit.Words;
import org.masthead.platform.mail.Letter;

/** Makes letters in each language of the interface. */
public final class Letters {
    private Letters() {}

    public static Letter of(Letter.Recipients to, Words subject, Words body, @Nullable String unsubscribe) {
        return new Letter(
                to,
                Words.LANGUAGES.stream()
                        .map(language -> new Letter.Wording(language, subject.in(language), body.in(language)))
                        .toList(),
                unsubscribe);
    }
}
