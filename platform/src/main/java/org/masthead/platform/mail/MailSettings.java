package org.masthead.platform.mail;

import java.net.URI;
import java.nio.file.Path;
import org.masthead.platform.config.Secret;
import org.masthead.platform.config.Setting;
import org.masthead.platform.config.SettingTypes;

/** How mail leaves the installation. */
public final class MailSettings {
    public static final Setting<URI> SERVER = Setting.optional(
            "mail.server",
            SettingTypes.ADDRESS,
            "The SMTP server: smtp://host:587 (STARTTLS, required if a user is set) or smtps://host:465. Without it, mail is written to mail.folder.");
    public static final Setting<String> USER =
            Setting.optional("mail.user", SettingTypes.TEXT, "The user at the SMTP server.");
    public static final Setting<Secret> PASSWORD =
            Setting.optional("mail.password", SettingTypes.SECRET, "The password of that user.");
    public static final Setting<String> FROM =
            Setting.of("mail.from", SettingTypes.TEXT, "Masthead <masthead@localhost>", "The sender of all mail.");
    public static final Setting<Path> FOLDER = Setting.optional(
            "mail.folder",
            SettingTypes.PATH,
            "Where mail is written when there is no SMTP server; by default, mail in the data folder.");

    public static final Setting<Boolean> SENDING = Setting.of(
            "mail.sending",
            SettingTypes.BOOLEAN,
            true,
            "Whether this process sends mail. Letters wait in the database for one that does.");

    private MailSettings() {}
}
