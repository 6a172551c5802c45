package org.masthead.portal.pages;

import java.util.Optional;
import org.masthead.platform.identity.Tokens;
import org.masthead.platform.json.Json;
import org.masthead.platform.kit.FormData;
import org.masthead.platform.kit.Invalid;
import org.masthead.platform.kit.Parameter;
import org.masthead.platform.kit.Parameters;
import org.masthead.platform.kit.Words;

/** Keeps a form from overwriting what somebody else has changed since it was opened. */
final class Seen {
    static final Parameter<String> FIELD = Parameters.hidden("seen");

    private Seen() {}

    static FormData show(FormData data, Object stored) {
        return data.set(FIELD, digest(stored));
    }

    /** Refuses once. The form keeps what was typed, and saving it again goes through. */
    static void require(FormData data, Object stored) {
        if (!data.find(FIELD).equals(Optional.of(digest(stored)))) {
            show(data, stored);
            throw new Invalid(
                    Words.of(
                            "Somebody has changed this since you opened it. Save again to replace their version with yours.",
                            "Jemand hat das geändert, seit Sie es geöffnet haben. Speichern Sie erneut, um dessen Fassung durch Ihre zu ersetzen."));
        }
    }

    private static String digest(Object stored) {
        return Tokens.digest(Json.text(stored)).substring(0, 16);
    }
}
