package org.masthead.app.serve;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.masthead.platform.config.Settings;
import org.masthead.platform.db.DatabaseAddress;
import org.masthead.platform.service.Platform;
import org.masthead.platform.service.PlatformSettings;

/** A site's database, for a command that runs no role. An embedded one is started if need be. Every method blocks. */
public final class SiteDatabase implements AutoCloseable {
    private final Settings settings;
    private final @Nullable DataFolder folder;

    private SiteDatabase(Settings settings, @Nullable DataFolder folder) {
        this.settings = settings;
        this.folder = folder;
    }

    /** That of a site which exists, whether or not it is running. */
    public static SiteDatabase existing(Settings settings) {
        Optional<Settings> running = isOutside(settings) ? Optional.of(settings) : DataFolder.ofRunningServer(settings);
        return running.map(found -> new SiteDatabase(found, null)).orElseGet(() -> embedded(settings));
    }

    /** An embedded one is created if it is missing, and must not be in use. */
    public static SiteDatabase toFill(Settings settings) {
        return isOutside(settings) ? new SiteDatabase(settings, null) : embedded(settings);
    }

    private static boolean isOutside(Settings settings) {
        return settings.find(PlatformSettings.DATABASE_URL).isPresent();
    }

    private static SiteDatabase embedded(Settings settings) {
        DataFolder folder = DataFolder.open(settings);
        return new SiteDatabase(folder.applyTo(settings), folder);
    }

    public DatabaseAddress address() {
        return Platform.databaseAddress(settings);
    }

    @Override
    public void close() {
        if (folder != null) {
            folder.close();
        }
    }
}
