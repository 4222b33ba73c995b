package io.sqlprovider.internal.cache;

import io.sqlprovider.dialect.Dialect;
import io.sqlprovider.internal.base.sqltext.Flavor;
import java.sql.Connection;
import java.sql.DatabaseMetaData;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.SQLFeatureNotSupportedException;
import java.sql.Statement;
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
        Flavor flavor,
        boolean isReplica,
        boolean hasSeveralHosts,
        @Nullable Integer isolation) {
    /** These options differ between the instances of an application. Any other option may choose the server. */
    private static final Pattern INSTANCE_OPTIONS = Pattern.compile(
            "(?i)(?<=[?&;])(\\w*password|applicationName|connectionAttributes|localSocketAddress)=[^&;]*");

    /** Takes one round trip on the databases that we know. */
    static DatabaseIdentity of(Connection connection) throws SQLException {
        DatabaseMetaData about = connection.getMetaData();
        String url = INSTANCE_OPTIONS.matcher(String.valueOf(about.getURL())).replaceAll("");
        boolean severalHosts = url.split("[?;]", 2)[0].contains(",");
        Flavor flavor = flavorOf(connection);
        String query = identityQuery(flavor, about);
        if (query != null) {
            // Like a driver's own metadata queries, this one is kept from the SQL filters and logs of a pool.
            try (Statement statement = connection.unwrap(Connection.class).createStatement();
                    ResultSet row = statement.executeQuery(query)) {
                if (row.next()) {
                    String identity = String.join("\n", url, row.getString(1), row.getString(2), row.getString(3));
                    return new DatabaseIdentity(
                            identity, flavor, row.getBoolean(4), severalHosts, levelOf(row.getString(5)));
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
        return new DatabaseIdentity(identity, flavor, false, severalHosts, null);
    }

    /**
     * Returns a query for the user, the schemas in which names are looked up, the server, whether that is a replica, and
     * the isolation level. JDBC's metadata gives only the first schema of a search path, and does not know of replicas.
     */
    private static @Nullable String identityQuery(Flavor flavor, DatabaseMetaData about) throws SQLException {
        return switch (flavor) {
            // Redshift reports version 8. It lacks these functions, and a failure would abort the transaction.
            case POSTGRESQL -> about.getDatabaseMajorVersion() < 9 ? null : """
                    select current_user, current_schemas(false), pg_is_in_recovery(), pg_is_in_recovery(),
                      current_setting('transaction_isolation')""";
            // user() ends in the client's host, which differs between instances.
            case MYSQL -> """
                    select left(user(), char_length(user()) - locate('@', reverse(user()))), database(), @@server_id,
                      concat(@@read_only) not in ('0', 'OFF'), null""";
            case H2 -> "select current_user, current_schema, current_path, false, null";
            case SQLITE, STANDARD -> null;
        };
    }

    private static @Nullable Integer levelOf(@Nullable String name) {
        return switch (String.valueOf(name)) {
            // PostgreSQL takes the first of these to mean the second.
            case "read uncommitted", "read committed" -> Connection.TRANSACTION_READ_COMMITTED;
            case "repeatable read" -> Connection.TRANSACTION_REPEATABLE_READ;
            case "serializable" -> Connection.TRANSACTION_SERIALIZABLE;
            default -> null;
        };
    }

    static Flavor flavorOf(Connection connection) throws SQLException {
        return Flavor.of(Dialect.of(connection).name());
    }

    private static @Nullable String schemaOf(Connection connection) throws SQLException {
        try {
            return connection.getSchema();
        } catch (SQLFeatureNotSupportedException | AbstractMethodError oldDriver) {
            return null;
        }
    }
}
