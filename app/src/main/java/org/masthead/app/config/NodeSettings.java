package org.masthead.app.config;

import java.nio.file.Path;
import java.util.List;
import org.masthead.platform.config.Setting;
import org.masthead.platform.config.SettingTypes;

/** What one process runs, and where it keeps its files. */
public final class NodeSettings {
    public static final Setting<Path> DATA = Setting.of(
            "data",
            SettingTypes.PATH,
            Path.of("data"),
            "The folder for the embedded database, the search index and mail files.");
    public static final Setting<List<Role>> ROLES = Setting.of(
            "roles",
            SettingTypes.list(SettingTypes.choice(Role.class)),
            List.of(Role.values()),
            "The roles that this process runs.");
    public static final Setting<Integer> EMBEDDED_DATABASE_PORT = Setting.of(
            "database.embedded-port",
            SettingTypes.PORT,
            0,
            "The loopback port of the embedded database; 0 takes a free one at each start.");

    private NodeSettings() {}
}
