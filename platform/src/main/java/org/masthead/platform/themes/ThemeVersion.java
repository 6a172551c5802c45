package org.masthead.platform.themes;

import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * One state of a theme together with the state of its master: all that decides how a page looks.
 *
 * @param digest {@link ThemeFiles#digest()}
 * @param master the published version of the theme that {@link ThemeFiles#masterName()} names; null for a master
 */
public record ThemeVersion(
        String name, String digest, @Nullable ThemeVersion master) {
    /** The built-in master theme. */
    public static final String MASTER = "foundry";

    /** The built-in child theme that a new site uses. */
    public static final String DEFAULT = "default";

    /** The built-in child theme of the screens below /admin/ and /login/. */
    public static final String ADMIN = "admin";

    private static final Pattern NAME = Pattern.compile("[a-z0-9][a-z0-9_-]{0,62}");
    private static final Pattern DIGEST = Pattern.compile("[0-9a-f]{64}");

    public ThemeVersion {
        if (!isName(name)) {
            throw new IllegalArgumentException(
                    "A theme's name is 1 to 63 lower-case letters, digits, - and _, not \"%s\".".formatted(name));
        }
        if (!DIGEST.matcher(digest).matches()) {
            throw new IllegalArgumentException("\"%s\" is not the digest of a theme.".formatted(digest));
        }
    }

    public static boolean isName(String name) {
        return NAME.matcher(name).matches();
    }

    /** Reads what {@link #toString()} prints. */
    public static ThemeVersion parse(String text) {
        String[] links = text.split(",", 8);
        ThemeVersion version = link(links[links.length - 1], null);
        for (int i = links.length - 2; i >= 0; i--) {
            version = link(links[i], version);
        }
        return version;
    }

    private static ThemeVersion link(String text, @Nullable ThemeVersion master) {
        int colon = text.indexOf(':');
        return new ThemeVersion(text.substring(0, Math.max(colon, 0)), text.substring(colon + 1), master);
    }

    /** The VERSION in {@code /themes/NAME/v-VERSION/}: 12 hex digits that change with the theme or its master. */
    public String version() {
        byte[] hash = ThemeFiles.sha256().digest(toString().getBytes(StandardCharsets.UTF_8));
        return HexFormat.of().formatHex(hash, 0, 6);
    }

    /** The {@code theme-prefix} under a context path such as {@code ""} or {@code "/site"}. */
    public String prefix(String contextPath) {
        return contextPath + "/themes/" + name + "/v-" + version();
    }

    /** {@code NAME:DIGEST}, then a comma and the master's. */
    @Override
    public String toString() {
        return name + ":" + digest + (master == null ? "" : "," + master);
    }
}
