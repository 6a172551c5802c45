package org.masthead.platform.ids;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.masthead.platform.http.Problem;
import org.masthead.platform.testing.RandomText;

class ObjectIdTest {
    private static final ObjectType ITEM = new ObjectType("content.item");

    @Test
    void anyKeyPrintsAndParsesBack() {
        var random = new Random(1);
        for (int i = 0; i < 2000; i++) {
            var id = new ObjectId(
                    ITEM,
                    Stream.generate(() -> RandomText.of(random))
                            .limit(1 + random.nextInt(3))
                            .toList());
            assertThat(ObjectId.parse(id.toString())).isEqualTo(id);
        }
        assertThat(ITEM.id(42)).hasToString("content.item:42");
    }

    @Test
    void aSubtypeLoadsAsItsTypeButNotTheOtherWayRound() {
        assertThat(ObjectId.parse("content.item.news:7").number(ITEM)).isEqualTo(7);
        assertThatThrownBy(() -> ITEM.id(7).number(new ObjectType("content.item.news")))
                .isInstanceOf(Problem.class);
    }

    @ParameterizedTest
    @ValueSource(strings = {"content.asset:7", "content.items:7", "content.item:x", "content.item:1:2"})
    void theWrongTypeOrKeyIsRefused(String text) {
        assertThatThrownBy(() -> ObjectId.parse(text).number(ITEM))
                .isInstanceOf(Problem.class)
                .hasMessageContaining(text);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "42", "content.item:", ":42", "Content Item:42"})
    void otherTextIsNoId(String text) {
        assertThatThrownBy(() -> ObjectId.parse(text)).isInstanceOf(IllegalArgumentException.class);
    }
}
