package org.masthead.platform.config;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The settings in force: immutable and already validated. {@link SettingsLoader} makes one from what an operator wrote. */
public final class Settings {
    /** The origin of a setting that nobody has set. */
    public static final String DEFAULT = "default";

    private record Value(@Nullable Object value, String origin) {}

    private final Map<String, Value> values;

    private Settings(Map<String, Value> values) {
        this.values = values;
    }

    /** Every setting at its default. */
    public static Settings defaults() {
        return new Settings(Map.of());
    }

    /** @throws InvalidSettings if the setting has no default and was not set */
    public <T> T get(Setting<T> setting) {
        return find(setting)
                .orElseThrow(() -> new InvalidSettings(List.of(
                        setting.key() + " (" + setting.variable() + ") must be set. " + setting.description())));
    }

    @SuppressWarnings("unchecked") // with() is the only way in, and it ties the value's type to the setting's.
    public <T> Optional<T> find(Setting<T> setting) {
        Value set = values.get(setting.key());
        return set == null ? Optional.ofNullable(setting.fallback()) : Optional.ofNullable((T) set.value());
    }

    /** A copy with one value changed. */
    public <T> Settings with(Setting<T> setting, T value) {
        return with(setting, value, "program");
    }

    /** A copy with one value changed or removed, and a word on where that came from. */
    public <T> Settings with(Setting<T> setting, @Nullable T value, String origin) {
        var changed = new HashMap<>(values);
        changed.put(setting.key(), new Value(value, origin));
        return new Settings(changed);
    }

    /** Where the value came from: {@link #DEFAULT}, a file and line, a variable or a flag. */
    public String origin(Setting<?> setting) {
        Value set = values.get(setting.key());
        return set == null ? DEFAULT : set.origin();
    }

    /** The text that would set this value again, secrets included; empty if it has none. */
    public <T> String text(Setting<T> setting) {
        return find(setting).map(setting.type()::print).orElse("");
    }
}
