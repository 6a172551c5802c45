package org.masthead.platform.config;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.masthead.platform.text.Suggestions;

/** Reads settings from their sources. A later call overrides an earlier one; faults are kept until {@link #load}. */
public final class SettingsLoader {
    /** Variables that the launcher and the commands read, and that are not settings. */
    private static final Set<String> OTHER_VARIABLES =
            Set.of("MASTHEAD_TOKEN", "MASTHEAD_SETTINGS", "MASTHEAD_JAVA_OPTS", "MASTHEAD_JAVA_HOME");

    private final Map<String, Setting<?>> byKey = new TreeMap<>();
    private final Map<String, Setting<?>> byVariable = new TreeMap<>();
    private final List<String> faults = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();
    private Settings settings = Settings.defaults();

    public SettingsLoader(Collection<Setting<?>> declared) {
        for (Setting<?> setting : declared) {
            byKey.put(setting.key(), setting);
            if (byVariable.put(setting.variable(), setting) != null) {
                throw new IllegalArgumentException("Two settings share " + setting.variable());
            }
        }
    }

    /** Blocks. See {@link SettingsFile} for the format. */
    public SettingsLoader file(Path file) {
        SettingsFile.read(file, line -> set(line.key(), line.text(), line.origin()), faults::add);
        return this;
    }

    /**
     * Takes the {@code MASTHEAD_} variables. An unknown one is a fault if it looks like a slip, and otherwise only a
     * warning, because Kubernetes makes up such names from the names of services.
     */
    public SettingsLoader environment(Map<String, String> environment) {
        new TreeMap<>(environment).forEach((name, text) -> {
            Setting<?> setting = byVariable.get(name);
            if (setting != null) {
                parse(setting, text, name);
            } else if (name.startsWith(Setting.VARIABLE_PREFIX) && !OTHER_VARIABLES.contains(name)) {
                unknownVariable(name);
            }
        });
        return this;
    }

    /** @param origin where this was written, for messages: a flag, or a file and line */
    public SettingsLoader set(String key, String text, String origin) {
        Setting<?> setting = byKey.get(key);
        if (setting == null) {
            Setting<?> byItsVariable = byVariable.get(key);
            String meant = byItsVariable == null ? key : byItsVariable.key();
            faults.add(
                    origin + ": there is no setting \"" + key + "\"." + Suggestions.didYouMean(meant, byKey.keySet()));
        } else {
            parse(setting, text, origin);
        }
        return this;
    }

    /** @throws InvalidSettings with every fault in every source */
    public Settings load() {
        if (!faults.isEmpty()) {
            throw new InvalidSettings(faults);
        }
        return settings;
    }

    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    private void unknownVariable(String name) {
        int prefix = Setting.VARIABLE_PREFIX.length();
        var known = new ArrayList<>(byVariable.keySet());
        known.addAll(OTHER_VARIABLES);
        Suggestions.closest(
                        name.substring(prefix),
                        known.stream().map(other -> other.substring(prefix)).toList())
                .ifPresentOrElse(
                        meant -> faults.add(
                                name + " is not a setting. Did you mean " + Setting.VARIABLE_PREFIX + meant + "?"),
                        () -> warnings.add(name + " is not a setting and is ignored."));
    }

    private <T> void parse(Setting<T> setting, String text, String origin) {
        try {
            boolean unset = text.isEmpty() && setting.fallback() == null;
            settings = settings.with(setting, unset ? null : setting.type().parse(text), origin);
        } catch (IllegalArgumentException e) {
            String shown = setting.isSecret(text) ? "this value" : "\"" + text + "\"";
            faults.add(origin + ": " + setting.key() + " cannot be " + shown + ". " + e.getMessage());
        }
    }
}
