package org.masthead.accounts.tokens;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** @param scopes null gives the token all of its owner's rights */
public record NewToken(
        String name,
        @Nullable List<String> scopes,
        @Nullable Instant expires) {}
