package org.masthead.platform.db;

import java.net.URI;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.masthead.platform.config.SettingType;
import org.masthead.platform.url.Percent;

/**
 * Where PostgreSQL is, and who we are there.
 *
 * @param url like {@code postgresql://host:5432/name}, optionally with {@code ?sslmode=require}
 */
public record DatabaseAddress(URI url, String user, String password) {
    private static final Pattern FORM = Pattern.compile(
            "(?:jdbc:)?postgres(?:ql)?://(?:(?<user>[^:@/]*)(?::(?<password>[^@/]*))?@)?(?<rest>[^@/?]+/[^/?]+(?:\\?.*)?)");

    /** An address as people copy it: also with {@code jdbc:} or {@code postgres:}, and with credentials. */
    public static final SettingType<URI> SETTING_TYPE =
            new SettingType<>("URI", text -> URI.create(parts(text.strip()).group()), URI::toString);

    /** Credentials in the address come before the others. */
    public static DatabaseAddress of(URI written, String user, String password) {
        Matcher parts = parts(written.toString());
        return new DatabaseAddress(
                URI.create("postgresql://" + parts.group("rest")),
                parts.group("user") == null ? user : Percent.decode(parts.group("user")),
                parts.group("password") == null ? password : Percent.decode(parts.group("password")));
    }

    private static Matcher parts(String text) {
        Matcher parts = FORM.matcher(text);
        if (!parts.matches() || !text.matches("(?:[\\w.~:/?@!$&'()*+,;=\\[\\]-]|%\\p{XDigit}{2})++")) {
            throw new IllegalArgumentException("Expected postgresql://host:5432/name.");
        }
        return parts;
    }

    String jdbcUrl() {
        return "jdbc:postgresql:" + url.getRawSchemeSpecificPart();
    }

    @Override
    public String toString() {
        return user + " at " + url;
    }
}
