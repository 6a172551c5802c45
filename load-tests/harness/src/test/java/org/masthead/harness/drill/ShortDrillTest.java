package org.masthead.harness.drill;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.masthead.harness.Scratch;

/** Recovery must happen here, but only {@code load-tests/drill} judges how quickly. */
class ShortDrillTest {
    @Test
    void nothingIsLostAndNoPageFailsWhileEachPartIsBrokenInTurn() throws IOException {
        Path folder = Scratch.folder("drill");
        Report report = Drill.run(Drill.Form.SHORT, folder, System.out);

        assertThat(report.errors()).as("with logs in " + folder).isEmpty();
        assertThat(report.transitions()).isPositive();
        assertThat(report.episodes()).allSatisfy(episode -> {
            assertThat(episode.read().pages()).isPositive();
            assertThat(episode.acknowledged()).isPositive();
        });
        assertThat(report.episodes())
                .as("the outages of OpenSearch and PostgreSQL were felt")
                .filteredOn(episode -> episode.read().excused() > 0)
                .hasSize(2);
        Scratch.remove(folder);
    }
}
