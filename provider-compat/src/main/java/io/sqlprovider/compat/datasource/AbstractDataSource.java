package io.sqlprovider.compat.datasource;

import java.io.PrintWriter;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.logging.Logger;
import javax.sql.DataSource;
import org.jspecify.annotations.Nullable;

/** The methods of a data source that have nothing to do with its connections. */
abstract class AbstractDataSource implements DataSource {
    @Override
    public int getLoginTimeout() {
        return DriverManager.getLoginTimeout();
    }

    /** Sets the time-out of {@link DriverManager}, the only one that drivers read. It holds for the whole JVM. */
    @Override
    public void setLoginTimeout(int seconds) {
        DriverManager.setLoginTimeout(seconds);
    }

    @Override
    public @Nullable PrintWriter getLogWriter() {
        return DriverManager.getLogWriter();
    }

    /** Sets the writer of {@link DriverManager}. It holds for the whole JVM. */
    @Override
    public void setLogWriter(@Nullable PrintWriter writer) {
        DriverManager.setLogWriter(writer);
    }

    @Override
    public Logger getParentLogger() {
        return Logger.getLogger(Logger.GLOBAL_LOGGER_NAME);
    }

    @Override
    public boolean isWrapperFor(Class<?> type) {
        return type.isInstance(this);
    }

    @Override
    public <T> T unwrap(Class<T> type) throws SQLException {
        if (isWrapperFor(type)) {
            return type.cast(this);
        }
        throw new SQLException(getClass().getName() + " does not wrap a " + type.getName() + ".");
    }
}
