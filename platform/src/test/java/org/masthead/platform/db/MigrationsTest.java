package org.masthead.platform.db;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Clock;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.masthead.platform.service.Node;
import org.masthead.platform.testing.TestDatabase;

class MigrationsTest {
    @Test
    void flywayIsSparedOnlyWhileItsHistoryHoldsExactlyOurScripts() {
        try (Node node = Node.start(TestDatabase.empty(), Clock.systemUTC(), List.of())) {
            Database database = node.platform().database("plain");
            assertThat(Migrations.areApplied(database, "plain")).isTrue();

            database.execute("update flyway_schema_history set checksum = checksum + 1 where version = '0.1'");
            assertThat(Migrations.areApplied(database, "plain")).isFalse();
            assertThatThrownBy(() -> node.platform().database("plain")).hasMessageContaining("checksum");

            database.execute("delete from flyway_schema_history where version = '0.1'");
            assertThat(Migrations.areApplied(database, "plain")).isFalse();
        }
    }
}
