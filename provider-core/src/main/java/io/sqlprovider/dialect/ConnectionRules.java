package io.sqlprovider.dialect;

import java.sql.DatabaseMetaData;
import java.sql.SQLException;
import org.jspecify.annotations.Nullable;

/** Where a connection leads, and how its transactions behave. The defaults are safe for any database. */
public interface ConnectionRules {
    /**
     * Returns a query by which the shared cache tells databases apart, or null to use JDBC's metadata. Its one row has
     * five columns: the user, the schemas in which names are looked up, the server, whether the server is a replica, and
     * the isolation level in lower case (such as {@code read committed}) or null. Only the last may be null.
     */
    default @Nullable String identityQuery(DatabaseMetaData metaData) throws SQLException {
        return null;
    }

    /** Whether all connections of a data source of exactly this class lead to the same database and schema. */
    default boolean isPlainDataSource(String className) {
        return false;
    }

    /** Whether a transaction at {@code READ UNCOMMITTED} really sees uncommitted rows. */
    default boolean allowsDirtyReads() {
        return true;
    }

    /** Whether {@code Connection.releaseSavepoint} exists. A pool may close a connection that refuses it. */
    default boolean releasesSavepoints() {
        return true;
    }

    /** Whether any failed statement makes the rest of its transaction fail. */
    default boolean failureAbortsTransaction() {
        return false;
    }
}
