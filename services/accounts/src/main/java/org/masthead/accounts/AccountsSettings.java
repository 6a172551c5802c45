package org.masthead.accounts;

import org.masthead.platform.config.Secret;
import org.masthead.platform.config.Setting;
import org.masthead.platform.config.SettingTypes;

/** The credentials of the first administrator. */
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

    private AccountsSettings() {}
}
