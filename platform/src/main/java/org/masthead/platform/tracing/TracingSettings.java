package org.masthead.platform.tracing;

import java.net.URI;
import org.masthead.platform.config.Secret;
import org.masthead.platform.config.Setting;
import org.masthead.platform.config.SettingTypes;

public final class TracingSettings {
    public static final Setting<URI> ENDPOINT = Setting.optional(
            "tracing.endpoint",
            SettingTypes.server("http", "https"),
            "A collector that takes OTLP over HTTP, as http://host:4318. Without it, nothing is traced.");
    public static final Setting<Secret> AUTHORIZATION = Setting.optional(
            "tracing.authorization", SettingTypes.SECRET, "The Authorization header that the collector asks for.");
    public static final Setting<Integer> PERCENT = Setting.of(
            "tracing.percent",
            SettingTypes.integer(0, 100),
            100,
            "How many in a hundred of the requests that the cache cannot answer are traced.");

    private TracingSettings() {}
}
