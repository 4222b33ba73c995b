package io.sqlprovider.internal.result;

import java.sql.ResultSet;
import java.sql.SQLException;
import org.jspecify.annotations.Nullable;

/**
 * The superclass of the readers that {@link RowCodeWriter} generates. It is no interface, because a call site with many
 * targets dispatches faster through a class. Thread-safe.
 */
public abstract class RowCode {
    /** Passed as the id if none has been read. A real id of zero does no harm: its column is just read again. */
    public static final long UNREAD = 0;

    RowCode() {}

    /**
     * Returns the row's object, or null if all its constructor's arguments are null. Any exception passes through
     * unwrapped.
     *
     * @param id the object's key, if that is one integer column and a join has just read it; otherwise {@link #UNREAD}
     */
    public abstract @Nullable Object read(ResultSet row, RowState state, long id) throws SQLException;
}
