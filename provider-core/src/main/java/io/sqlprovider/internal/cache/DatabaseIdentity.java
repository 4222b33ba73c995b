package io.sqlprovider.internal.cache;

import io.sqlprovider.dialect.ConnectionRules;
import io.sqlprovider.dialect.Dialect;
import io.sqlprovider.dialect.Syntax;
import io.sqlprovider.internal.base.database.Profiles;
import java.sql.Connection;
import java.sql.DatabaseMetaData;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.SQLFeatureNotSupportedException;
import java.sql.Statement;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/**
 * The database behind a connection.
 *
 * @param identity equal for two connections only if the same SQL reads the same rows on both
 * @param isReplica whether the server says that it takes no writes, so that its rows may lag behind a commit
 * @param hasSeveralHosts whether the next connection with the same URL may reach another server
 * @param isolation the connection's isolation level, if the server told it along with the rest
 */
record DatabaseIdentity(
        String identity,
        Syntax syntax,
        boolean allowsDirtyReads,
        boolean isReplica,
        boolean hasSeveralHosts,
        @Nullable Integer isolation) {
    /**
     * The URL options that are left out of the identity, since they differ between the instances of an application. Any
     * other option may choose the server.
     */
    private static final Pattern INSTANCE_OPTIONS = Pattern.compile(
            "(?i)(?<=[?&;])(\\w*password|applicationName|connectionAttributes|localSocketAddress)=[^&;]*");

    /** Takes one round trip on the databases that we know. */
    static DatabaseIdentity of(Connection connection, @Nullable Dialect configured) throws SQLException {
        DatabaseMetaData about = connection.getMetaData();
        String url = INSTANCE_OPTIONS.matcher(String.valueOf(about.getURL())).replaceAll("");
        boolean severalHosts = url.split("[?;]", 2)[0].contains(",");
        Dialect dialect = dialectOf(connection, configured);
        ConnectionRules rules = Objects.requireNonNull(dialect.connections());
        String query = rules.identityQuery(about);
        if (query != null) {
            // Like a driver's own metadata queries, this one is kept from the SQL filters and logs of a pool.
            try (Statement statement = connection.unwrap(Connection.class).createStatement();
                    ResultSet row = statement.executeQuery(query)) {
                if (row.next()) {
                    String identity = String.join("\n", url, row.getString(1), row.getString(2), row.getString(3));
                    return new DatabaseIdentity(
                            identity,
                            dialect.syntax(),
                            rules.allowsDirtyReads(),
                            row.getBoolean(4),
                            severalHosts,
                            levelOf(row.getString(5), rules.allowsDirtyReads()));
                }
            } catch (SQLException e) {
                // Some servers and proxies imitate a database only in part.
                LoggerFactory.getLogger(DatabaseIdentity.class)
                        .debug("The driver's metadata has to identify the database", e);
            }
        }
        String identity = String.join(
                "\n",
                url,
                about.getUserName(),
                connection.getCatalog(),
                schemaOf(connection),
                String.valueOf(connection.isReadOnly()));
        return new DatabaseIdentity(identity, dialect.syntax(), rules.allowsDirtyReads(), false, severalHosts, null);
    }

    private static @Nullable Integer levelOf(@Nullable String name, boolean allowsDirtyReads) {
        return switch (String.valueOf(name)) {
            case "read uncommitted" ->
                allowsDirtyReads ? Connection.TRANSACTION_READ_UNCOMMITTED : Connection.TRANSACTION_READ_COMMITTED;
            case "read committed" -> Connection.TRANSACTION_READ_COMMITTED;
            case "repeatable read" -> Connection.TRANSACTION_REPEATABLE_READ;
            case "serializable" -> Connection.TRANSACTION_SERIALIZABLE;
            default -> null;
        };
    }

    static Dialect dialectOf(Connection connection, @Nullable Dialect configured) throws SQLException {
        return Profiles.answering(Dialect::connections, configured, connection);
    }

    private static @Nullable String schemaOf(Connection connection) throws SQLException {
        try {
            return connection.getSchema();
        } catch (SQLFeatureNotSupportedException | AbstractMethodError oldDriver) {
            return null;
        }
    }
}
