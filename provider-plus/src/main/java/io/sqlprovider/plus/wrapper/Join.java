package io.sqlprovider.plus.wrapper;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * {@code OR}, and SQL of the application's own. Such text goes to the database as it is, so it must hold no input. It is
 * never evaluated as an expression.
 *
 * @param <Children> the wrapper's own type, which each method returns
 */
public interface Join<Children> extends Serializable {
    /** Joins the next condition with {@code OR} instead of {@code AND}. */
    default Children or() {
        return or(true);
    }

    /** Does the same if {@code condition} is true. */
    Children or(boolean condition);

    /** Adds a condition in SQL, in which <code>{0}</code> binds the first value, and so on. Options may follow the number, as in <code>{0,jdbcType=DATE}</code>. */
    default Children apply(@Nullable String sql, @Nullable Object @Nullable ... values) {
        return apply(true, sql, values);
    }

    /** Does the same if {@code condition} is true. */
    Children apply(boolean condition, @Nullable String sql, @Nullable Object @Nullable ... values);

    /** Adds {@code EXISTS (sql)}, written as for {@link #apply}. */
    default Children exists(@Nullable String sql, @Nullable Object @Nullable ... values) {
        return exists(true, sql, values);
    }

    /** Does the same if {@code condition} is true. */
    Children exists(boolean condition, @Nullable String sql, @Nullable Object @Nullable ... values);

    /** Adds {@code NOT EXISTS (sql)}, written as for {@link #apply}. */
    default Children notExists(@Nullable String sql, @Nullable Object @Nullable ... values) {
        return notExists(true, sql, values);
    }

    /** Does the same if {@code condition} is true. */
    Children notExists(boolean condition, @Nullable String sql, @Nullable Object @Nullable ... values);

    /** Sets the SQL that ends the statement, such as {@code limit 1}. */
    default Children last(@Nullable String sql) {
        return last(true, sql);
    }

    /** Does the same if {@code condition} is true. */
    Children last(boolean condition, @Nullable String sql);

    /** Sets the SQL that stands before the statement. */
    default Children first(@Nullable String sql) {
        return first(true, sql);
    }

    /** Does the same if {@code condition} is true. */
    Children first(boolean condition, @Nullable String sql);

    /** Sets the text of a comment after the statement. */
    default Children comment(@Nullable String comment) {
        return comment(true, comment);
    }

    /** Does the same if {@code condition} is true. */
    Children comment(boolean condition, @Nullable String comment);
}
