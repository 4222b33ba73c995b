package io.sqlprovider.sql;

import io.sqlprovider.sql.StatementText.Kind;
import io.sqlprovider.sql.StatementText.Paging;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Puts a statement together from clauses given in any order, supplying keywords, commas and parentheses.
 *
 * <!-- example: provider-core/src/test/java/io/sqlprovider/script/ProviderExampleTest.java -->
 * <pre>{@code
 * return new SQL()
 *         .SELECT("id", "title")
 *         .FROM("book")
 *         .applyIf(title != null, sql -> sql.WHERE("title like #{title}"))
 *         .applyIf(since != null, sql -> sql.WHERE("published >= #{since}"))
 *         // ...
 *         .toString();
 * }</pre>
 *
 * <p>The calls may also stand in the initializer of an anonymous subclass, as in
 * {@code new SQL() {{ SELECT("id"); FROM("book"); }}.toString()}.
 *
 * <p>Text is copied as it is, so pass values as <code>#{}</code> parameters and never as part of the text. The last of
 * {@code SELECT}, {@code INSERT_INTO}, {@code UPDATE} and {@code DELETE_FROM} decides the kind of statement, and
 * clauses that this kind does not have are left out. A builder is not thread-safe.
 *
 * <p>The builder does not check the SQL, and throws nothing for a wrong statement. The mapper call that sends one throws
 * {@link io.sqlprovider.exception.PersistenceException}, or under Spring a {@code BadSqlGrammarException}.
 * {@link #usingAppender} throws {@link UncheckedIOException} if its target cannot be written.
 */
public class SQL {
    private final StatementText text = new StatementText();

    /** Starts an empty statement. */
    public SQL() {}

    /** Makes this a query, and adds to its select list. */
    public SQL SELECT(String columns) {
        text.kind(Kind.SELECT);
        text.add(Clause.SELECT, columns);
        return this;
    }

    /** Like {@link #SELECT(String)}, for several columns. */
    public SQL SELECT(String... columns) {
        text.kind(Kind.SELECT);
        text.addAll(Clause.SELECT, columns);
        return this;
    }

    /** Like {@link #SELECT(String)}, and makes the whole query {@code DISTINCT}. */
    public SQL SELECT_DISTINCT(String columns) {
        text.distinct();
        return SELECT(columns);
    }

    /** Like {@link #SELECT(String...)}, and makes the whole query {@code DISTINCT}. */
    public SQL SELECT_DISTINCT(String... columns) {
        text.distinct();
        return SELECT(columns);
    }

    /** Makes this an insert into the table. */
    public SQL INSERT_INTO(String table) {
        text.kind(Kind.INSERT);
        text.add(Clause.TABLE, table);
        return this;
    }

    /** Makes this an update of the table. */
    public SQL UPDATE(String table) {
        text.kind(Kind.UPDATE);
        text.add(Clause.TABLE, table);
        return this;
    }

    /** Makes this a delete from the table. */
    public SQL DELETE_FROM(String table) {
        text.kind(Kind.DELETE);
        text.add(Clause.TABLE, table);
        return this;
    }

    /** Adds an assignment to an update. */
    public SQL SET(String assignment) {
        text.add(Clause.SET, assignment);
        return this;
    }

    /** Like {@link #SET(String)}, for several assignments. */
    public SQL SET(String... assignments) {
        text.addAll(Clause.SET, assignments);
        return this;
    }

    /** Adds columns to an insert, and their values to its current row. */
    public SQL VALUES(String columns, String values) {
        text.add(Clause.COLUMN, columns);
        text.add(Clause.VALUE, values);
        return this;
    }

    /** Adds columns to an insert. */
    public SQL INTO_COLUMNS(String... columns) {
        text.addAll(Clause.COLUMN, columns);
        return this;
    }

    /** Adds values to the current row of an insert. */
    public SQL INTO_VALUES(String... values) {
        text.addAll(Clause.VALUE, values);
        return this;
    }

    /** Ends the current row of an insert. Call it after each row, or between rows, but not before the first. */
    public SQL ADD_ROW() {
        text.add(Clause.ROW_END, "");
        return this;
    }

    /** Adds a table to a query. */
    public SQL FROM(String table) {
        text.add(Clause.TABLE, table);
        return this;
    }

    /** Like {@link #FROM(String)}, for several tables. */
    public SQL FROM(String... tables) {
        text.addAll(Clause.TABLE, tables);
        return this;
    }

    /** Adds a table with its {@code ON} condition. Joins are written grouped by kind, in the order plain, inner, outer, left, right. */
    public SQL JOIN(String join) {
        text.add(Clause.JOIN, join);
        return this;
    }

    /** Like {@link #JOIN(String)}, for several joins. */
    public SQL JOIN(String... joins) {
        text.addAll(Clause.JOIN, joins);
        return this;
    }

    /** Like {@link #JOIN(String)}, with the keyword {@code INNER JOIN}. */
    public SQL INNER_JOIN(String join) {
        text.add(Clause.INNER_JOIN, join);
        return this;
    }

    /** Like {@link #INNER_JOIN(String)}, for several joins. */
    public SQL INNER_JOIN(String... joins) {
        text.addAll(Clause.INNER_JOIN, joins);
        return this;
    }

    /** Like {@link #JOIN(String)}, with the keyword {@code OUTER JOIN}. */
    public SQL OUTER_JOIN(String join) {
        text.add(Clause.OUTER_JOIN, join);
        return this;
    }

    /** Like {@link #OUTER_JOIN(String)}, for several joins. */
    public SQL OUTER_JOIN(String... joins) {
        text.addAll(Clause.OUTER_JOIN, joins);
        return this;
    }

    /** Like {@link #JOIN(String)}, with the keyword {@code LEFT OUTER JOIN}. */
    public SQL LEFT_OUTER_JOIN(String join) {
        text.add(Clause.LEFT_OUTER_JOIN, join);
        return this;
    }

    /** Like {@link #LEFT_OUTER_JOIN(String)}, for several joins. */
    public SQL LEFT_OUTER_JOIN(String... joins) {
        text.addAll(Clause.LEFT_OUTER_JOIN, joins);
        return this;
    }

    /** Like {@link #JOIN(String)}, with the keyword {@code RIGHT OUTER JOIN}. */
    public SQL RIGHT_OUTER_JOIN(String join) {
        text.add(Clause.RIGHT_OUTER_JOIN, join);
        return this;
    }

    /** Like {@link #RIGHT_OUTER_JOIN(String)}, for several joins. */
    public SQL RIGHT_OUTER_JOIN(String... joins) {
        text.addAll(Clause.RIGHT_OUTER_JOIN, joins);
        return this;
    }

    /** Adds a condition, joined to the one before it by {@code AND}. */
    public SQL WHERE(String condition) {
        text.add(Clause.WHERE, condition);
        return this;
    }

    /** Like {@link #WHERE(String)}, for several conditions. */
    public SQL WHERE(String... conditions) {
        text.addAll(Clause.WHERE, conditions);
        return this;
    }

    /** Closes the current group of {@code WHERE} or {@code HAVING} conditions, and joins the next by {@code OR}. */
    public SQL OR() {
        text.split(StatementText.OR);
        return this;
    }

    /** Closes the current group of {@code WHERE} or {@code HAVING} conditions, and joins the next by {@code AND}. */
    public SQL AND() {
        text.split(StatementText.AND);
        return this;
    }

    /** Adds to the grouping of a query. */
    public SQL GROUP_BY(String columns) {
        text.add(Clause.GROUP_BY, columns);
        return this;
    }

    /** Like {@link #GROUP_BY(String)}, for several columns. */
    public SQL GROUP_BY(String... columns) {
        text.addAll(Clause.GROUP_BY, columns);
        return this;
    }

    /** Adds a condition on groups, joined to the one before it by {@code AND}. */
    public SQL HAVING(String condition) {
        text.add(Clause.HAVING, condition);
        return this;
    }

    /** Like {@link #HAVING(String)}, for several conditions. */
    public SQL HAVING(String... conditions) {
        text.addAll(Clause.HAVING, conditions);
        return this;
    }

    /** Adds to the ordering of a query. */
    public SQL ORDER_BY(String columns) {
        text.add(Clause.ORDER_BY, columns);
        return this;
    }

    /** Like {@link #ORDER_BY(String)}, for several columns. */
    public SQL ORDER_BY(String... columns) {
        text.addAll(Clause.ORDER_BY, columns);
        return this;
    }

    /** Limits the rows with {@code LIMIT}; null removes the clause. The last limit or offset given decides the syntax of both. */
    public SQL LIMIT(@Nullable String rows) {
        text.limit(rows, Paging.LIMIT_OFFSET);
        return this;
    }

    /** Like {@link #LIMIT(String)}, for a fixed number. */
    public SQL LIMIT(int rows) {
        return LIMIT(String.valueOf(rows));
    }

    /** Skips rows of a query with {@code OFFSET}; null removes the clause. */
    public SQL OFFSET(@Nullable String rows) {
        text.offset(rows, Paging.LIMIT_OFFSET);
        return this;
    }

    /** Like {@link #OFFSET(String)}, for a fixed number. */
    public SQL OFFSET(long rows) {
        return OFFSET(String.valueOf(rows));
    }

    /** Limits the rows with the standard {@code FETCH FIRST n ROWS ONLY}; null removes the clause. */
    public SQL FETCH_FIRST_ROWS_ONLY(@Nullable String rows) {
        text.limit(rows, Paging.STANDARD);
        return this;
    }

    /** Like {@link #FETCH_FIRST_ROWS_ONLY(String)}, for a fixed number. */
    public SQL FETCH_FIRST_ROWS_ONLY(int rows) {
        return FETCH_FIRST_ROWS_ONLY(String.valueOf(rows));
    }

    /** Skips rows of a query with the standard {@code OFFSET n ROWS}; null removes the clause. */
    public SQL OFFSET_ROWS(@Nullable String rows) {
        text.offset(rows, Paging.STANDARD);
        return this;
    }

    /** Like {@link #OFFSET_ROWS(String)}, for a fixed number. */
    public SQL OFFSET_ROWS(long rows) {
        return OFFSET_ROWS(String.valueOf(rows));
    }

    /** Passes this builder to {@code clauses} if the condition holds. */
    public SQL applyIf(boolean condition, Consumer<SQL> clauses) {
        if (condition) {
            clauses.accept(this);
        }
        return this;
    }

    /** Passes this builder to {@code clauses} if the condition, which is tested at once, holds. */
    public SQL applyIf(BooleanSupplier condition, Consumer<SQL> clauses) {
        return applyIf(condition.getAsBoolean(), clauses);
    }

    /** Passes this builder to {@code clauses} with each element and its index. */
    public <E extends @Nullable Object> SQL applyForEach(Iterable<E> elements, ForEachConsumer<SQL, E> clauses) {
        int index = 0;
        for (E element : elements) {
            clauses.accept(this, element, index++);
        }
        return this;
    }

    /** Returns this builder. */
    public SQL getSelf() {
        return this;
    }

    /**
     * Appends the statement to {@code target} and returns the target.
     *
     * @throws UncheckedIOException if the target cannot be written
     */
    public <A extends Appendable> A usingAppender(A target) {
        try {
            target.append(RecentStatements.textOf(text));
            return target;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Returns the statement, or an empty string if its kind has not been given. */
    @Override
    public String toString() {
        return RecentStatements.textOf(text);
    }

    /**
     * What {@link #applyForEach} does with each element.
     *
     * @param <T> the builder's type
     * @param <E> the element's type
     */
    @FunctionalInterface
    public interface ForEachConsumer<T, E extends @Nullable Object> {
        /** Adds the clauses for one element. The index starts at 0. */
        void accept(T builder, E element, int index);
    }
}
