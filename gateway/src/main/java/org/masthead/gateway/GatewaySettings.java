package org.masthead.gateway;

import java.time.Duration;
import org.masthead.platform.config.Setting;
import org.masthead.platform.config.SettingType;
import org.masthead.platform.config.SettingTypes;

/** The settings of the public port and the page cache. */
public final class GatewaySettings {
    private static final SettingType<String> PATH_PREFIX = new SettingType<>(
            "URL path",
            text -> {
                if (!text.strip().matches("(/[A-Za-z0-9_~-][A-Za-z0-9._~-]*)*/?")) {
                    throw new IllegalArgumentException("Expected nothing, or a path such as /web.");
                }
                return text.strip().replaceFirst("/$", "");
            },
            path -> path);
    private static final SettingType<String> HEADER_VALUE = new SettingType<>(
            "text",
            text -> {
                if (!text.matches("[\\x20-\\x7e]*")) {
                    throw new IllegalArgumentException("Expected one line of ASCII text.");
                }
                return text.strip();
            },
            text -> text);

    public static final Setting<String> HOST = Setting.of(
            "host", SettingTypes.TEXT, "127.0.0.1", "The address on which visitors connect; 0.0.0.0 for every one.");
    public static final Setting<Integer> PORT =
            Setting.of("port", SettingTypes.PORT, 8080, "The public port; 0 takes a free one.");
    public static final Setting<String> CONTEXT_PATH = Setting.of(
            "context-path", PATH_PREFIX, "", "A path, such as /web, below which every address of every site lies.");
    public static final Setting<Integer> PROXIES = Setting.of(
            "gateway.proxies",
            SettingTypes.integer(0, 10),
            0,
            "How many proxies stand in front. Only with one or more are X-Forwarded-For and X-Request-Id believed.");
    public static final Setting<String> CONTENT_SECURITY_POLICY = Setting.of(
            "gateway.content-security-policy",
            HEADER_VALUE,
            "script-src 'self' 'unsafe-inline' https:; object-src 'none'; base-uri 'self'; frame-ancestors 'self'",
            "The Content-Security-Policy of pages; empty for none.");
    public static final Setting<Duration> HSTS = Setting.of(
            "gateway.hsts-max-age",
            SettingTypes.DURATION,
            Duration.ZERO,
            "How long browsers insist on HTTPS (Strict-Transport-Security); 0 sends no such header.");
    public static final Setting<Boolean> PUBLIC_DATA_TREES = Setting.of(
            "gateway.public-data-trees",
            SettingTypes.BOOLEAN,
            false,
            "Lets everybody use ?output=xml, not just administrators.");
    public static final Setting<Duration> IDLE_TIMEOUT = Setting.of(
            "gateway.idle-timeout",
            SettingTypes.DURATION,
            Duration.ofMinutes(2),
            "How long a visitor's connection may be silent before it is closed; 0 for ever.");
    public static final Setting<Duration> SLOW_CLIENT_TIMEOUT = Setting.of(
            "gateway.slow-client-timeout",
            SettingTypes.DURATION,
            Duration.ofSeconds(30),
            "How long a client may take over its headers, trickle a body or leave an answer unread; 0 for ever.");
    public static final Setting<Integer> REQUEST_RATE = Setting.of(
            "gateway.requests-per-minute",
            SettingTypes.integer(0, 1_000_000),
            12_000,
            "How many requests one address may make; more get 429. Cache hits and loopback do not count; 0 for no limit.");
    public static final Setting<Integer> MOST_CONNECTIONS = Setting.of(
            "gateway.max-connections",
            SettingTypes.integer(0, 1_000_000),
            0,
            "How many visitors' connections may be open; more get 503. 0 is one for every 64 KB of the heap.");

    public static final Setting<Integer> MOST_PENDING = Setting.of(
            "gateway.max-pending",
            SettingTypes.integer(1, 1_000_000),
            4096,
            "How many requests may wait for other roles at once; more get 503. Cache hits do not count.");
    public static final Setting<Long> CACHE_SIZE =
            Setting.of("cache.max-size", SettingTypes.BYTES, 128L << 20, "The memory for cached pages; 0 stores none.");
    public static final Setting<Duration> CACHE_PATIENCE = Setting.of(
            "cache.stale-after",
            SettingTypes.DURATION,
            Duration.ofSeconds(3),
            "How long a visitor waits for a changed page to be rebuilt before getting the old one.");
    public static final Setting<Duration> SHARED_MAX_AGE = Setting.of(
            "cache.shared-max-age",
            SettingTypes.DURATION,
            Duration.ZERO,
            "How long a CDN may serve a page without asking again (s-maxage).");

    private GatewaySettings() {}
}
