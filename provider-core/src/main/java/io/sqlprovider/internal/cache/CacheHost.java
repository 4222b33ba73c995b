package io.sqlprovider.internal.cache;

import java.sql.Connection;
import java.sql.SQLException;
import java.util.function.Predicate;
import javax.sql.DataSource;

/** What the shared cache has to know of a session. */
public interface CacheHost {
    /** Returns the session's connection, opening it if need be. */
    Connection connection() throws SQLException;

    /** Whether a cursor is open, which can hold an old snapshot even in auto-commit mode. */
    boolean isStreaming();

    /**
     * Whether the application asked for no transaction, and no other code uses the session's connection. Asking does not
     * open the connection.
     */
    boolean isOutsideTransaction();

    /** Whether the data source does nothing but choose among others, all of which pass the test. */
    boolean onlyChoosesAmong(Predicate<DataSource> test);
}
