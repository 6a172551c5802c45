package org.masthead.platform.service;

import java.net.URI;
import java.time.Duration;
import java.util.List;
import org.masthead.platform.config.Secret;
import org.masthead.platform.config.Setting;
import org.masthead.platform.config.SettingTypes;
import org.masthead.platform.db.DatabaseAddress;

/** The settings that every role shares. */
public final class PlatformSettings {
    public static final Setting<URI> DATABASE_URL = Setting.optional(
            "database.url",
            DatabaseAddress.SETTING_TYPE,
            "An outside PostgreSQL 15 or later, as postgresql://host:5432/name. Without it, one is embedded.");
    public static final Setting<String> DATABASE_USER =
            Setting.of("database.user", SettingTypes.TEXT, "masthead", "The user of the outside database.");
    public static final Setting<Secret> DATABASE_PASSWORD =
            Setting.optional("database.password", SettingTypes.SECRET, "The password of database.user.");
    public static final Setting<Integer> DATABASE_CONNECTIONS = Setting.of(
            "database.connections", SettingTypes.integer(2, 200), 8, "The most connections that each role opens.");
    public static final Setting<Secret> SIGNING_SECRET = Setting.optional(
            "signing-secret",
            SettingTypes.SECRET,
            "Signs identities between services. Nodes that call each other need the same one; a lone node makes its own.");
    public static final Setting<String> INTERNAL_HOST = Setting.of(
            "internal.host", SettingTypes.TEXT, "127.0.0.1", "The address on which roles take each other's calls.");
    public static final Setting<Integer> INTERNAL_PORT =
            Setting.of("internal.port", SettingTypes.PORT, 0, "The port for those calls; 0 takes a free one.");
    public static final Setting<Integer> MOST_PENDING = Setting.of(
            "internal.max-pending",
            SettingTypes.integer(1, 1_000_000),
            1024,
            "How many calls each role works on at once; more get 503.");
    public static final Setting<Duration> SHUTDOWN_DELAY = Setting.of(
            "shutdown.delay",
            SettingTypes.DURATION,
            Duration.ZERO,
            "How long a process that is told to stop goes on serving while it reports that it is not ready.");
    public static final Setting<List<URI>> NATS_URL = Setting.optional(
            "nats.url",
            SettingTypes.list(SettingTypes.server("nats", "tls")),
            "NATS servers with JetStream, as nats://host:4222. Without them, events stay in this process.");
    public static final Setting<Secret> NATS_TOKEN =
            Setting.optional("nats.token", SettingTypes.SECRET, "The token that the NATS servers ask for.");
    public static final Setting<String> NATS_STREAM = Setting.of(
            "nats.stream",
            SettingTypes.WORD,
            "masthead",
            "The name of the stream of events. Installations that share NATS need different ones.");
    public static final Setting<Integer> NATS_REPLICAS = Setting.of(
            "nats.replicas", SettingTypes.integer(1, 5), 1, "On how many NATS servers a new stream is kept.");
    public static final Setting<String> MANAGEMENT_HOST = Setting.of(
            "management.host", SettingTypes.TEXT, "127.0.0.1", "The address on which health and metrics are served.");
    public static final Setting<Integer> MANAGEMENT_PORT =
            Setting.of("management.port", SettingTypes.PORT, 9090, "The port of /healthz, /readyz and /metrics.");
    public static final Setting<List<URI>> GATEWAY_URL = serviceUrl("gateway");
    public static final Setting<List<URI>> ACCOUNTS_URL = serviceUrl("accounts");
    public static final Setting<List<URI>> CONTENT_URL = serviceUrl("content");
    public static final Setting<List<URI>> SCHEDULER_URL = serviceUrl("scheduler");
    public static final Setting<List<URI>> SEARCH_URL = serviceUrl("search");
    public static final Setting<List<URI>> FORUM_URL = serviceUrl("forum");
    public static final Setting<List<URI>> PORTAL_URL = serviceUrl("portal");
    public static final Setting<List<URI>> RENDERER_URL = serviceUrl("renderer");
    public static final Setting<List<URI>> IMPORTER_URL = serviceUrl("importer");

    private PlatformSettings() {}

    /** The roles that have a setting for where they run. */
    public static List<String> roles() {
        return Setting.declaredIn(PlatformSettings.class).stream()
                .map(setting -> setting.key().split("\\."))
                .filter(key -> key[0].equals("services"))
                .map(key -> key[1])
                .toList();
    }

    /** The setting that says where a role runs, when it is not in this process. */
    static Setting<List<URI>> serviceUrl(String role) {
        return Setting.optional(
                "services." + role + ".url",
                SettingTypes.list(SettingTypes.server("http")),
                "The internal addresses of the " + role + " role, when it runs in other processes.");
    }
}
