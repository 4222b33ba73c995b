package io.sqlprovider.compat.internal.mapping;

import io.sqlprovider.compat.mapping.BoundSql;
import org.jspecify.annotations.Nullable;

/**
 * A write procedure renders each statement from a step of its own, while plugins are shown the call's parameter object.
 * This note, kept among a {@link BoundSql}'s additional parameters, has the engine's values read from the step.
 */
public final class StepOfCall {
    private static final String NAME = "__step";

    private final @Nullable Object step;
    private final @Nullable Object shown;

    private StepOfCall(@Nullable Object step, @Nullable Object shown) {
        this.step = step;
        this.shown = shown;
    }

    @SuppressWarnings("ReferenceEquality") // most statements are rendered from the very object that is shown
    public static void note(BoundSql bound, @Nullable Object step, @Nullable Object shown) {
        if (step != shown) {
            bound.getAdditionalParameters().put(NAME, new StepOfCall(step, shown));
        } else {
            bound.getAdditionalParameters().remove(NAME);
        }
    }

    /** Returns the object to read from: the step, unless a plugin has put another parameter object in its place. */
    @SuppressWarnings("ReferenceEquality") // as said
    static @Nullable Object sourceIn(BoundSql bound, @Nullable Object parameter) {
        return bound.getAdditionalParameters().get(NAME) instanceof StepOfCall note && note.shown == parameter
                ? note.step
                : parameter;
    }
}
