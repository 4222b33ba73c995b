package io.sqlprovider.internal.compile.plan;

import org.jspecify.annotations.Nullable;

/**
 * Sets properties of a write's parameter object, such as a key or the time. It runs after the interceptors and any key
 * query, once the text is written and before the values are read. So an {@code <if>} sees the caller's values, and the
 * database gets the filled ones.
 *
 * <p>A module attaches one with {@code Registrations.addExtension(ParameterFiller.class, filler)}. It is not asked when
 * SQL is only rendered, nor for the rows that a procedure sends by itself. Implementations are thread-safe.
 */
public interface ParameterFiller {
    void fill(StatementPlan statement, @Nullable Object parameter);

    default ParameterFiller andThen(ParameterFiller next) {
        return (statement, parameter) -> {
            fill(statement, parameter);
            next.fill(statement, parameter);
        };
    }
}
