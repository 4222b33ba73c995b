package io.sqlprovider.internal.result;

import java.sql.ResultSet;
import java.sql.SQLException;
import org.jspecify.annotations.Nullable;

/** The generated reader of one shape. A class, since a call site with many targets finds an interface's slowly. Thread-safe. */
public abstract class RowCode {
    /** Passed for an id that has not been read. One that really is zero is only read again. */
    public static final long UNREAD = 0;

    RowCode() {}

    /**
     * Returns the row's object, or null where its constructor has only nulls to take. Lets any exception through.
     *
     * @param id the value of the shape's key where that is one integer column, which a join has just read
     */
    public abstract @Nullable Object read(ResultSet row, RowState state, long id) throws SQLException;
}
