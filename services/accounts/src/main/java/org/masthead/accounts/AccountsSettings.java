package org.masthead.accounts;

import java.time.Duration;
import org.masthead.platform.config.Secret;
import org.masthead.platform.config.Setting;
import org.masthead.platform.config.SettingTypes;

/** The first administrator, sessions, and the ways in which people get an account. */
public final class AccountsSettings {
    public static final Setting<Secret> ADMIN_PASSWORD = Setting.optional(
            "admin.password",
            SettingTypes.SECRET,
            "The password of the user admin. Without it, one is generated and printed at the first start.");
    public static final Setting<Secret> ADMIN_TOKEN = Setting.optional(
            "admin.token",
            SettingTypes.secret(
                    text -> text.matches("[\\x21-\\x7e]{1,1000}"),
                    "Expected ASCII letters, digits and punctuation, without spaces."),
            "An API token of the user admin. Without it, one is generated and printed at the first start.");
    public static final Setting<Duration> SESSION_IDLE = Setting.of(
            "accounts.session-idle",
            SettingTypes.DURATION,
            Duration.ofHours(12),
            "How long a session lasts without being used.");
    public static final Setting<Duration> SESSION_LIFE = Setting.of(
            "accounts.session-life", SettingTypes.DURATION, Duration.ofDays(14), "How long a session lasts at most.");
    public static final Setting<Boolean> SELF_REGISTRATION = Setting.of(
            "accounts.self-registration",
            SettingTypes.BOOLEAN,
            false,
            "Lets anybody who confirms an e-mail address create an account, in no group.");

    private AccountsSettings() {}
}
