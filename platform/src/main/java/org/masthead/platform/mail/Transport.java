package org.masthead.platform.mail;

import io.vertx.core.Vertx;
import io.vertx.ext.mail.MailClient;
import io.vertx.ext.mail.MailConfig;
import io.vertx.ext.mail.MailMessage;
import io.vertx.ext.mail.StartTLSOptions;
import io.vertx.ext.mail.mailencoder.MailEncoder;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.masthead.platform.config.InvalidSettings;
import org.masthead.platform.config.Secret;
import org.masthead.platform.config.Settings;

/** Hands one message on, and blocks until it has been taken. */
interface Transport {
    /** @param key the same for each try at one message to one recipient */
    void send(MailMessage message, String key) throws IOException;

    static Transport of(Vertx vertx, Settings settings) {
        return settings.find(MailSettings.SERVER)
                .map(server -> smtp(vertx, server, settings))
                .orElseGet(() -> folder(settings));
    }

    private static Transport smtp(Vertx vertx, URI server, Settings settings) {
        boolean tls = "smtps".equals(server.getScheme());
        if (server.getHost() == null || !(tls || "smtp".equals(server.getScheme()))) {
            throw new InvalidSettings(List.of("mail.server must be like smtp://host:587 or smtps://host:465."));
        }
        Optional<String> user = settings.find(MailSettings.USER);
        var config = new MailConfig()
                .setHostname(server.getHost())
                .setPort(server.getPort() >= 0 ? server.getPort() : tls ? 465 : 25)
                .setSsl(tls)
                .setStarttls(user.isPresent() && !tls ? StartTLSOptions.REQUIRED : StartTLSOptions.OPTIONAL)
                .setUsername(user.orElse(null))
                .setPassword(
                        settings.find(MailSettings.PASSWORD).map(Secret::reveal).orElse(null))
                .setOwnHostname(domain(settings))
                .setUserAgent("Masthead")
                .setKeepAlive(false);
        config.setHostnameVerificationAlgorithm("HTTPS");
        MailClient client = MailClient.create(vertx, config);
        return (message, _) ->
                client.sendMail(message).timeout(1, TimeUnit.MINUTES).await();
    }

    private static Transport folder(Settings settings) {
        return (message, key) -> {
            Path folder = Files.createDirectories(settings.get(MailSettings.FOLDER));
            Path partial =
                    Files.writeString(folder.resolve("." + key), new MailEncoder(message, domain(settings)).encode());
            Files.move(partial, folder.resolve(key + ".eml"), StandardCopyOption.ATOMIC_MOVE);
        };
    }

    /** The sender's own domain names us to the server, which spares a look-up of this machine's name. */
    private static String domain(Settings settings) {
        return settings.get(MailSettings.FROM).replaceAll(".*@|[>\\s]", "");
    }
}
