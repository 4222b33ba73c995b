package io.sqlprovider.internal.call.jdbc;

import io.sqlprovider.dialect.Dialect;
import io.sqlprovider.exception.ExecutorException;
import io.sqlprovider.internal.base.database.Profiles;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Savepoint;
import java.sql.Statement;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/** Moves a savepoint that a transaction manager has set and will later release, or roll back to, by its name. */
public final class Savepoints {

    private Savepoints() {}

    public static void moveToPresent(Object savepoint, Connection connection, @Nullable Dialect configured)
            throws SQLException {
        if (!(savepoint instanceof Savepoint jdbc)) {
            throw new ExecutorException("A savepoint could not be set behind the pending batch, because it is no JDBC "
                    + "savepoint. Call flushStatements() before it.");
        }
        String name = jdbc.getSavepointName();
        Dialect dialect = Profiles.choose(configured, connection);
        if (dialect.keepsHiddenSavepoints()) {
            // In SQL, because releaseSavepoint would make the manager's object unusable.
            try (Statement statement = connection.createStatement()) {
                statement.execute("RELEASE SAVEPOINT " + dialect.quote(name));
            } catch (SQLException e) {
                LoggerFactory.getLogger(Savepoints.class)
                        .warn("Could not release a savepoint, which now stays until its transaction ends", e);
            }
        }
        connection.setSavepoint(name);
    }
}
