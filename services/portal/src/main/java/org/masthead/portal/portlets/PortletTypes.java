package org.masthead.portal.portlets;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.TreeSet;
import org.masthead.platform.http.Problem;
import org.masthead.platform.text.Suggestions;

/** The portlet types on the class path. */
public final class PortletTypes {
    /** The fields that every portlet's form has. */
    private static final Set<String> RESERVED = Set.of("title", "titleHidden", "look", "page", "seen", "form");

    private final Map<String, PortletType> byKey = new LinkedHashMap<>();

    public PortletTypes(Iterable<PortletType> types) {
        for (PortletType type : types) {
            PortletType other = byKey.put(type.key(), type);
            if (other != null) {
                throw new IllegalStateException(other.getClass().getName() + " and "
                        + type.getClass().getName() + " both have the key " + type.key() + ".");
            }
            if (type.settings().stream()
                    .anyMatch(setting -> RESERVED.contains(setting.name()) || setting.count() != null)) {
                throw new IllegalStateException(
                        "A setting of " + type.getClass().getName() + " is an array, or has one of the names "
                                + new TreeSet<>(RESERVED) + ".");
            }
        }
    }

    public static PortletTypes installed() {
        return new PortletTypes(ServiceLoader.load(PortletType.class, PortletType.class.getClassLoader()));
    }

    public List<PortletType> all() {
        return List.copyOf(byKey.values());
    }

    public Optional<PortletType> find(String key) {
        return Optional.ofNullable(byKey.get(key));
    }

    /** @throws Problem 422 */
    public PortletType get(String key) {
        return find(key)
                .orElseThrow(() -> Problem.invalid(
                        "type",
                        "There is no portlet type \"" + key + "\"." + Suggestions.didYouMean(key, byKey.keySet())));
    }
}
