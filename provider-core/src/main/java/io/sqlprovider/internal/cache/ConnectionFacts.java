package io.sqlprovider.internal.cache;

import io.sqlprovider.dialect.Syntax;
import io.sqlprovider.internal.base.database.Profiles;
import io.sqlprovider.internal.registry.Settings;
import io.sqlprovider.session.Environment;
import java.sql.Connection;
import java.sql.SQLException;
import org.jspecify.annotations.Nullable;

/**
 * Finds out which database a session's connection leads to, and its isolation level. Asking can take a round trip, so
 * an answer is kept until the transaction ends. Not thread-safe.
 */
final class ConnectionFacts {

    private final SharedCaches caches;
    private final CacheHost host;
    private @Nullable DatabaseIdentity database;
    private @Nullable Syntax syntax;
    private @Nullable Integer isolation;
    private boolean altered;

    ConnectionFacts(SharedCaches caches, CacheHost host) {
        this.caches = caches;
        this.host = host;
    }

    /** The next statement belongs to another transaction, and may run on another connection. */
    void forget() {
        database = null;
        syntax = null;
        isolation = null;
    }

    /** Something that we cannot follow, such as {@code USE} or {@code SET}, may have changed the connection. */
    void mayBeAltered() {
        altered = true;
        database = null;
        isolation = null;
    }

    Syntax syntax(Settings settings) throws SQLException {
        if (syntax == null) {
            Environment environment = settings.environment();
            DatabaseIdentity known =
                    environment != null && hasFreshPlainConnection(settings) ? caches.databaseOf(environment) : null;
            syntax = known != null
                    ? known.syntax()
                    : DatabaseIdentity.dialectOf(host.connection(), settings.dialect())
                            .syntax();
        }
        return syntax;
    }

    /** Opens the connection, unless another session has already seen where the same plain data source leads. */
    DatabaseIdentity database(Settings settings) throws SQLException {
        if (database != null) {
            return database;
        }
        Object source = sourceOfRows(settings);
        DatabaseIdentity found = source == null ? null : caches.databaseOf(source);
        if (found == null) {
            found = DatabaseIdentity.of(host.connection(), settings.dialect());
            isolation = found.isolation();
            // A replica is not remembered, since it can be promoted.
            if (source != null && !found.hasSeveralHosts() && !found.isReplica()) {
                caches.remember(source, found);
            }
        }
        database = found;
        return found;
    }

    /**
     * Returns an object that always leads to the database of this session's connection, or null if there is none. On a plain
     * pool that is the environment. Behind a data source that chooses among plain pools, it is the driver's connection.
     */
    private @Nullable Object sourceOfRows(Settings settings) throws SQLException {
        if (hasFreshPlainConnection(settings)) {
            return settings.environment();
        }
        if (altered
                || !host.isOutsideTransaction()
                || !host.onlyChoosesAmong(pool -> Profiles.isPlain(pool, settings.dialect()))) {
            return null;
        }
        // The metadata's connection lies behind a lazy proxy, which would unwrap as itself.
        return host.connection().getMetaData().getConnection().unwrap(Connection.class);
    }

    /**
     * Whether the connection is sure to lead where the data source's others do. Inside a transaction it is not, since
     * the transaction may have set its own schema before its first mapper call.
     */
    private boolean hasFreshPlainConnection(Settings settings) {
        Environment environment = settings.environment();
        return !altered
                && environment != null
                && Profiles.isPlain(environment.getDataSource(), settings.dialect())
                && host.isOutsideTransaction();
    }

    /** Returns one of the levels that {@link Connection} names, or a driver's own. */
    int isolation() throws SQLException {
        if (isolation == null) {
            isolation = host.connection().getTransactionIsolation();
        }
        return isolation;
    }
}
