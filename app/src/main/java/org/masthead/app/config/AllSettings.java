package org.masthead.app.config;

import java.util.Comparator;
import java.util.List;
import org.masthead.accounts.AccountsSettings;
import org.masthead.accounts.oidc.OidcSettings;
import org.masthead.forum.ForumSettings;
import org.masthead.gateway.GatewaySettings;
import org.masthead.platform.config.Setting;
import org.masthead.platform.mail.MailSettings;
import org.masthead.platform.outbound.OutboundSettings;
import org.masthead.platform.service.PlatformSettings;
import org.masthead.platform.tracing.TracingSettings;
import org.masthead.portal.PortalSettings;
import org.masthead.renderer.RendererSettings;
import org.masthead.search.SearchSettings;

/** Every setting that this artifact knows. */
public final class AllSettings {
    private static final Class<?>[] HOLDERS = {
        NodeSettings.class,
        PlatformSettings.class,
        MailSettings.class,
        OutboundSettings.class,
        TracingSettings.class,
        GatewaySettings.class,
        AccountsSettings.class,
        OidcSettings.class,
        ForumSettings.class,
        PortalSettings.class,
        RendererSettings.class,
        SearchSettings.class,
    };

    private AllSettings() {}

    /** In the order of their keys. */
    public static List<Setting<?>> list() {
        return Setting.declaredIn(HOLDERS).stream()
                .sorted(Comparator.comparing(Setting::key))
                .toList();
    }
}
