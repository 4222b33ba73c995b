package io.sqlprovider.internal.result;

import io.sqlprovider.internal.result.mapping.ValueSource;
import io.sqlprovider.session.RowBounds;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** How one statement's result sets become objects. Thread-safe. The caller closes the JDBC statement. */
public interface ResultPlan {
    /**
     * Reads and closes {@code first}, and as many further result sets of {@code statement} as are mapped. Several result
     * maps give a list of lists.
     *
     * @param statement null for a ref cursor, which has no further result sets
     */
    List<@Nullable Object> readAll(
            @Nullable Statement statement, ResultSet first, RowBounds bounds, NestedSelects nested) throws SQLException;

    /**
     * Reads one result set a result at a time. The caller closes it. A parent in a join is returned only when complete.
     */
    ResultStream stream(ResultSet rows, RowBounds bounds, NestedSelects nested) throws SQLException;

    /** Whether several rows can make up one result. */
    boolean isJoined();

    /** Whether reading a row can run another statement at once. */
    boolean hasEagerSelects();

    /** Whether a result can hold a property that loads later. */
    boolean hasLazySelects();

    /** Counts the parents in the rows of a join, keeping only their keys. The caller closes the rows. */
    long countParents(ResultSet rows) throws SQLException;

    /** Returns the columns that reading these rows may read, once for each use. */
    List<ValueSource.Column> columnsRead(ResultSet rows) throws SQLException;
}
