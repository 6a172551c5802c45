package org.masthead.platform.config;

import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Something an operator can set. Whoever needs one declares it as a public constant.
 *
 * @param key lower-case words joined by dots and dashes, such as {@code cache.max-size}
 * @param fallback the default, or null if the setting may be left without a value
 * @param description one or two sentences for the operator
 */
public record Setting<T>(
        String key, SettingType<T> type, @Nullable T fallback, String description) {
    static final String VARIABLE_PREFIX = "MASTHEAD_";
    private static final Pattern WITH_PASSWORD = Pattern.compile("://[^/:]*:.*@|[?&]password=");
    private static final Pattern KEY = Pattern.compile("[a-z][a-z0-9]*([.-][a-z0-9]+)*");

    public Setting {
        if (!KEY.matcher(key).matches()) {
            throw new IllegalArgumentException("Not a setting's key: " + key);
        }
    }

    /** A setting with a default. Read it with {@link Settings#get}. */
    public static <T> Setting<T> of(String key, SettingType<T> type, T fallback, String description) {
        return new Setting<>(key, type, fallback, description);
    }

    /** A setting without a default; empty text leaves it unset. Read it with {@link Settings#find}. */
    public static <T> Setting<T> optional(String key, SettingType<T> type, String description) {
        return new Setting<>(key, type, null, description);
    }

    /** The settings that these classes hold as public constants. */
    public static List<Setting<?>> declaredIn(Class<?>... holders) {
        var settings = new ArrayList<Setting<?>>();
        for (Class<?> holder : holders) {
            for (var field : holder.getFields()) {
                if (field.getType() == Setting.class && Modifier.isStatic(field.getModifiers())) {
                    try {
                        settings.add((Setting<?>) field.get(null));
                    } catch (IllegalAccessException e) {
                        throw new IllegalArgumentException(holder + " must be public", e);
                    }
                }
            }
        }
        return List.copyOf(settings);
    }

    /** The environment variable that sets this. */
    public String variable() {
        return VARIABLE_PREFIX + key.toUpperCase(Locale.ROOT).replace('.', '_').replace('-', '_');
    }

    /** Whether this text must stay out of listings and messages: a secret, or an address with a password in it. */
    public boolean isSecret(String text) {
        return !text.isEmpty()
                && (type.name().equals(SettingTypes.SECRET_NAME)
                        || WITH_PASSWORD.matcher(text).find());
    }
}
