package org.masthead.platform.mail;

import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Somebody who can be written to. The accounts role answers {@link Letter.Recipients} at {@link #ROUTE} with {@link All}. */
public record Mailbox(String address, @Nullable String language) {
    public static final String ROUTE = "/mailboxes";

    private static final Pattern ADDRESS =
            Pattern.compile("[A-Za-z0-9.!#$%&'*+/=?^_`{|}~-]{1,64}@[A-Za-z0-9]([A-Za-z0-9.-]{0,250}[A-Za-z0-9])?");

    public record All(List<Mailbox> mailboxes) {}

    /** Whether this is one plain address, and so cannot become anything more in a header. */
    public static boolean isAddress(String text) {
        return ADDRESS.matcher(text).matches();
    }
}
