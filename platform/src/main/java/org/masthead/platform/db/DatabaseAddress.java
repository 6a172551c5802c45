package org.masthead.platform.db;

import java.net.URI;

/**
 * Where PostgreSQL is, and who we are there.
 *
 * @param url like {@code postgresql://host:5432/name}, optionally with {@code ?sslmode=require}
 */
public record DatabaseAddress(URI url, String user, String password) {
    String jdbcUrl() {
        return "jdbc:postgresql:" + url.getRawSchemeSpecificPart();
    }

    @Override
    public String toString() {
        return user + " at " + url;
    }
}
