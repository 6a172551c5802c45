package org.masthead.app.serve;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.masthead.accounts.AccountsService;
import org.masthead.accounts.users.FirstAdministrator;
import org.masthead.app.cli.CommandFailure;
import org.masthead.app.client.ApiClient;
import org.masthead.app.config.NodeSettings;
import org.masthead.app.config.Role;
import org.masthead.gateway.GatewayService;
import org.masthead.gateway.GatewaySettings;
import org.masthead.platform.config.Secret;
import org.masthead.platform.config.Setting;
import org.masthead.platform.config.Settings;
import org.masthead.platform.mail.MailSettings;
import org.masthead.platform.service.Node;
import org.masthead.platform.service.Platform;
import org.masthead.platform.service.PlatformSettings;
import org.masthead.platform.service.Service;
import org.masthead.platform.service.StartFailure;
import org.masthead.renderer.RendererService;
import org.masthead.search.SearchSettings;

/** What {@code serve} runs: the chosen roles and, unless they use an outside database, the embedded one. */
public final class Installation implements AutoCloseable {
    private static final Duration OWN_TOKEN_LIFE = Duration.ofMinutes(10);

    private final Node node;
    private final @Nullable DataFolder folder;

    private Installation(Node node, @Nullable DataFolder folder) {
        this.node = node;
        this.folder = folder;
    }

    /**
     * Blocks until every role is serving. If that fails, nothing is left running.
     *
     * @throws CommandFailure or {@link StartFailure} with a sentence for the operator
     */
    public static Installation start(Settings settings, Clock clock) {
        return start(settings, clock, () -> true);
    }

    /** @param prepared until this holds, the process serves but does not report that it is ready */
    static Installation start(Settings settings, Clock clock, BooleanSupplier prepared) {
        List<Role> roles =
                settings.get(NodeSettings.ROLES).stream().distinct().sorted().toList();
        if (roles.isEmpty()) {
            throw new CommandFailure("There is nothing to run; name at least one role.");
        }
        if (roles.contains(Role.RENDERER)) {
            RendererService.anticipate(settings);
        }
        boolean embedded = settings.find(PlatformSettings.DATABASE_URL).isEmpty()
                && roles.stream().anyMatch(Role::needsDatabase);
        DataFolder folder = embedded ? DataFolder.open(settings) : null;
        try {
            // Found out later, a taken port would come after the first credentials were made, and lose them.
            if (roles.contains(Role.GATEWAY)) {
                requireFree(settings.get(GatewaySettings.HOST), settings.get(GatewaySettings.PORT), settings);
            }
            List<Function<Platform, Service>> services = roles.stream()
                    .<Function<Platform, Service>>map(role -> platform -> role.create(readyOnce(prepared, platform)))
                    .toList();
            return new Installation(
                    Node.start(withFolders(folder == null ? settings : folder.applyTo(settings)), clock, services),
                    folder);
        } catch (Throwable failure) {
            if (folder != null) {
                folder.close();
            }
            throw failure;
        }
    }

    private static Settings withFolders(Settings settings) {
        return inDataFolder(inDataFolder(settings, MailSettings.FOLDER, "mail"), SearchSettings.FOLDER, "search");
    }

    private static Settings inDataFolder(Settings settings, Setting<Path> folder, String name) {
        return settings.find(folder).isPresent()
                ? settings
                : settings.with(folder, settings.get(NodeSettings.DATA).resolve(name));
    }

    public Node node() {
        return node;
    }

    /** The front page as seen from this machine, with a trailing slash; empty without the gateway role. */
    public Optional<URI> site() {
        Settings settings = node.platform().settings();
        return node.service(GatewayService.class)
                .map(gateway -> address(
                        settings.get(GatewaySettings.HOST),
                        gateway.port(),
                        settings.get(GatewaySettings.CONTEXT_PATH) + "/"));
    }

    public URI management() {
        return address(node.platform().settings().get(PlatformSettings.MANAGEMENT_HOST), node.managementPort(), "/");
    }

    /** Calls the public API as the first administrator, with a token that is revoked afterwards. Blocks. */
    public <T> T asAdministrator(String purpose, Function<ApiClient, T> work) {
        FirstAdministrator administrator =
                node.service(AccountsService.class).orElseThrow().administrator();
        Secret token = administrator.issueToken(
                purpose, node.platform().clock().instant().plus(OWN_TOKEN_LIFE));
        try (var client = new ApiClient(site().orElseThrow(), token.reveal())) {
            return work.apply(client);
        } finally {
            administrator.revokeToken(token);
        }
    }

    /** Blocks until the roles and then the database have stopped. */
    @Override
    public void close() {
        try (folder) {
            node.close();
        }
    }

    private static Platform readyOnce(BooleanSupplier prepared, Platform platform) {
        platform.health().require("first content", () -> {
            if (!prepared.getAsBoolean()) {
                throw new IllegalStateException("It is being loaded.");
            }
        });
        return platform;
    }

    private static URI address(String host, int port, String path) {
        String reachable = host.equals("0.0.0.0") || host.equals("::") ? "127.0.0.1" : host;
        return URI.create(
                "http://" + (reachable.contains(":") ? "[" + reachable + "]" : reachable) + ":" + port + path);
    }

    private static void requireFree(String host, int port, Settings settings) {
        if (port != 0 && port == settings.get(PlatformSettings.MANAGEMENT_PORT)) {
            throw new CommandFailure("--port and --management-port are both " + port + ", but must differ.");
        }
        try (var socket = new ServerSocket()) {
            socket.bind(new InetSocketAddress(host, port));
        } catch (IOException e) {
            throw StartFailure.port(host, port, "--port", e);
        }
    }
}
