package io.sqlprovider.compat.executor;

import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;

/** Reads the results of one select. Plugins can intercept {@link #handleResultSets}. */
public interface ResultSetHandler {
    /** Turns the result sets of an executed statement into an {@code ArrayList}. */
    <E> List<E> handleResultSets(Statement statement) throws SQLException;
}
