package org.masthead.platform.kit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class CsvTest {
    @Test
    void aFormulaStaysTextAndSoDoQuotesCommasAndLineBreaks() {
        assertThat(Csv.text(List.of(List.of("=1+1", " @SUM(A1)", "-2", "\tx"), List.of("Say \"hi\", then\ngo", "Zoë"))))
                .isEqualTo(
                        "\uFEFF\"'=1+1\",\"' @SUM(A1)\",\"'-2\",\"'\tx\"\r\n\"Say \"\"hi\"\", then\ngo\",\"Zoë\"\r\n");
    }
}
