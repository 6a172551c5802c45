package org.masthead.app.backup;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Optional;
import org.masthead.platform.service.Resources;

/** The SQL that ships with the roles. An archive only names scripts; none of its own text is ever run. */
final class Scripts {
    private Scripts() {}

    static Optional<String> migration(String schema, String script) {
        return find("db/" + schema + "/" + script).or(() -> find("db/platform/" + script));
    }

    /** What a role needs done to its restored tables, from {@code restore/ROLE.sql}. */
    static Optional<String> afterRestore(String schema) {
        return find("restore/" + schema + ".sql");
    }

    private static Optional<String> find(String path) {
        return path.matches("(\\w+/)+\\w[\\w.-]*\\.sql") && Resources.class.getResource("/" + path) != null
                ? Optional.of(new String(Resources.bytes(path), UTF_8))
                : Optional.empty();
    }
}
