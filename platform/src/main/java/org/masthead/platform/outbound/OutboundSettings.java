package org.masthead.platform.outbound;

import java.util.List;
import org.masthead.platform.config.Setting;
import org.masthead.platform.config.SettingTypes;

/** What addresses that users supply may reach. */
public final class OutboundSettings {
    public static final Setting<List<String>> ALLOWED_HOSTS = Setting.of(
            "outbound.allowed-private-hosts",
            SettingTypes.list(SettingTypes.TEXT),
            List.of(),
            "Hosts on private networks that webhooks and feeds may nevertheless call, by name or address as they are written in the URL.");

    private OutboundSettings() {}
}
