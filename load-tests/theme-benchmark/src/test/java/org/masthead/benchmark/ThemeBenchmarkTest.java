package org.masthead.benchmark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import net.sf.saxon.s9api.SaxonApiException;
import org.junit.jupiter.api.Test;

class ThemeBenchmarkTest {
    @Test
    void theThemeAndThePlainStylesheetGiveTheSamePageOfRealisticSize() throws SaxonApiException {
        var benchmark = new ThemeBenchmark();

        assertThat(new String(benchmark.theme(), UTF_8))
                .isEqualTo(new String(benchmark.plain(), UTF_8))
                .hasSizeBetween(20_000, 30_000);
    }
}
