package org.masthead.gateway.sites;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.masthead.platform.db.Database;
import org.masthead.platform.events.Change;
import org.masthead.platform.events.Journal;
import org.masthead.platform.http.Caller;
import org.masthead.platform.identity.Tokens;
import org.masthead.platform.ids.ObjectType;
import org.masthead.platform.sites.Site;

/** Passes that show one site in a theme's development version, to whoever holds them. Every method waits. */
public final class ThemePreviews {
    public static final String PARAMETER = "theme-preview";
    public static final Duration LIFE = Duration.ofHours(8);

    /** A pass has a dot, so it is never mistaken for a theme's name. */
    private static final String PREFIX = "pass.";

    private static final ObjectType PREVIEW = new ObjectType("gateway.theme-preview");

    private final Database database;
    private final Journal journal;
    private final Clock clock;

    record Pass(String secret, Instant expires) {}

    public ThemePreviews(Database database, Journal journal, Clock clock) {
        this.database = database;
        this.journal = journal;
        this.clock = clock;
    }

    /** The theme that a pass is for, unless it is unknown, expired or another site's. */
    public Optional<String> themeOf(Site site, String pass) {
        return database.first(
                        "select theme from theme_preview where digest = $1 and site = $2 and expires > $3",
                        Tokens.digest(pass),
                        site.key(),
                        clock.instant())
                .map(row -> row.getString("theme"));
    }

    Pass issue(Caller caller, Site site, String theme) {
        return journal.commit(caller, work -> {
            var pass = new Pass(PREFIX + Tokens.random(), work.now().plus(LIFE));
            work.sql().execute("delete from theme_preview where expires <= $1", work.now());
            work.sql()
                    .execute(
                            "insert into theme_preview values ($1, $2, $3, $4)",
                            Tokens.digest(pass.secret()),
                            site.key(),
                            theme,
                            pass.expires());
            work.record(Change.of(PREVIEW.id(site.key(), theme), 1, "issued", "until " + pass.expires()));
            return pass;
        });
    }
}
