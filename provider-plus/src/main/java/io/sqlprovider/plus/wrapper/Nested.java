package io.sqlprovider.plus.wrapper;

import java.io.Serializable;
import java.util.function.Consumer;

/**
 * Conditions in parentheses: {@code eq("a", 1).and(w -> w.eq("b", 2).or().eq("c", 3))}.
 *
 * @param <Param> the wrapper that collects a group's conditions
 * @param <Children> the wrapper's own type, which each method returns
 */
public interface Nested<Param, Children> extends Serializable {
    /** Adds {@code AND (group)}. */
    default Children and(Consumer<Param> group) {
        return and(true, group);
    }

    /** Does the same if {@code condition} is true. */
    Children and(boolean condition, Consumer<Param> group);

    /** Adds {@code OR (group)}. */
    default Children or(Consumer<Param> group) {
        return or(true, group);
    }

    /** Does the same if {@code condition} is true. */
    Children or(boolean condition, Consumer<Param> group);

    /** Adds {@code (group)}, joined like any other condition. */
    default Children nested(Consumer<Param> group) {
        return nested(true, group);
    }

    /** Does the same if {@code condition} is true. */
    Children nested(boolean condition, Consumer<Param> group);

    /** Adds {@code NOT (group)}, joined like any other condition. */
    default Children not(Consumer<Param> group) {
        return not(true, group);
    }

    /** Does the same if {@code condition} is true. */
    Children not(boolean condition, Consumer<Param> group);
}
