package org.masthead.portal;

import java.time.Duration;
import org.masthead.platform.config.Setting;
import org.masthead.platform.config.SettingTypes;

/** The settings of the portal role. */
public final class PortalSettings {
    public static final Setting<Duration> PORTLET_TIME = Setting.of(
            "portal.portlet-time",
            SettingTypes.DURATION,
            Duration.ofSeconds(3),
            "How long a page waits for its portlets before it shows placeholders.");
    public static final Setting<Duration> FEED_INTERVAL = Setting.of(
            "portal.feed-interval",
            SettingTypes.DURATION,
            Duration.ofMinutes(15),
            "How often each outside feed is fetched.");

    private PortalSettings() {}
}
