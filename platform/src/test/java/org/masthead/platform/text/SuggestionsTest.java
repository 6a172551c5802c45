package org.masthead.platform.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class SuggestionsTest {
    private static final List<String> KNOWN = List.of("title", "body", "database.url");

    @Test
    void aSlipFindsTheNameThatWasMeant() {
        assertThat(Suggestions.closest("titel", KNOWN)).contains("title");
        assertThat(Suggestions.didYouMean("DATABSE.URL", KNOWN)).isEqualTo(" Did you mean \"database.url\"?");
    }

    @Test
    void anUnrelatedNameGetsNoSuggestion() {
        assertThat(Suggestions.didYouMean("colour", KNOWN)).isEmpty();
    }
}
