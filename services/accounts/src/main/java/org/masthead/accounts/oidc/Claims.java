package org.masthead.accounts.oidc;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the provider says about a user.
 *
 * @param subject with the issuer before it
 * @param email only if the provider has verified it
 * @param groups by the provider's names
 */
public record Claims(
        String subject,
        @Nullable String userName,
        @Nullable String fullName,
        @Nullable String email,
        List<String> groups) {}
