package org.masthead.platform.pages;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LanguagesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            de-AT,en;q=0.5  | de
            fr,cy;q=0.2     | cy-GB
            de;q=0.1,en     | en
            de;q=0          | en
            *               | en
            not a header;;= | en
            -               | en
            """)
    void theBestRankedOfferWinsElseTheFirst(String header, String expected) {
        assertThat(Languages.negotiate(List.of("en", "de", "cy-GB"), header)).isEqualTo(expected);
    }
}
