package io.sqlprovider.plus.wrapper;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * The assignments of an update.
 *
 * @param <Children> the wrapper's own type, which each method returns
 * @param <R> what names a column: its SQL, or a reference to a getter
 */
public interface Update<Children, R> extends Serializable {
    /** Adds {@code column = value}. A null is stored too. */
    default Children set(R column, @Nullable Object value) {
        return set(true, column, value);
    }

    /** Does the same if {@code condition} is true. */
    default Children set(boolean condition, R column, @Nullable Object value) {
        return set(condition, column, value, null);
    }

    /** Adds {@code column = value}, bound with a placeholder's options, such as {@code typeHandler=com.example.Json}. */
    default Children set(R column, @Nullable Object value, @Nullable String options) {
        return set(true, column, value, options);
    }

    /** Does the same if {@code condition} is true. */
    Children set(boolean condition, R column, @Nullable Object value, @Nullable String options);

    /** Adds an assignment in SQL, written as for {@link Join#apply}. Blank text adds nothing. */
    default Children setSql(@Nullable String sql, @Nullable Object @Nullable ... values) {
        return setSql(true, sql, values);
    }

    /** Does the same if {@code condition} is true. */
    Children setSql(boolean condition, @Nullable String sql, @Nullable Object @Nullable ... values);

    /** Adds {@code column = column + amount}. */
    default Children setIncrBy(R column, Number amount) {
        return setIncrBy(true, column, amount);
    }

    /** Does the same if {@code condition} is true. */
    Children setIncrBy(boolean condition, R column, Number amount);

    /** Adds {@code column = column - amount}. */
    default Children setDecrBy(R column, Number amount) {
        return setDecrBy(true, column, amount);
    }

    /** Does the same if {@code condition} is true. */
    Children setDecrBy(boolean condition, R column, Number amount);

    /** Returns what follows {@code SET}, or null if there is no assignment. */
    @Nullable
    String getSqlSet();
}
