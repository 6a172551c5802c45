package org.masthead.search.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class StemmerTest {
    @Test
    void everyLanguageEitherHasAStemmerThatLoadsOrKeepsItsWords() {
        List<Stemmer> stemmers =
                Stream.of(Locale.getISOLanguages()).map(Stemmer::of).distinct().toList();

        assertThat(stemmers)
                .hasSize(28)
                .allSatisfy(stemmer -> assertThat(stemmer.stem("libraries")).startsWith("libr"));
        assertThat(Stemmer.of("cy-GB").stem("libraries")).isEqualTo("libraries");
    }
}
