package org.masthead.app.testing;

import java.net.URI;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.util.UUID;
import org.masthead.accounts.AccountsSettings;
import org.masthead.app.client.ApiClient;
import org.masthead.app.config.NodeSettings;
import org.masthead.app.demo.Demo;
import org.masthead.app.serve.Installation;
import org.masthead.gateway.GatewaySettings;
import org.masthead.platform.config.Secret;
import org.masthead.platform.config.Settings;
import org.masthead.platform.service.PlatformSettings;
import org.masthead.platform.testing.TestDatabase;
import org.masthead.platform.testing.TestVisitor;
import org.masthead.portal.PortalSettings;

/** The whole system inside the test's JVM, with a database of its own and free ports. */
public final class RunningSite implements AutoCloseable {
    /** An API token of the administrator. */
    public static final String TOKEN = "token-of-the-test-administrator";

    private static RunningSite shared;
    private static RunningSite demo;

    private final Installation installation;

    private RunningSite(Installation installation) {
        this.installation = installation;
    }

    /** One site for all test classes, which ends with the JVM. Use names of your own, and leave the site map alone. */
    public static synchronized RunningSite shared() {
        if (shared == null) {
            shared = start(settings(), Clock.systemUTC());
        }
        return shared;
    }

    /** As {@link #shared}, but holding the demo, and only for reading. */
    public static synchronized RunningSite demo() {
        if (demo == null) {
            RunningSite site = start(settings(), Clock.systemUTC());
            site.installation.asAdministrator("Loading the demo", Demo::load);
            demo = site;
        }
        return demo;
    }

    /** Settings for an empty site. Start with the same ones again for a restart. */
    public static Settings settings() {
        return settings(TestDatabase.settings());
    }

    /** As {@link #settings()}, on a database of the caller's choice. */
    public static Settings settings(Settings database) {
        return database.with(PlatformSettings.DATABASE_CONNECTIONS, 4)
                .with(GatewaySettings.PORT, 0)
                // A busy machine must not turn portlets into placeholders.
                .with(PortalSettings.PORTLET_TIME, Duration.ofSeconds(30))
                .with(
                        NodeSettings.DATA,
                        Path.of("target", "data", UUID.randomUUID().toString()))
                .with(AccountsSettings.ADMIN_TOKEN, new Secret(TOKEN));
    }

    /** A site of the test's own; close it. */
    public static RunningSite start(Settings settings, Clock clock) {
        return new RunningSite(Installation.start(settings, clock));
    }

    /** The front page, with its trailing slash. */
    public URI url() {
        return installation.site().orElseThrow();
    }

    public TestVisitor visitor() {
        return new TestVisitor(url().getPort());
    }

    public TestVisitor administrator() {
        return visitor().withToken(TOKEN);
    }

    public TestVisitor management() {
        return new TestVisitor(installation.management().getPort());
    }

    /** The client that commands use; close it. */
    public ApiClient api() {
        return new ApiClient(url(), TOKEN);
    }

    public Installation installation() {
        return installation;
    }

    @Override
    public void close() {
        installation.close();
    }
}
