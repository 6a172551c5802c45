package org.masthead.accounts.oidc;

import java.net.URI;
import java.util.List;
import org.masthead.platform.config.Secret;
import org.masthead.platform.config.Setting;
import org.masthead.platform.config.SettingType;
import org.masthead.platform.config.SettingTypes;

/** Signing in through an OpenID Connect provider. */
public final class OidcSettings {
    private static final SettingType<URI> SECURE_ADDRESS = new SettingType<>(
            "URI",
            text -> {
                if (!text.strip()
                        .matches("https://[^\\s?#]+|http://(localhost|127\\.0\\.0\\.1)(:[0-9]+)?(/[^\\s?#]*)?")) {
                    throw new IllegalArgumentException("Expected an https address; http is for localhost alone.");
                }
                return URI.create(text.strip());
            },
            URI::toString);

    private static final SettingType<String> PAIR = new SettingType<>(
            "THEIRS=OURS",
            text -> {
                if (!text.strip().matches(".+=[a-z0-9][a-z0-9_-]*")) {
                    throw new IllegalArgumentException(
                            "Expected the provider's group and the key of ours, as in Web Team=editors.");
                }
                return text.strip();
            },
            text -> text);

    public static final Setting<URI> ISSUER = Setting.optional(
            "oidc.issuer",
            SECURE_ADDRESS,
            "The issuer of an OpenID Connect provider. With it, the sign-in page offers that provider.");
    public static final Setting<String> CLIENT_ID =
            Setting.of("oidc.client-id", SettingTypes.TEXT, "masthead", "This installation's id at the provider.");
    public static final Setting<Secret> CLIENT_SECRET = Setting.optional(
            "oidc.client-secret", SettingTypes.SECRET, "Its secret there; leave it out for a public client.");
    public static final Setting<String> NAME =
            Setting.optional("oidc.name", SettingTypes.TEXT, "What the sign-in page calls the provider.");
    public static final Setting<String> SCOPES =
            Setting.of("oidc.scopes", SettingTypes.TEXT, "openid profile email", "The scopes to ask the provider for.");
    public static final Setting<String> GROUPS_CLAIM = Setting.of(
            "oidc.groups-claim",
            SettingTypes.TEXT,
            "groups",
            "The claim of the ID token that lists the user's groups.");
    public static final Setting<List<String>> GROUPS = Setting.of(
            "oidc.groups",
            SettingTypes.list(PAIR),
            List.of(),
            "Which of the provider's groups make a user a member of which of ours.");
    public static final Setting<String> ADMINISTRATORS = Setting.optional(
            "oidc.administrators",
            SettingTypes.TEXT,
            "The provider's group whose members are administrators, while its other users are not.");
    public static final Setting<Boolean> MATCH_EMAIL = Setting.of(
            "oidc.match-email",
            SettingTypes.BOOLEAN,
            false,
            "At a first sign-in, gives the user the existing account with the address that the provider has verified.");

    private OidcSettings() {}
}
