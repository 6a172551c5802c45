package org.masthead.platform.kit;

import static java.util.Objects.requireNonNullElse;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Words that may depend on a model. */
@FunctionalInterface
public interface Text<M> {
    Words of(M model);

    /** Something from the model that is not translated, such as a title. Null gives no text. */
    static <M> Text<M> from(Function<? super M, ? extends @Nullable Object> value) {
        return model -> Words.verbatim(requireNonNullElse(value.apply(model), ""));
    }
}
