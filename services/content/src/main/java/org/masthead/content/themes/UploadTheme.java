package org.masthead.content.themes;

import io.vertx.core.Vertx;
import io.vertx.core.buffer.Buffer;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.masthead.platform.events.Change;
import org.masthead.platform.events.Journal;
import org.masthead.platform.events.Work;
import org.masthead.platform.http.Caller;
import org.masthead.platform.http.Problem;
import org.masthead.platform.http.Version;
import org.masthead.platform.themes.InvalidThemeException;
import org.masthead.platform.themes.ThemeFiles;
import org.masthead.platform.themes.ThemeVersion;

/** Replaces a theme's development version, which no visitor sees. */
final class UploadTheme {
    private static final int MOST_THEMES = 500;

    private final Vertx vertx;
    private final Journal journal;

    record Uploaded(Theme theme, boolean isNew) {}

    private record Bundle(String digest, @Nullable String master, byte[] zip) {
        Bundle(ThemeFiles files) {
            this(files.digest(), files.masterName().orElse(null), files.toZip());
        }
    }

    UploadTheme(Vertx vertx, Journal journal) {
        this.vertx = vertx;
        this.journal = journal;
    }

    /** @param seen if given, the theme must still be at this version */
    Uploaded zip(Caller caller, String name, byte[] zip, @Nullable Version seen) {
        if (!ThemeVersion.isName(name)) {
            throw Problem.invalid("name", "Use 1 to 63 lower-case letters, digits, - and _.");
        }
        Bundle bundle = unpack(zip);
        return journal.commit(caller, work -> {
            Themes.lock(work.sql());
            Optional<Theme> old = Themes.find(work.sql(), name);
            old.ifPresent(Theme::requireOwn);
            if (seen != null) {
                seen.require(old.map(Theme::version).orElse(0L));
            }
            if (old.isEmpty() && Themes.all(work.sql()).size() >= MOST_THEMES) {
                throw Problem.conflict("The store holds at most " + MOST_THEMES + " themes.");
            }
            Theme theme = old.filter(same -> same.development().equals(bundle.digest()))
                    .orElseGet(() -> save(work, name, bundle, false));
            // Refuses a theme whose master is missing, which could not even be previewed.
            Themes.version(work.sql(), name, bundle.digest());
            return new Uploaded(theme, old.isEmpty());
        });
    }

    /** Stores and publishes a theme of this release, unless it is there already. */
    void builtIn(String name, ThemeFiles files) {
        journal.run(Caller.service("content"), work -> {
            Themes.lock(work.sql());
            if (Themes.find(work.sql(), name)
                    .filter(theme -> files.digest().equals(theme.published()))
                    .isEmpty()) {
                save(work, name, new Bundle(files), true);
                Themes.publish(work, name, files.digest(), null);
            }
        });
    }

    private Bundle unpack(byte[] zip) {
        try {
            return vertx.executeBlocking(() -> new Bundle(plausible(ThemeFiles.fromZip(zip))), false)
                    .await();
        } catch (InvalidThemeException e) {
            throw new Problem(422, String.valueOf(e.getMessage()));
        }
    }

    /** A child theme may lack nearly everything, but an archive with none of these is some other archive. */
    private static ThemeFiles plausible(ThemeFiles files) {
        if (files.paths().stream().noneMatch(path -> path.matches("(conf|templates|styles|texts|user)/.*"))) {
            throw new InvalidThemeException(
                    "This is not a theme: it has none of the folders conf, templates, styles, texts and user.");
        }
        return files;
    }

    private static Theme save(Work work, String name, Bundle bundle, boolean builtIn) {
        work.sql()
                .execute(
                        "insert into theme_bundle (digest, master, zip) values ($1, $2, $3) on conflict do nothing",
                        bundle.digest(),
                        bundle.master(),
                        Buffer.buffer(bundle.zip()));
        Theme theme = Theme.of(work.sql().one("""
                insert into theme (name, version, built_in, development) values ($1, 1, $2, $3)
                on conflict (name) do update set version = theme.version + 1, development = excluded.development
                returning *
                """, name, builtIn, bundle.digest()));
        Themes.sweep(work.sql());
        work.record(Change.of(theme.id(), theme.version(), "uploaded", bundle.digest()));
        return theme;
    }
}
